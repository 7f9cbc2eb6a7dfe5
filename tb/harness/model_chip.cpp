#include "tb/harness/model_chip.h"

#include <utility>

#include "model/control/host_port.h"
#include "model/firmware/firmware.h"
#include "tb/harness/fiber.h"
#include "tb/harness/model_core.h"
#include "tb/harness/model_sensor_link.h"
#include "tb/harness/patch_cpu.h"
#include "tb/harness/stream.h"

namespace ifp::tb {
namespace {

using namespace firmware;

// As ifp_top's default parameters.
constexpr uint32_t kExtclkHz = 27'000'000, kSystemHz = 48'000'000, kMaxWidth = 1280;

constexpr uint64_t kHostByte = 22'500'000;  // at 400 kHz
constexpr uint64_t kSerialTick = kMicrosecond / 2;
constexpr uint32_t kInterrupts = kCommandWaiting | kSerialDone;

class ModelChip final : public FittedChip, private Hardware {
 public:
  explicit ModelChip(BoardOptions board) : board_(std::move(board)), port_(board_.id) {
    if (board_.sensor != nullptr) {
      sensor_.emplace(*board_.sensor, board_.sensor_address);
      sensor_->pins.on_frame = [this](const BayerImage& frame) {
        events_ |= core_->sensor_frame_starts(frame, now_);
      };
    }
    reset();
    // A host finds the model listening, as it would find the chip once the doorbell had cleared.
    while (port_.command_waiting()) wait(kHostByte);
  }

  void write(uint16_t address, std::span<const uint8_t> bytes) override {
    wait(3 * kHostByte);
    for (const uint8_t byte : bytes) {
      wait(kHostByte);
      if (port_.write(address++, byte)) restart();
    }
    wait(0);
  }

  std::vector<uint8_t> read(uint16_t address, size_t count) override {
    wait(4 * kHostByte);
    std::vector<uint8_t> bytes(count);
    for (uint8_t& byte : bytes) {
      byte = port_.read(address++);
      wait(kHostByte);
    }
    return bytes;
  }

  void wait(uint64_t picoseconds) override {
    const uint64_t end = now_ + picoseconds;
    do {
      step(end, nullptr);
    } while (now_ < end);
  }

  uint64_t picoseconds() const override { return now_; }

  VideoFrame next_frame() override {
    VideoFrame frame;
    const uint64_t deadline = now_ + kSecond;
    for (const int before = frames_; frames_ == before; step(deadline, &frame)) {
      if (now_ >= deadline) throw RtlError("no frame came out of the chip in a second");
    }
    return frame;
  }

  void reset() override {
    port_.hard_reset();
    restart();
  }

  void set_standby(bool level) override { set_pin(standby_, level); }
  void set_gpio(uint8_t levels) override { set_pin(gpio_, levels); }
  void set_frame_sync(const PulseTrain& pulses) override { frame_sync_ = pulses; }

  OutputPins outputs() const override {
    return {.gpio = static_cast<uint8_t>(stored(Control::kGpioOut) << 1),
            .gpio_driven = static_cast<uint8_t>(stored(Control::kGpioDrive) << 1),
            .trigger = trigger(),
            .trigger_driven = (stored(Control::kTrigger) & kTriggerDriven) != 0,
            .sensor_awake = stored(Control::kSensorAwake) != 0,
            .sensor_clocked = sensor_clocked(),
            .spi_selected = stored(Control::kSpiSelect) != 0};
  }

  int frames() const override { return frames_; }
  uint64_t frame_start() const override { return core_->frame_start(); }

 private:
  void restart() {
    port_.soft_reset();
    std::copy_n(kControlDefaults, kControlWords, registers_.begin());
    core_.emplace(board_.observe);
    events_ = 0;
    reset_at_ = wakes_at_ = now_;
    alarm_at_ = serial_ends_at_ = kNever;
    asleep_ = interrupts_allowed_ = trigger_held_ = false;
    drive_sensor_pins();
    if (board_.memory != nullptr) board_.memory->select(false, now_);
    firmware_.emplace(static_cast<Hardware&>(*this));
    main_loop_.emplace([this] { firmware_->run(); });
  }

