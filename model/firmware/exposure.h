// The exposures that the sensor can make.
#pragma once

#include <array>

#include "model/firmware/stops.h"
#include "model/firmware/stream_mode.h"

namespace ifp::firmware {

// Bits 6:4 of CAM_AET_AEMODE, and bits 2:0 of CAM_AWB_MODE.
enum class ControlMode { kAuto, kTriggered, kManual, kHost };

// log2 of T1 / T2 and of T2 / T3; 0 where there is no such exposure.
using RatioShifts = std::array<uint8_t, 2>;

struct Exposure {
  int rows = 1;
  int frame_length = 0;
  uint16_t sensor_gain = 256;  // U8.8
  uint8_t gain_step = 0;       // in the sensor's description
  RatioShifts ratios{};
  Stops digital_gain = 0;

  Stops gain() const { return to_stops(sensor_gain) - 8 * kStop + digital_gain; }
  Stops stops() const { return to_stops(rows * uint32_t{sensor_gain}) + digital_gain; }
  bool operator==(const Exposure&) const = default;
};

// What Refresh fixes about exposure.
struct ExposureRules {
  ControlMode mode = ControlMode::kAuto;
  bool indoor = false;
  int flicker_hz = 0;
  RatioShifts fixed_ratios{};            // 0, 0: the highest that each exposure allows
  std::array<uint16_t, 3> slow_rates{};  // frames a second, U8.8
  uint16_t top_rate = 0;                 // likewise, if it is under the mode's; or 0

  bool operator==(const ExposureRules&) const = default;
};

Verdict read_exposure_rules(const Variables& variables, ExposureRules& rules);

// Turns a wish into an exposure that the sensor, the stream and the host's limits allow.
class ExposurePlanner {
 public:
  ExposurePlanner(const SensorDescription& sensor, const StreamMode& mode,
                  const ExposureRules& rules, const Variables& variables);

  // For auto exposure: time before gain, and whole periods of the flicker where there is time.
  Exposure nearest(Stops wanted) const;
  bool allows(const Exposure& exposure) const;
  Stops first_guess() const;

  // Milliseconds and gain, both U9.7.
  Exposure manual(uint16_t time, uint16_t gain) const;
  Exposure exact(int rows, uint16_t sensor_gain, Stops digital_gain, RatioShifts ratios) const;

 private:
  int fewest_rows(RatioShifts ratios) const;
  int most_rows(RatioShifts ratios, int frame_length) const;
  RatioShifts supported(RatioShifts ratios) const;
  RatioShifts ratios_for(int rows) const;
  int to_rows(uint16_t time) const;
  int flicker_free_rows(int wanted, int fewest, int most) const;
  Exposure fit(Stops wanted, int frame_length) const;
  void set_gain(Exposure& exposure, Stops gain, int highest_step) const;
  void set_step(Exposure& exposure, int step) const;

  const SensorDescription& sensor_;
  const StreamMode& mode_;
  const ExposureRules& rules_;
  std::array<int, 4> frame_lengths_;  // rising
  int host_fewest_rows_;
  int host_most_rows_;
  RatioShifts highest_ratios_;
  int sensor_fewest_rows_;
  Stops slow_gain_;
  int gain_steps_ = 1;
  int highest_step_ = 0;  // that auto exposure may use
  Stops most_gain_;       // that step's
};

// In milliseconds, and as a factor; both U9.7.
uint16_t exposure_time(const Exposure& exposure, const StreamMode& mode);
uint16_t exposure_gain(const Exposure& exposure);

// The linear light at which the sensor clips, less the black level and before any digital gain.
int32_t clipping_level(const Exposure& exposure, const StreamMode& mode);

// The same as a level of the statistics.
Stops white_level(const Exposure& exposure, const StreamMode& mode);

}  // namespace ifp::firmware
