// White balance in all four modes: the gains that cancel the colour of the light.
#pragma once

#include "model/firmware/exposure.h"
#include "model/firmware/light_tracker.h"

namespace ifp::firmware {

class AutoWhiteBalance {
 public:
  explicit AutoWhiteBalance(Variables& variables) : variables_(variables) {}

  // For a new stream. It goes on from the last one's light.
  void start();
  void set_mode(ControlMode mode);

  // `requested` is the host's bit in CAM_SENSOR_CONTROL_REQUEST.
  void update(const Statistics& statistics, bool requested, bool night);

  // Sets the gains, and what the statistics measure, for a frame whose key will be `key`.
  void apply(Settings& settings, const StreamMode& mode, const Exposure& exposure, Stops key,
             bool night) const;

  // Writes the variables that are the chip's in this mode.
  void publish() const;

  uint16_t kelvin() const { return applied_.kelvin; }
  bool settled() const { return !tracks_ || tracker_.settled(); }

 private:
  struct Balance {
    std::array<uint16_t, 2> gains{};  // red and blue, U6.10
    uint16_t kelvin = 0;
  };

  Balance cancelling(const Chroma& light) const;
  void choose(bool requested);

  Variables& variables_;
  ControlMode mode_ = ControlMode::kAuto;
  LightTracker tracker_;
  Balance proposal_;
  Balance applied_;
  bool tracks_ = true;
  bool refreshed_ = false;
};

}  // namespace ifp::firmware
