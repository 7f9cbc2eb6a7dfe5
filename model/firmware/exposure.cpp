#include "model/firmware/exposure.h"

#include <algorithm>

#include "model/common/fixed.h"

namespace ifp::firmware {
namespace {

// From the widest range down. Each halves the shortest exposure that the sensor can make.
constexpr RatioShifts kRatioLadder[] = {{4, 4}, {4, 3}, {3, 3}, {3, 2}, {2, 2}};

constexpr Stops kMostDigitalGain = 3 * kStop;
constexpr Stops kUnitGain = 8 * kStop;  // log2 of 1 in U8.8

// A step of U9.7 milliseconds, near enough.
constexpr uint32_t kTimeStepNanoseconds = 7812;

// 0 unless it is 4, 8 or 16.
uint8_t ratio_shift(int ratio) { return ratio == 4 ? 2 : ratio == 8 ? 3 : ratio == 16 ? 4 : 0; }

Stops gain_stops(uint16_t gain) { return std::max(to_stops(gain) - 7 * kStop, 0); }

}  // namespace

Verdict read_exposure_rules(const Variables& variables, ExposureRules& rules) {
  Verdict verdict;
  const int bits = variables.get(var::kCamAetAemode);
  rules.mode = static_cast<ControlMode>((bits & var::kCamAetAemodeExposureMode) >> 4);
  rules.indoor = bits & var::kCamAetAemodeIndoor;
  verdict.require(rules.mode <= ControlMode::kHost, Result::kInvalid, var::kCamAetAemode);

  rules.flicker_hz = variables.get(var::kCamAetFlickerFreqHz);
  verdict.require(rules.flicker_hz == 0 || rules.flicker_hz == 50 || rules.flicker_hz == 60,
                  Result::kInvalid, var::kCamAetFlickerFreqHz);

  const int first = variables.get(var::kIfpHdrRatios, 0),
            second = variables.get(var::kIfpHdrRatios, 1);
  rules.fixed_ratios = {ratio_shift(first), ratio_shift(second)};
  verdict.require(first + second == 0 || (rules.fixed_ratios[0] && rules.fixed_ratios[1]),
                  Result::kInvalid, var::kIfpHdrRatios);

  auto& rates = rules.slow_rates;
  for (int n = 0; n < 3; ++n) rates[n] = variables.get(var::kCamAetFrameRate, n);
  for (const int n : {0, 1, 0}) {
    if (rates[n] < rates[n + 1]) std::swap(rates[n], rates[n + 1]);
  }
  return verdict;
}

ExposurePlanner::ExposurePlanner(const SensorDescription& sensor, const StreamMode& mode,
                                 const ExposureRules& rules, const Variables& variables)
    : sensor_(sensor),
      mode_(mode),
      rules_(rules),
      host_fewest_rows_(to_rows(variables.get(var::kIfpAeTimeLimits, 0))),
      host_most_rows_(to_rows(variables.get(var::kIfpAeTimeLimits, 1))),

