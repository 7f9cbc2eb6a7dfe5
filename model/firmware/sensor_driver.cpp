#include "model/firmware/sensor_driver.h"

#include <algorithm>
#include <bit>
#include <utility>

#include "model/firmware/big_endian.h"

namespace ifp::firmware {
namespace {

constexpr uint32_t kResetMicroseconds = 1000;
constexpr uint32_t kResetRecoveryClocks = 150'000;
constexpr uint32_t kPllLockMicroseconds = 1000;

using DescriptionWords = std::array<uint16_t, kSensorDescriptionWords>;

// What the rest of the firmware counts on.
bool usable(const SensorDescription& sensor) {
  return sensor.exposures >= 1 && sensor.exposures <= 3 && gains_rise(sensor) &&
         std::max(sensor.ratio_bits[0], sensor.ratio_bits[1]) <= 14 &&
         std::max(sensor.embedded_rows[0], sensor.embedded_rows[1]) <= 3;
}

}  // namespace

SensorDriver::SensorDriver(Hardware& hardware, Scheduler& scheduler, Variables& variables,
                           SensorBus& bus, StoredImage& image,
                           std::span<const SensorDescription* const> known)
    : hardware_(hardware),
      scheduler_(scheduler),
      variables_(variables),
      bus_(bus),
      image_(image),
      known_(known),
      description_(*known[0]) {}

void SensorDriver::run_clock(bool runs) {
  hardware_.write(Control::kSensorClock, runs ? kClockWhileAwake : kClockNever);
  clock_stopped_ = !runs;
}

Result SensorDriver::find() {
  Result result = Result::kOk;
  if (device_ == 0) {
    if (clock_stopped_) return Result::kDenied;
    if (image_.unavailable) return Result::kBusy;
    reset();
    result = identify() ? send_tables() : Result::kNoDevice;
    if (result != Result::kOk) forget();
  }
  variables_.set(var::kIfpSensorAddress, device_);
  variables_.set(var::kIfpSensorId, device_ != 0 ? description_.id : 0);
  return result;
}

void SensorDriver::reset() {
  hardware_.write(Control::kSensorAwake, 0);
  hardware_.write(Control::kSensorClock, kClockAlways);
  scheduler_.delay(kResetMicroseconds);
  hardware_.write(Control::kSensorAwake, 1);
  hardware_.write(Control::kSensorClock, kClockWhileAwake);
  scheduler_.delay(kResetRecoveryClocks * 1000 / (hardware_.read(Control::kExtclkHz) / 1000) + 1);
  awake_ = true;
  sends_embedded_rows_ = false;
}

// The image's descriptions come first, so that one can replace a built-in one.
bool SensorDriver::identify() {
  static constexpr SensorDescription kFamily;
  for (Record record; image_.next(image::RecordType::kSensorDescription, record);) {
    auto words = std::bit_cast<DescriptionWords>(kFamily);
    std::array<uint8_t, 2> bytes;
    for (size_t n = 0; n < words.size() && image_.take(record, bytes); ++n)
      words[n] = load_big_endian(bytes.data(), 2);
    if (answers_as(std::bit_cast<SensorDescription>(words))) return true;
  }
  for (const SensorDescription* known : known_) {
    if (answers_as(*known)) return true;
  }
  return false;
}

bool SensorDriver::answers_as(const SensorDescription& description) {
  for (const uint8_t device : description.bus_addresses) {
    if (!usable(description) || device == 0 ||
        bus_.read(device, description.id_register) != description.id)
      continue;
    description_ = description;
    device_ = device;
    return true;
  }
  return false;
}

Result SensorDriver::send_tables() {
  if (!write(description_.control_register, description_.control_idle)) return Result::kIoError;
  for (const SensorWrite& entry : description_.start_up) {
    if (!write(entry.address, entry.value)) return Result::kIoError;
  }
  for (Record table; image_.next(image::RecordType::kSensorTable, table);) {
    if (table.index != description_.id && table.index != image::kAnySensor) continue;
    while (table.body != table.end) {
      StoredStep step;
      const Result result = image_.take(table, step) ? run_step(step) : Result::kBadFile;
      if (result != Result::kOk) return result;
    }
  }
  return Result::kOk;
}

Result SensorDriver::run_step(const StoredStep& step) {
  const auto word = [&](int n) { return load_big_endian(&step.data[2 * n], 2); };
  bool done = true;
  if (step.operation == image::Step::kDelay) {
    scheduler_.delay(1000 * step.target);
  } else if (step.operation == image::Step::kSensorWrite) {
    for (int n = 0; n < step.count / 2 && done; ++n) done = write(step.target, word(n));
  } else if (step.operation == image::Step::kSensorUpdate && step.count == 4) {
    done = bus_.update(device_, step.target, word(0), word(1));
  } else {
    return Result::kBadFile;
  }
  return done ? Result::kOk : Result::kIoError;
}

bool SensorDriver::start(const StreamMode& mode, const SensorPll& pll, const Exposure& exposure) {
  const SensorDescription& sensor = description_;
  const auto word = [](int value) { return static_cast<uint16_t>(value); };
  const bool serial = mode.lane_bits != 0;
  const int system_divider =
      serial ? pll.pixel_divider / mode.lane_bits : std::bit_ceil((pll.pixel_divider + 15U) / 16);
  control_mask_ = serial ? ~sensor.parallel_bits : 0xFFFF;
  const bool embedded = mode.embedded_rows() != 0;
  const bool was_embedded = std::exchange(sends_embedded_rows_, embedded);
  const int halved = mode.as0260.subsampling != 0;
  const bool configured = write({
      {word(embedded != was_embedded ? sensor.embedded_register : 0),
       sensor.embedded_values[embedded]},
      {sensor.control_register, sensor.control_unlocked},
      {sensor.pedestal_register, word(mode.black)},
      {sensor.control_register, sensor.control_idle},
      {word(serial * sensor.hispi_register),
       sensor.hispi_values[(mode.link & var::kIfpSensorLinkStreaming) != 0]},
      {sensor.companding_register, !mode.hdr()                           ? sensor.companding_linear
                                   : mode.link & var::kIfpSensorLinkWide ? sensor.companding_wide
                                                                         : sensor.companding_hdr},
      {sensor.window_registers[0], word(mode.top)},
      {sensor.window_registers[1], word(mode.left)},
      {sensor.window_registers[2], word(mode.top + (mode.height << halved) - 1)},
      {sensor.window_registers[3], word(mode.left + (mode.width << halved) - 1)},
      {sensor.step_registers[0], sensor.step_values[halved]},
      {sensor.step_registers[1], sensor.step_values[halved]},
      {sensor.line_length_register, word(mode.line_length)},
      {sensor.read_mode_register,
       word((mode.reversal & 1) * sensor.mirror_bits | (mode.reversal >> 1) * sensor.flip_bits |
            (mode.as0260.subsampling & kBinned) * sensor.binning_bits)},
      {sensor.pll_registers[0], word(pll.pixel_divider / system_divider)},
      {sensor.pll_registers[1], word(system_divider)},
      {sensor.pll_registers[2], pll.pre_divider},
      {sensor.pll_registers[3], pll.multiplier},
  });
  sent_ = {.ratios = {0xFF, 0xFF}};
  if (!configured || !set_exposure(mode, exposure)) return false;
  scheduler_.delay(kPllLockMicroseconds);
  if (mode.trigger == Trigger::kNone) {
    hardware_.write(Control::kTrigger, 0);
    return write_control(sensor.control_streaming);
  }

  hardware_.write(Control::kTrigger, kTriggerDriven);
  if (!write_control(sensor.control_triggered)) return false;
  hardware_.write(Control::kTrigger, kTriggerDriven | kTriggerPassed |
                                         (mode.trigger == Trigger::kFirstFrame) * kTriggerHeld);
  return true;
}

bool SensorDriver::stop() {
  hardware_.write(Control::kTrigger, hardware_.read(Control::kTrigger) & kTriggerDriven);
  return write_control(description_.control_idle);
}

bool SensorDriver::write_control(uint16_t value) {
  return write(description_.control_register, value & control_mask_);
}

bool SensorDriver::set_exposure(const StreamMode& mode, const Exposure& exposure) {
  if (exposure == sent_) return true;
  const SensorDescription& sensor = description_;
  uint16_t operation = mode.hdr() ? sensor.mode_hdr : sensor.mode_linear;
  for (int n = 0; n < mode.exposures - 1; ++n)
    operation |= (exposure.ratios[n] - 2) << sensor.ratio_bits[n];

  // The time goes, changed or not: a gain written alone would show a frame sooner. The frame's
  // length goes only if it has changed, as any write to it lengthens one blanking.
  const auto unless = [](bool same, uint16_t address) -> uint16_t { return same ? 0 : address; };
  const SensorGainStep& gain = sensor.gains[exposure.gain_step];
  const bool sent = write({
      {unless(exposure.frame_length == sent_.frame_length, sensor.frame_length_register),
       static_cast<uint16_t>(exposure.frame_length)},
      {unless(exposure.ratios == sent_.ratios, sensor.mode_register), operation},
      {sensor.coarse_time_register, static_cast<uint16_t>(exposure.rows)},
      {sensor.gain_registers[0], gain.values[0]},
      {sensor.gain_registers[1], gain.values[1]},
  });
  if (sent) sent_ = exposure;
  return sent;
}

bool SensorDriver::write(uint16_t address, uint16_t value) {
  return device_ != 0 && (address == 0 || bus_.write(device_, address, value));
}

std::optional<uint16_t> SensorDriver::read(uint16_t address) {
  return device_ != 0 && address != 0 ? bus_.read(device_, address) : std::nullopt;
}

bool SensorDriver::write(std::initializer_list<SensorWrite> writes) {
  for (const SensorWrite& next : writes) {
    if (!write(next.address, next.value)) return false;
  }
  return true;
}

}  // namespace ifp::firmware
