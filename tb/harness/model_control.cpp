#include "tb/harness/model_control.h"

#include <utility>

#include "tb/harness/patch_cpu.h"

namespace ifp::tb {
namespace {

using namespace firmware;

// As ifp_top's default parameters.
constexpr uint32_t kSystemHz = 48'000'000, kMaxWidth = 1280, kAs0260MaxWidth = 1920;

constexpr uint8_t kChainPin = 1 << 3;

constexpr uint64_t kSerialTick = kMicrosecond / 2;

}  // namespace

ModelControl::ModelControl(ModelSurroundings& around, ModelCore& core)
    : around_(around), core_(core) {
  std::copy_n(kControlDefaults, kControlWords, registers_.begin());
  Hardware& hardware = *this;
  if (around.board.id == ChipId::kAs0260) {
    as0260_.emplace(hardware);
  } else {
    firmware_.emplace(hardware);
  }
  around.chain.control = 0;
  drive_sensor_pins();
  if (around.board.memory != nullptr) around.board.memory->select(false, around.now);
}

void ModelControl::signal(uint32_t events) {
  if (events & kFrameEnded) events_ &= ~kFrameStarted;
  events_ |= events;
}

uint32_t ModelControl::events() const {
  return events_ | around_.port.command_waiting() * kCommandWaiting;
}

void ModelControl::act() {
  if (as0260_ && around_.standby) return;
  around_.chain.drives = around_.port.drives_chain();
  around_.chain.catch_up(around_.now);
  drive_sensor_pins();
  for (const auto& [time, event] :
       {std::pair(&alarm_at_, kAlarm), std::pair(&serial_ends_at_, kSerialDone)}) {
    if (around_.now < *time) continue;
    events_ |= event;
    *time = kNever;
  }

  // Waking takes a moment, so that firmware that spins on an event lets time pass.
  if (asleep_ && events() != 0) {
    asleep_ = false;
    wakes_at_ = around_.now + kMicrosecond;
  }
  take_interrupts();
  if (around_.now < wakes_at_) return;
  wakes_at_ = kNever;
  main_loop_.resume();
}

void ModelControl::take_interrupts() {
  while (interrupts_allowed_ && (events() & (kCommandWaiting | kSerialDone))) {
    interrupts_allowed_ = false;
    as0260_ ? as0260_->interrupt() : firmware_->interrupt();
    interrupts_allowed_ = true;
  }
}

bool ModelControl::allow_interrupts(bool allowed) {
  const bool before = std::exchange(interrupts_allowed_, allowed);
  take_interrupts();
  return before;
}

uint32_t ModelControl::call_patch(uint32_t address, uint32_t reason) {
  return run_patch(patch_ram(), address, reason,
                   [this](patch::Service service, uint32_t a, uint32_t b, uint32_t c) {
                     return firmware_->serve_patch(service, a, b, c);
                   });
}

OutputPins ModelControl::outputs() const {
  const uint32_t trigger = stored(Control::kTrigger), clock = stored(Control::kSensorClock);
  const bool awake = stored(Control::kSensorAwake);
  const bool frame_sync =
      as0260_ ? around_.chain.starts(around_.now) : around_.frame_sync.level(around_.now);
  return {
      .gpio = static_cast<uint8_t>((stored(Control::kGpioOut) & ~core_.video_gpio()) << 1),
      .gpio_driven = static_cast<uint8_t>((stored(Control::kGpioDrive) | core_.video_gpio()) << 1 |
                                          around_.port.drives_chain() * kChainPin),
      .trigger = (trigger & kTriggerPassed) && (frame_sync || trigger_held_),
      .trigger_driven = (trigger & kTriggerDriven) != 0,
      .sensor_awake = awake,
      .sensor_clocked = clock == kClockWhileAwake ? awake : clock == kClockAlways,
      .spi_selected = stored(Control::kSpiSelect) != 0};
}

void ModelControl::drive_sensor_pins() {
  trigger_held_ = (stored(Control::kTrigger) & kTriggerHeld) && outputs().trigger;
  if (!around_.sensor) return;
  const OutputPins pins = outputs();
  around_.sensor->pins.set_extclk(pins.sensor_clocked, around_.now);
  around_.sensor->pins.set_reset_bar(pins.sensor_awake, around_.now);
  around_.sensor->pins.set_trigger(pins.trigger);
}

uint32_t ModelControl::read(Control address) {
  switch (address) {
    case Control::kEvents:
      return events();
    case Control::kStopped:
      return core_.stopped();
    case Control::kCommitPending:
      return core_.commit_pending();
    case Control::kCommand:
      return around_.port.command();
    case Control::kMicroseconds:
      return microseconds();
    case Control::kExtclkHz:
      return around_.sensor ? around_.board.sensor->options().extclk_hz : ModelCore::kExtclkHz;
    case Control::kCoreHz:
      return around_.board.core_hz;
    case Control::kFaults:
      return core_.faults;
    case Control::kFrameCrc:
      return core_.frame_crc();
    case Control::kVideoOnExtclk:
      return 1;
    case Control::kRasterPhase:
      return core_.raster_phase();
    case Control::kResync:
      return core_.resync();
    case Control::kWarpPixels:
      return kDefaultWarpPixels;
    case Control::kSysHz:
      return kSystemHz;
    case Control::kMaxWidth:
      return as0260_ ? kAs0260MaxWidth : kMaxWidth;
    case Control::kJpegLength:
      return core_.jpeg().length;
    case Control::kJpegFlags:
      return core_.jpeg().status;
    case Control::kChainIn:
      return around_.chain.words[stored(Control::kChainSlot)];
    case Control::kAutoConfig:
      return around_.board.auto_config || around_.board.memory != nullptr;
    case Control::kSkipsSpi:
      return around_.port.skips_spi();
    case Control::kPoolClaimed:
      return around_.port.pool_claimed();
    case Control::kStandby:
      return around_.standby;
    case Control::kGpioIn: {
      const uint32_t driven = stored(Control::kGpioDrive);
      return ((around_.gpio >> 1 & 31 & ~driven) | (stored(Control::kGpioOut) & driven)) &
             ~core_.video_gpio();
    }
    default:
      return stored(address);
  }
}

void ModelControl::write(Control address, uint32_t value) {
  registers_[static_cast<int>(address)] = value;
  switch (address) {
    case Control::kClearEvents:
      events_ &= ~value;
      if (value & kCommandWaiting) around_.port.take_command();
      return;
    case Control::kClearFaults:
      core_.faults &= ~value;
      return;
    case Control::kPost:
      return signal(kPosted);
    case Control::kSleep:
      asleep_ = true;
      return main_loop_.yield();
    case Control::kAlarm:
      alarm_at_ = around_.now + (uint64_t{value - microseconds()} + 1) * kMicrosecond;
      return;
    case Control::kRun:
      return core_.run(value, around_.now);
    case Control::kCommit:
      return core_.commit(settings_ram_);
    case Control::kFinish:
      return around_.port.finish_command(stored(Control::kResult));
    case Control::kPatchBytesUsed:
      around_.port.patch_bytes_used = value;
      return;
    case Control::kLayers:
      around_.port.layers = value;
      return;
    case Control::kChain:
      around_.chain.control = value;
      return;
    case Control::kChainSend:
      return around_.chain.send(stored(Control::kChainOut), around_.now);
    case Control::kResynced:
      return core_.resynced();
    case Control::kGpioOut:
    case Control::kGpioDrive:
      return signal(kPinsChanged);
    case Control::kSerialStep:
      return serial_step(value);
    case Control::kSpiSelect:
      if (around_.board.memory != nullptr) around_.board.memory->select(value, around_.now);
      return;
    case Control::kSpiStart:
      return exchange_spi_byte();
    default:
      return drive_sensor_pins();
  }
}

void ModelControl::serial_step(uint32_t step) {
  const uint64_t tick = kSerialTick * (stored(Control::kSerialSlow) ? 5 : 1);
  const uint32_t bits = stored(Control::kSerialOut);
  const bool heard = around_.sensor && !around_.sensor_bus_cut;
  registers_[static_cast<int>(Control::kSerialIn)] =
      heard ? around_.sensor->serial(step, bits, around_.now, tick) : bits;
  serial_ends_at_ = around_.now + (step == kSerialTransfer ? 45 : 7) * tick;
}

void ModelControl::exchange_spi_byte() {
  const BoardOptions& board = around_.board;
  const uint8_t idle = board.auto_config ? 0xFF : 0;
  registers_[static_cast<int>(Control::kSpiIn)] =
      board.memory != nullptr ? board.memory->exchange(stored(Control::kSpiOut), around_.now)
                              : idle;
  wakes_at_ = around_.now + 16 * stored(Control::kSpiHalfPeriod) * (kSecond / kSystemHz);
  main_loop_.yield();
}

}  // namespace ifp::tb