      highest_ratios_(ratios_for(0xFFFF)),
      sensor_fewest_rows_(fewest_rows(ratios_for(0))),
      slow_gain_(gain_stops(variables.get(var::kIfpAeSlowGain))) {
  while (gain_steps_ < std::ssize(sensor.gains) && sensor.gains[gain_steps_].factor != 0)
    ++gain_steps_;
  const uint32_t most_gain = 2 * variables.get(var::kIfpAeMaxGain);
  while (highest_step_ + 1 < gain_steps_ && sensor.gains[highest_step_ + 1].factor <= most_gain)
    ++highest_step_;
  most_gain_ = to_stops(sensor.gains[highest_step_].factor) - kUnitGain;

  // FRAME_SYNC or a raster sets the rate.
  const bool is_free = mode.trigger == Trigger::kNone && !mode.raster();
  int length = mode.frame_length;
  for (int n = 0; n < 4; ++n) {
    const uint32_t rate = n == 0 ? rules.top_rate : rules.slow_rates[n - 1];
    // Chips that start together stay so at one top rate.
    const bool applies = is_free || (n == 0 && mode.trigger == Trigger::kFirstFrame);
    const int lines = applies && rate != 0 ? mode.pixel_hz / mode.line_length * 256 / rate : 0;
    frame_lengths_[n] = length = std::clamp(lines, length, 0xFFFF);
  }
}

int ExposurePlanner::to_rows(uint16_t time) const {
  return (time * kTimeStepNanoseconds + mode_.line_nanoseconds / 2) / mode_.line_nanoseconds;
}

// The shortest of the exposures needs half a row.
int ExposurePlanner::fewest_rows(RatioShifts ratios) const {
  return std::max((1 << (ratios[0] + ratios[1])) / 2, 1);
}

// The second exposure waits in a buffer of so many rows.
int ExposurePlanner::most_rows(RatioShifts ratios, int frame_length) const {
  if (mode_.raster()) frame_length -= StreamMode::kSteeringLines;
  if (!mode_.hdr()) return frame_length - 2;
  return std::max(
      std::min(sensor_.hdr_buffer_rows << ratios[0], frame_length - sensor_.hdr_frame_margin), 1);
}

RatioShifts ExposurePlanner::supported(RatioShifts ratios) const {
  if (mode_.exposures < 3) ratios[1] = 0;
  if (mode_.exposures < 2) ratios[0] = 0;
  return ratios;
}

RatioShifts ExposurePlanner::ratios_for(int rows) const {
  if (rules_.fixed_ratios[0] != 0) return supported(rules_.fixed_ratios);
  RatioShifts ratios{};
  for (const RatioShifts& rung : kRatioLadder) {
    ratios = supported(rung);
    if (rows >= fewest_rows(ratios)) break;
  }
  return ratios;
}

// The most whole periods within `wanted`; or 0 if the light is too bright or the frame too short.
int ExposurePlanner::flicker_free_rows(int wanted, int fewest, int most) const {
  if (rules_.flicker_hz == 0) return 0;
  const uint32_t period =
      mode_.pixel_hz / (2 * rules_.flicker_hz) * 256 / mode_.line_length;  // U.8
  const auto rows_of = [&](uint32_t periods) -> int { return round_shift(periods * period, 8); };
  uint32_t periods = (256 * std::min(wanted, most) + 127) / period;
  if (periods == 0 && !rules_.indoor) return 0;
  if (rows_of(periods) < std::max(fewest, 1)) periods = (256 * fewest - 129) / period + 1;
  return rows_of(periods) <= most ? rows_of(periods) : 0;
}

void ExposurePlanner::set_step(Exposure& exposure, int step) const {
  exposure.gain_step = step;
  exposure.sensor_gain = sensor_.gains[step].factor;
}

// Digital gain fills the gaps between the sensor's steps.
void ExposurePlanner::set_gain(Exposure& exposure, Stops gain, int highest_step) const {
  // A step's gain comes back from the host rounded, and must still select that step.
  constexpr Stops kRounding = 2;
  int step = highest_step;
  const uint32_t factor = from_stops(gain + kRounding + kUnitGain);
  while (step > 0 && sensor_.gains[step].factor > factor) --step;
  set_step(exposure, step);
  const Stops rest = gain - (to_stops(exposure.sensor_gain) - kUnitGain);
  exposure.digital_gain = rest > kRounding ? std::min(rest, kMostDigitalGain) : 0;
}

Exposure ExposurePlanner::fit(Stops wanted, int frame_length) const {
  const int longest = most_rows(highest_ratios_, frame_length);
  const int shortest = std::min(sensor_fewest_rows_, longest);
  const int most = std::clamp(host_most_rows_, shortest, longest);
  const int fewest = std::clamp(host_fewest_rows_, shortest, most);

  Exposure exposure = {.frame_length = frame_length};
  const int at_unit_gain = std::min<uint32_t>(from_stops(wanted - kUnitGain), 0xFFFF);
  exposure.rows = flicker_free_rows(at_unit_gain, fewest, most);
  if (exposure.rows != 0) {
    // Digital gain also makes up for the time that whole periods leave unused.
    const Stops time = to_stops(exposure.rows);
    set_gain(exposure, std::clamp(wanted - kUnitGain - time, 0, most_gain_ + to_stops(most) - time),
             highest_step_);
  } else {
    exposure.rows = most;
    for (int step = 1; step <= highest_step_ && exposure.stops() < wanted; ++step) {
      set_step(exposure, step);
    }
    exposure.rows =
        std::clamp<uint32_t>(from_stops(wanted - to_stops(exposure.sensor_gain)), fewest, most);
  }
  exposure.ratios = ratios_for(exposure.rows);
  return exposure;
}

Exposure ExposurePlanner::nearest(Stops wanted) const {
  Exposure best = fit(wanted, frame_lengths_[0]);
  for (int n = 1; n < 4; ++n) {
    if (frame_lengths_[n] == frame_lengths_[n - 1] ||
        best.gain() < std::min(slow_gain_, most_gain_))
      continue;
    const Exposure slower = fit(wanted, frame_lengths_[n]);
    if (slower.rows > most_rows(best.ratios, best.frame_length)) best = slower;
  }
  return best;
}

bool ExposurePlanner::allows(const Exposure& exposure) const {
  if (exposure.gain_step > highest_step_) return false;
  if (exposure.rows >= host_fewest_rows_ && exposure.rows <= host_most_rows_) return true;
  // The sensor's own limits may overrule the host's.
  return fit(exposure.stops(), exposure.frame_length).rows == exposure.rows;
}

Stops ExposurePlanner::first_guess() const {
  return to_stops(most_rows(highest_ratios_, frame_lengths_[0]) / 2) + kUnitGain;
}

Exposure ExposurePlanner::manual(uint16_t time, uint16_t gain) const {
  Exposure exposure = exact(to_rows(time), 0, 0, {});
  set_gain(exposure, gain_stops(gain), gain_steps_ - 1);
  return exposure;
}

Exposure ExposurePlanner::exact(int rows, uint16_t sensor_gain, Stops digital_gain,
                                RatioShifts ratios) const {
  Exposure exposure;
  ratios = supported({ratio_shift(ratios[0]), ratio_shift(ratios[1])});
  const bool given = ratios[0] != 0 && (ratios[1] != 0 || mode_.exposures < 3);
  exposure.ratios =
      given ? ratios : ratios_for(std::min(rows, most_rows(highest_ratios_, frame_lengths_[3])));

  rows = std::min(std::max(rows, fewest_rows(exposure.ratios)),
                  most_rows(exposure.ratios, frame_lengths_[3]));
  exposure.rows = rows;
  int slowness = 0;
  while (most_rows(exposure.ratios, frame_lengths_[slowness]) < rows) ++slowness;
  exposure.frame_length = frame_lengths_[slowness];

  int step = gain_steps_ - 1;
  while (step > 0 && sensor_.gains[step].factor > sensor_gain) --step;
  set_step(exposure, step);
  exposure.digital_gain = std::min(digital_gain, kMostDigitalGain);
  return exposure;
}

uint16_t exposure_time(const Exposure& exposure, const StreamMode& mode) {
  const uint32_t microseconds = std::min<uint32_t>(mode.frame_microseconds(exposure.rows), 511'990);
  return (microseconds * 128 + 500) / 1000;
}

uint16_t exposure_gain(const Exposure& exposure) {
  const uint32_t digital = from_stops(exposure.digital_gain + 10 * kStop);
  return std::min<uint32_t>(exposure.sensor_gain * digital >> 11, 0xFFFF);
}

int32_t clipping_level(const Exposure& exposure, const StreamMode& mode) {
  const int32_t top =
      mode.hdr() ? (4096 << (exposure.ratios[0] + exposure.ratios[1])) - 1 : mode.white_code;
  return top - mode.black;
}

Stops white_level(const Exposure& exposure, const StreamMode& mode) {
  return std::min(to_stops(clipping_level(exposure, mode)) + exposure.digital_gain, 20 * kStop);
}

}  // namespace ifp::firmware
