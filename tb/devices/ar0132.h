// An AR0132AT-like HDR sensor, a frame at a time. See docs/sensor-model.md.
#pragma once

#include <deque>
#include <variant>

#include "tb/devices/ar0132_pixels.h"
#include "tb/devices/ar0132_registers.h"
#include "tb/devices/scene.h"

namespace ifp::tb {

// A scene to photograph, or 12-bit codes to play unchanged.
using Subject = std::variant<Scene, BayerImage>;

struct SensorOptions {
  bool noise = true;  // and defects
  uint32_t seed = 1;
  double extclk_hz = 27e6;
  double defect_rate = 1.0 / 20000;
  double shading = 1;      // 0 is a perfect lens
  int exposure_delay = 2;  // a write during frame n shows in frame n + delay
  int gain_delay = 1;      // unless it has to wait for a coarse time written in the same frame
};

class Ar0132 {
 public:
  // Throws std::invalid_argument for an empty subject, codes beyond 12 bits or a delay below 1.
  explicit Ar0132(Subject subject, SensorOptions options = {});

  void reset();
  uint16_t read(uint16_t address) const { return registers_.read(address); }
  void write(uint16_t address, uint16_t value);

  // Whether another frame will start. One that has started is always finished.
  bool streaming() const { return registers_.streaming(); }

  // Of the next frame.
  SensorTiming timing() const;

  // Scales the scene's light from the next frame on.
  void set_light(double factor) { brightness_ = factor; }

  // Starts a frame. The result lasts until the next call.
  const BayerImage& next_frame();

  // The settings with which the latest frame was taken.
  const ar0132::Capture& capture() const { return capture_; }
  const SensorOptions& options() const { return options_; }

 private:
  // The delayed settings, as the writes during one frame left them.
  struct Request {
    ar0132::Exposure exposure;
    ar0132::Gains gains;
    bool coarse_time_written = false;
  };

  Request current_request() const;
  const ar0132::Exposure& due_exposure() const;
  const ar0132::Gains& due_gains() const;
  void forget_requests();
  void photograph(const Scene& scene);
  void play(const BayerImage& codes);

  Subject subject_;
  SensorOptions options_;
  ar0132::Registers registers_;
  std::deque<Request> requests_;  // the frame in progress first, then earlier ones
  uint64_t frames_streamed_ = 0;
  double brightness_ = 1;
  ar0132::Capture capture_;
  BayerImage frame_;

  // Kept until the window changes.
  ar0132::Window lit_window_;
  Image<float> light_;
  std::vector<ar0132::Defect> defects_;
};

}  // namespace ifp::tb
