// The automatic loops, in the order in which they depend on each other.
#pragma once

#include "model/firmware/auto_white_balance.h"
#include "model/firmware/commands/event_monitor.h"
#include "model/firmware/flicker_detector.h"
#include "model/firmware/low_light.h"
#include "model/firmware/noise_fit.h"
#include "model/firmware/tone_control.h"

namespace ifp::firmware {

// What Refresh fixes.
struct LoopRules {
  ExposureRules exposure;
  ControlMode white_balance = ControlMode::kAuto;
};

Verdict read_loop_rules(const Variables& variables, LoopRules& rules);

class PictureLoops {
 public:
  PictureLoops(const SensorDescription& sensor, const StreamMode& mode, Variables& variables,
               EventMonitor& events)
      : mode_(mode),
        variables_(variables),
        events_(events),
        exposure_(sensor, mode, variables),
        white_balance_(variables) {}

  void set_rules(LoopRules rules);

  // For a new stream from the sensor. They go on from where the last one left them.
  void start();

  // Takes the frame that has just ended, and CAM_SENSOR_CONTROL_REQUEST.
  void update(const Statistics& statistics, const StatisticsSettings& measured, uint8_t requests);

  // Sets up the second frame after it.
  void apply(Settings& settings);

  void publish();

  const Exposure& metered_exposure() const { return exposure_.exposure(0); }
  const Exposure& latest_exposure() const { return exposure_.exposure(3); }

 private:
  void detect_flicker(const Statistics& statistics, const StatisticsSettings& measured);

  const StreamMode& mode_;
  Variables& variables_;
  EventMonitor& events_;
  AutoExposure exposure_;
  AutoWhiteBalance white_balance_;
  LowLight low_light_;
  int hosts_flicker_hz_ = 0;
  bool was_settled_ = false;
  NoiseFit noise_;
  ToneControl tone_;
  FlickerDetector flicker_;
};

}  // namespace ifp::firmware
