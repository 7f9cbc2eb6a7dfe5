// Starts and stops the stream, and runs the automatic loops on each frame.
#pragma once

#include "model/firmware/auto_white_balance.h"
#include "model/firmware/sensor_driver.h"
#include "model/firmware/tone_control.h"

namespace ifp::firmware {

class Camera {
 public:
  Camera(Hardware& hardware, Variables& variables)
      : hardware_(hardware), variables_(variables), sensor_(hardware) {}

  // Streams as the variables say. If they ask for the impossible, the present stream goes on.
  Result change_config();

  bool streaming() const { return streaming_; }

  void frame_started();
  void frame_ended();

 private:
  bool uses_sensor() const { return mode_.pattern == kNoPattern; }
  void stop();
  void run_loops();
  void prepare_settings();
  void publish_status();

  Hardware& hardware_;
  Variables& variables_;
  SensorDriver sensor_;
  StreamMode mode_;
  bool streaming_ = false;

  AutoExposure exposure_;
  AutoWhiteBalance white_balance_;
  ToneControl tone_;
  Exposure sent_exposure_;
  std::array<uint16_t, 2> noise_fitted_for_{};  // gain and strength

  Settings settings_;
  Statistics statistics_;
};

}  // namespace ifp::firmware