  // Lets the firmware act on the present, and then moves to the next thing that happens.
  void step(uint64_t limit, VideoFrame* video) {
    run_firmware();
    now_ = std::max(
        now_, std::min({limit, wakes_at_, alarm_at_, serial_ends_at_, core_->next_event(),
                        frame_sync_.next_edge(now_), sensor_ ? sensor_->next_event() : kNever}));
    if (sensor_ && sensor_->catch_up(now_)) core_->sensor_frame_ends(now_);
    drive_sensor_pins();

    const uint32_t events = core_->advance(now_, video);
    if (events & kFrameEnded) {
      events_ &= ~kFrameStarted;
      ++frames_;
    }
    events_ |= events;
    if (now_ == alarm_at_) raise(kAlarm, alarm_at_);
    if (now_ == serial_ends_at_) raise(kSerialDone, serial_ends_at_);
    run_firmware();
  }

  void raise(Event event, uint64_t& time) {
    events_ |= event;
    time = kNever;
  }

  void run_firmware() {
    const bool woken = asleep_ && events() != 0;
    take_interrupts();
    if (woken) wakes_at_ = now_ + kMicrosecond;
    asleep_ &= !woken;
    if (now_ < wakes_at_) return;
    wakes_at_ = kNever;
    main_loop_->resume();
  }

  void take_interrupts() {
    while (interrupts_allowed_ && (events() & kInterrupts)) {
      interrupts_allowed_ = false;
      firmware_->interrupt();
      interrupts_allowed_ = true;
    }
  }

  template <typename Level>
  void set_pin(Level& pin, Level level) {
    if (std::exchange(pin, level) != level) events_ |= kPinsChanged;
  }

  uint32_t stored(Control address) const { return registers_[static_cast<int>(address)]; }
  uint32_t events() const { return events_ | port_.command_waiting() * kCommandWaiting; }
  uint32_t microseconds() const { return (now_ - reset_at_) / kMicrosecond; }

  bool sensor_clocked() const {
    const uint32_t choice = stored(Control::kSensorClock);
    return choice == kClockWhileAwake ? stored(Control::kSensorAwake) : choice == kClockAlways;
  }

  bool trigger() const {
    return (stored(Control::kTrigger) & kTriggerPassed) &&
           (frame_sync_.level(now_) || trigger_held_);
  }

  void drive_sensor_pins() {
    trigger_held_ = (stored(Control::kTrigger) & kTriggerHeld) && trigger();
    if (!sensor_) return;
    sensor_->pins.set_extclk(sensor_clocked(), now_);
    sensor_->pins.set_reset_bar(stored(Control::kSensorAwake), now_);
    sensor_->pins.set_trigger(trigger());
  }

  uint32_t read(Control address) override {
    const uint32_t driven = stored(Control::kGpioDrive);
    switch (address) {
      case Control::kEvents:
        return events();
      case Control::kStopped:
        return core_->stopped();
      case Control::kCommitPending:
        return core_->commit_pending();
      case Control::kCommand:
        return port_.command();
      case Control::kMicroseconds:
        return microseconds();
      case Control::kExtclkHz:
        return kExtclkHz;
      case Control::kCoreHz:
        return ModelCore::kClockHz;
      case Control::kSysHz:
        return kSystemHz;
      case Control::kMaxWidth:
        return kMaxWidth;
      case Control::kAutoConfig:
        return board_.auto_config || board_.memory != nullptr;
      case Control::kSkipsSpi:
        return port_.skips_spi();
      case Control::kPoolClaimed:
        return port_.pool_claimed();
      case Control::kStandby:
        return standby_;
      case Control::kGpioIn:
        return (gpio_ >> 1 & 31 & ~driven) | (stored(Control::kGpioOut) & driven);
      default:
        return stored(address);
    }
  }

