#include "tb/devices/ar0132_pixels.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "model/common/pixel_map.h"
#include "tb/devices/hash.h"

namespace ifp::tb::ar0132 {
namespace {

constexpr double kCodesPerMs = 700;
constexpr float kElectronsPerCode = 3.5F;
constexpr float kFullScale = 1 << kOutputBits;

// Together 1.5 codes at gain 1.
constexpr float kReadNoiseBeforeGain = 1.2F;
constexpr float kReadNoiseAfterGain = 0.9F;

constexpr int kMarkedCode = 0;

constexpr int kQuantileBits = 14;  // tails reach four standard deviations
using Quantiles = std::array<float, 1 << kQuantileBits>;

// Equally likely values of the standard normal distribution, each by Newton's method from the last.
Quantiles find_quantiles() {
  Quantiles table;
  const int half = table.size() / 2;
  double z = 0;
  for (int n = 0; n < half; ++n) {
    for (int step = 0; step < 4; ++step) {
      const double density = std::exp(-z * z / 2) / std::sqrt(2 * std::numbers::pi);
      z -= (std::erf(z / std::numbers::sqrt2) - (n + 0.5) / half) / (2 * density);
    }
    table[half + n] = z;
    table[half - 1 - n] = -z;
  }
  return table;
}

const Quantiles& normal_quantiles() {
  static const Quantiles kTable = find_quantiles();
  return kTable;
}

// For T1, T2 and T3 of one row: the codes at gain 1 that a light of 1.0 gives, scaled to T1.
using Sensitivity = std::array<float, 3>;

Sensitivity row_sensitivity(const Capture& capture, double brightness, const Flicker& flicker,
                            int y) {
  const double steady = kCodesPerMs * capture.exposure_ms * brightness;
  const double end = capture.start_seconds + y * capture.row_seconds;
  const auto over = [&](int ratio) {
    return static_cast<float>(steady * flicker.mean(end, 1e-3 * capture.exposure_ms / ratio));
  };
  const Exposure& exposure = capture.exposure;
  return {over(1), over(exposure.ratio1), over(exposure.ratio1 * exposure.ratio2)};
}

class PixelChain {
 public:
  PixelChain(const Capture& capture, std::optional<uint64_t> noise_key)
      : capture_(capture),
        compander_(capture.exposure, capture.companding),
        noise_key_(noise_key.value_or(0)),
        noise_scale_(noise_key ? 1 : 0),
        gain_(capture.gains.analog) {}

  // `leak` is what the long exposure collects in the dark, in codes at gain 1.
  int code(float light, float leak, const Sensitivity& sensitivity, int x, int y, Site site) const {
    const auto [signal, ratio] = longest_unsaturated(light, leak, sensitivity);
    const float collected = std::min(signal / ratio, 2 * kFullScale);
    const float converted = std::min(collected * gain_ + noise(collected, x, y), kFullScale);
    const float linear = converted * ratio * capture_.gains.digital[site] + capture_.pedestal;
    return std::max(compander_.code(linear), kMarkedCode + 1);
  }

 private:
  struct Reading {
    float signal;  // scaled to T1
    float ratio;   // T1 over the exposure that gave it
  };

  Reading longest_unsaturated(float light, float leak, const Sensitivity& sensitivity) const {
    const float first = light * sensitivity[0] + leak;
    const float second = light * sensitivity[1] + leak;
    const float third = light * sensitivity[2] + leak;
    const float ratio1 = capture_.exposure.ratio1, ratio2 = capture_.exposure.ratio2;
    const bool first_fits = first * gain_ < kFullScale;
    const bool second_fits = second * gain_ < kFullScale * ratio1;
    return {first_fits    ? first
            : second_fits ? second
                          : third,
            first_fits    ? 1
            : second_fits ? ratio1
                          : ratio1 * ratio2};
  }

  float noise(float collected, int x, int y) const {
    const float before_gain =
        collected / kElectronsPerCode + kReadNoiseBeforeGain * kReadNoiseBeforeGain;
    const float variance = before_gain * gain_ * gain_ + kReadNoiseAfterGain * kReadNoiseAfterGain;
    const uint64_t draw = hash_pixel(noise_key_, capture_.window.column(x), capture_.window.row(y));
    return noise_scale_ * std::sqrt(variance) * normal_[draw >> (64 - kQuantileBits)];
  }

  Capture capture_;
  Compander compander_;
  uint64_t noise_key_;
  float noise_scale_;
  const Quantiles& normal_ = normal_quantiles();
  float gain_;
};

}  // namespace

Compander::Compander(const Exposure& exposure, Companding companding) {
  if (!exposure.hdr || companding == Companding::kOff) return;
  const bool wide = companding != Companding::kTo12Bits;
  knee1_ = wide ? kFullScale : kFullScale / 2;
  knee2_ = kFullScale * exposure.ratio1;
  top_ = knee2_ * exposure.ratio2;
  slope2_ = (wide ? 1.0F : 0.25F) / exposure.ratio1;
  slope3_ = slope2_ / exposure.ratio2;
  dropped_bits_ = companding == Companding::kTo14Bits ? 2 : 0;
}

int Compander::code(float linear) const {
  const float value = std::clamp(linear, 0.0F, top_);
  const float exact = std::min(value, knee1_) +
                      (std::clamp(value, knee1_, knee2_) - knee1_) * slope2_ +
                      (std::max(value, knee2_) - knee2_) * slope3_;
  const int half_codes = static_cast<int>(2 * exact);
  return (half_codes + 1) / 2 >> dropped_bits_;
}

BayerImage expose(const Image<float>& light, double brightness, const Flicker& flicker,
                  const Capture& capture, std::optional<uint64_t> noise_key,
                  std::span<const Defect> defects) {
  const PixelChain chain(capture, noise_key);
  std::vector<Sensitivity> rows(light.height);
  for (int y = 0; y < light.height; ++y) rows[y] = row_sensitivity(capture, brightness, flicker, y);
  BayerImage frame = map_pixels(light, kOutputBits, [&](int x, int y) {
    return chain.code(light(x, y), 0, rows[y], x, y, light.site(x, y));
  });

  for (const auto& [x, y, kind, leak] : defects) {
    const bool hot = kind == Defect::kHot;
    const int code =
        chain.code(hot ? light(x, y) : 0, hot ? leak : 0, rows[y], x, y, light.site(x, y));
    frame(x, y) = kind == Defect::kMarked ? kMarkedCode : code;
  }
  return frame;
}

}  // namespace ifp::tb::ar0132
