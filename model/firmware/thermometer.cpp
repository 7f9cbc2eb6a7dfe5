#include "model/firmware/thermometer.h"

#include <algorithm>

namespace ifp::firmware {
namespace {

constexpr unsigned kFramesBetweenReadings = 32;
constexpr int kCodeBits = 0x3FF;

}  // namespace

void Thermometer::enable(bool enabled) {
  if (enabled != enabled_) *this = {};
  enabled_ = enabled;
}

// A conversion is started in one frame and read in the next.
void Thermometer::frame_started(SensorDriver& sensor, Variables& variables) {
  const SensorDescription& description = sensor.description();
  if (!enabled_ || description.thermometer_registers[0] == 0) return;
  const unsigned frame = frames_++ % kFramesBetweenReadings;
  if (frame == 0)
    sensor.write(description.thermometer_start.address, description.thermometer_start.value);
  if (frame != 1) return;

  std::array<int, 3> codes;
  for (int n = 0; n < 3; ++n) {
    const std::optional<uint16_t> code = sensor.read(description.thermometer_registers[n]);
    if (!code) return;
    codes[n] = *code & kCodeBits;
  }
  const auto [now, cool, hot] = codes;
  if (hot == cool) return;
  const auto [cool_celsius, hot_celsius] = description.thermometer_celsius;
  const int halves = 2 * (now - cool) * (hot_celsius - cool_celsius) / (hot - cool);
  const int8_t celsius = std::clamp(cool_celsius + ((halves + 1) >> 1), -128, 127);

  variables.set(var::kCamTempCur, celsius);
  if (!has_reading_ || celsius < variables.get(var::kCamTempMin))
    variables.set(var::kCamTempMin, celsius);
  if (!has_reading_ || celsius > variables.get(var::kCamTempMax))
    variables.set(var::kCamTempMax, celsius);
  has_reading_ = true;
}

}  // namespace ifp::firmware