  void write(Control address, uint32_t value) override {
    registers_[static_cast<int>(address)] = value;
    switch (address) {
      case Control::kClearEvents:
        events_ &= ~value;
        if (value & kCommandWaiting) port_.take_command();
        return;
      case Control::kPost:
        events_ |= kPosted;
        return;
      case Control::kSleep:
        asleep_ = true;
        return main_loop_->yield();
      case Control::kAlarm:
        alarm_at_ = now_ + (uint64_t{value - microseconds()} + 1) * kMicrosecond;
        return;
      case Control::kRun:
        return core_->run(value, now_);
      case Control::kCommit:
        return core_->commit(settings_ram_);
      case Control::kFinish:
        return port_.finish_command(stored(Control::kResult));
      case Control::kPatchBytesUsed:
        port_.patch_bytes_used = value;
        return;
      case Control::kGpioOut:
      case Control::kGpioDrive:
        events_ |= kPinsChanged;
        return;
      case Control::kSerialStep:
        return serial_step(value);
      case Control::kSpiSelect:
        if (board_.memory != nullptr) board_.memory->select(value, now_);
        return;
      case Control::kSpiStart:
        return exchange_spi_byte();
      default:
        return drive_sensor_pins();
    }
  }

  void serial_step(uint32_t step) {
    const uint64_t tick = kSerialTick * (stored(Control::kSerialSlow) ? 5 : 1);
    const uint32_t bits = stored(Control::kSerialOut);
    registers_[static_cast<int>(Control::kSerialIn)] =
        sensor_ ? sensor_->serial(step, bits, now_, tick) : bits;
    serial_ends_at_ = now_ + (step == kSerialTransfer ? 45 : 7) * tick;
  }

  void exchange_spi_byte() {
    const uint8_t idle = board_.auto_config ? 0xFF : 0;
    registers_[static_cast<int>(Control::kSpiIn)] =
        board_.memory != nullptr ? board_.memory->exchange(stored(Control::kSpiOut), now_) : idle;
    wakes_at_ = now_ + 16 * stored(Control::kSpiHalfPeriod) * (kSecond / kSystemHz);
    main_loop_->yield();
  }

  VariableRam& variable_ram() override { return port_.variables; }
  std::span<uint8_t> patch_ram() override { return port_.patch_ram; }
  void write_settings(const Settings& settings) override { settings_ram_ = settings; }
  void read_statistics(Statistics& statistics) override { statistics = core_->statistics(); }

  bool allow_interrupts(bool allowed) override {
    const bool before = std::exchange(interrupts_allowed_, allowed);
    take_interrupts();
    return before;
  }

  uint32_t call_patch(uint32_t address, uint32_t reason) override {
    return run_patch(port_.patch_ram, address, reason,
                     [this](patch::Service service, uint32_t a, uint32_t b, uint32_t c) {
                       return firmware_->serve_patch(service, a, b, c);
                     });
  }

  BoardOptions board_;
  model::HostPort port_;
  std::optional<ModelSensorLink> sensor_;
  std::optional<ModelCore> core_;
  std::optional<Firmware> firmware_;
  std::optional<Fiber> main_loop_;

  std::array<uint32_t, kControlWords> registers_{};
  Settings settings_ram_;
  uint32_t events_ = 0;
  bool asleep_ = false;
  bool interrupts_allowed_ = false;
  bool trigger_held_ = false;

  uint64_t now_ = 0;
  uint64_t reset_at_ = 0;
  uint64_t wakes_at_ = 0;
  uint64_t alarm_at_ = kNever;
  uint64_t serial_ends_at_ = kNever;

  bool standby_ = false;
  uint8_t gpio_ = 0;
  PulseTrain frame_sync_;
  int frames_ = 0;
};

}  // namespace

std::unique_ptr<FittedChip> make_model_chip(const BoardOptions& board) {
  return std::make_unique<ModelChip>(board);
}

}  // namespace ifp::tb
