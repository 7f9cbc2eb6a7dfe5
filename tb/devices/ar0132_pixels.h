// From light to output codes: exposure, noise, gain and companding.
#pragma once

#include <optional>
#include <span>

#include "tb/devices/ar0132_defects.h"
#include "tb/devices/ar0132_registers.h"
#include "tb/devices/flicker.h"

namespace ifp::tb::ar0132 {

constexpr int kOutputBits = 12;

// The settings with which one frame is taken.
struct Capture {
  Window window;
  Exposure exposure;
  double exposure_ms = 0;
  Gains gains;
  int pedestal = 0;
  Companding companding = Companding::kOff;
  double start_seconds = 0;  // when the first row is read out
  double row_seconds = 0;
};

// Three straight segments from linear values to the codes that are sent.
class Compander {
 public:
  Compander(const Exposure& exposure, Companding companding);
  int code(float linear) const;

 private:
  float knee1_ = 1 << kOutputBits;
  float knee2_ = knee1_;
  float top_ = knee1_ - 1;
  float slope2_ = 0;
  float slope3_ = 0;
  int dropped_bits_ = 0;
};

// `light` times `brightness` falls on the pixels. There is no noise without a key.
BayerImage expose(const Image<float>& light, double brightness, const Flicker& flicker,
                  const Capture& capture, std::optional<uint64_t> noise_key,
                  std::span<const Defect> defects);

}  // namespace ifp::tb::ar0132
