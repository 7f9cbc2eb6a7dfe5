// An AR0132AT-like HDR sensor or one of its relatives, a frame at a time. See docs/sensor-model.md.
#pragma once

#include <deque>
#include <functional>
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
  SensorPart part = SensorPart::kAr0132;
  std::optional<uint16_t> id;  // in place of the part's own
  bool reversal_keeps_bayer = true;
};

class Ar0132 {
 public:
  // Throws std::invalid_argument for an empty subject, codes beyond 12 bits or a delay below 1.
  explicit Ar0132(Subject subject, SensorOptions options = {});

  void reset();
  uint16_t read(uint16_t address) const { return registers_.read(address, celsius_); }
  void write(uint16_t address, uint16_t value);

  // Called after every write, even one that the sensor ignores.
  std::function<void(uint16_t address, uint16_t value)> on_write;

  // The words uploaded since the last rewind or reset.
  const std::vector<uint16_t>& sequencer() const { return registers_.sequencer(); }

  // Whether another frame will start. One that has started is always finished.
  bool streaming() const { return registers_.mode() == ar0132::Mode::kStreaming; }

  // Whether frames wait for the TRIGGER pin instead.
  bool armed() const { return registers_.mode() == ar0132::Mode::kArmed; }

  // Of the next frame.
  SensorTiming timing() const;
  std::optional<HispiFormat> hispi() const { return registers_.hispi(); }
  int exposure_rows() const { return due_exposure().rows; }

  // Scales the scene's light from the next frame on.
  void set_light(double factor) { brightness_ = factor; }

  // Multiplies it by 1 + depth cos(2 pi 2f t). Throws std::invalid_argument for a negative
  // frequency or a depth outside 0 to 1.
  void set_flicker(double mains_hz, double depth);

  // From the next frame on. Throws std::invalid_argument if it is empty.
  void set_scene(Scene scene);

  void set_celsius(double celsius) { celsius_ = celsius; }

  // Starts a frame, one vertical blanking after the last. The result includes any embedded
  // rows, and lasts until the next call.
  const BayerImage& next_frame();

  // The same, for a caller that keeps the time.
  const BayerImage& next_frame_at(double seconds);

  // Frames taken in HDR with a coarse time that a real part does not allow. A reset keeps the
  // count.
  int limit_violations() const { return limit_violations_; }

  // The settings with which the latest frame was taken.
  const ar0132::Capture& capture() const { return capture_; }
  const SensorOptions& options() const { return options_; }

 private:
  static constexpr std::array kExposureRegisters = {ar0132::kCoarseTime, ar0132::kOperationMode};
  static constexpr std::array kGainRegisters = {
      ar0132::kGreen1Gain, ar0132::kBlueGain,   ar0132::kRedGain,     ar0132::kGreen2Gain,
      ar0132::kGlobalGain, ar0132::kAnalogGain, ar0132::kDigitalTest, ar0132::kAeControl};

  // The delayed settings, as the writes during one frame left them.
  struct Request {
    ar0132::Exposure exposure;
    ar0132::Gains gains;
    bool coarse_time_written = false;
    std::array<uint16_t, kExposureRegisters.size()> exposure_words{};  // for the embedded rows
    std::array<uint16_t, kGainRegisters.size()> gain_words{};
  };

  void store(uint16_t address, uint16_t value);
  Request current_request() const;
  const Request& exposure_request() const { return requests_[options_.exposure_delay - 1]; }
  const Request& gain_request() const;
  const ar0132::Exposure& due_exposure() const { return exposure_request().exposure; }
  uint16_t due_word(uint16_t address) const;
  void forget_requests();
  void photograph(const Scene& scene);
  void embed_rows(const SensorTiming& lengths);

  Subject subject_;
  SensorOptions options_;
  ar0132::Registers registers_;
  std::deque<Request> requests_;  // the frame in progress first, then earlier ones
  uint64_t frames_streamed_ = 0;
  double brightness_ = 1;
  Flicker flicker_;
  double celsius_ = 40;
  double frame_end_seconds_ = 0;
  int limit_violations_ = 0;
  ar0132::Capture capture_;
  BayerImage frame_;

  // Kept until the window or the scene changes.
  ar0132::Window lit_window_;
  Image<float> light_;
  std::vector<ar0132::Defect> defects_;
};

}  // namespace ifp::tb
