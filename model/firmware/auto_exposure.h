// Exposure in all four modes. Auto sets the sensor for a good signal; tone control sets the
// picture's brightness.
#pragma once

#include "model/firmware/exposure.h"
#include "model/firmware/metering.h"

namespace ifp::firmware {

// The key that exposure aims for when the host has not set one.
Stops own_target(const StreamMode& mode);

// The host's target less the chip's own; 0 when the chip picks.
Stops target_offset(const StreamMode& mode, const Variables& variables);

class AutoExposure {
 public:
  AutoExposure(const SensorDescription& sensor, const StreamMode& mode, Variables& variables)
      : sensor_(sensor), mode_(mode), variables_(variables) {}

  // For a new stream. It goes on from the last one's exposure, if there was one.
  void start();

  const ExposureRules& rules() const { return rules_; }
  void set_rules(const ExposureRules& rules);

  // Takes the metering of the frame that has just ended, and decides the exposure of the third
  // after it. The frame is judged against the exposure that it had, so the delay causes no hunting.
  // `requested` is the host's bit in CAM_SENSOR_CONTROL_REQUEST.
  void update(const Metering& metering, bool requested);

  // Writes the variables that are the chip's in this mode.
  void publish() const;

  // 0 is the frame that was metered last, and 3 the latest decision.
  const Exposure& exposure(int frames_later) const { return planned_[frames_later]; }

  bool settled() const {
    return planned_[0] == planned_[3] && planned_[1] == planned_[3] && planned_[2] == planned_[3];
  }

 private:
  ExposurePlanner planner() const { return {sensor_, mode_, rules_, variables_}; }
  Stops target(const Metering& metering) const;
  void track(const Metering& metering, const ExposurePlanner& planner);
  Exposure from_host(const ExposurePlanner& planner) const;

  const SensorDescription& sensor_;
  const StreamMode& mode_;
  Variables& variables_;
  ExposureRules rules_;
  std::array<Exposure, 4> planned_;
  Exposure proposal_;
  uint32_t line_nanoseconds_ = 0;  // of the stream that they were made for
  int frames_in_error_ = 0;
  bool rules_changed_ = false;
};

}  // namespace ifp::firmware
