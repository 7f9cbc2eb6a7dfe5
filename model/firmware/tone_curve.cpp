#include "model/firmware/tone_curve.h"

#include <algorithm>

#include "model/common/fixed.h"

namespace ifp::firmware {
namespace {

constexpr int kSegments = 40;
using PerSegment = std::array<int32_t, kSegments>;

constexpr Stops kCeiling = 12 * kStop + 64;    // a little over, so that lights reach full white
constexpr Stops kShadowRange = 9 * kStop / 2;  // from the key down to the shadows

// A scene of up to this range needs no compression. A wider one is flattened to no less than
// kLeastSteepest overall, and its emptiest levels to kFlattest.
constexpr Stops kDisplayRange = 8 * kStop;
constexpr int32_t kLeastSteepest = 150;
constexpr int32_t kFlattest = 56;

// The logarithm of each segment's claim on the output: the cube root of its share of the samples,
// which is the split that loses least to quantisation. The histogram is smoothed over two stops.
PerSegment claims(const Statistics& statistics) {
  std::array<uint32_t, kSegments + 4> counts{};
  for (int bin = 0; bin < 2 * kSegments; ++bin) counts[2 + bin / 2] += statistics.level_counts[bin];
  PerSegment out;
  for (int n = 0; n < kSegments; ++n) {
    out[n] = to_stops(counts[n] + counts[n + 4] +
                      2 * (counts[n + 1] + counts[n + 2] + counts[n + 3]) + 1) /
             3;
  }
  return out;
}

// How much of a segment lies between two levels.
Stops overlap(int segment, Stops low, Stops high) {
  return std::max<Stops>(
      std::min(high, (segment + 1) * kCurveStep) - std::max(low, segment * kCurveStep), 0);
}

// Adds to `rises` the rise of each segment between two levels, so that they total at most `room`.
void share_out(const PerSegment& claim, Stops low, Stops high, Stops room, int32_t steepest,
               PerSegment& rises) {
  const int first = low / kCurveStep;
  const int end = std::min<int>((high + kCurveStep - 1) / kCurveStep, kSegments);
  PerSegment weight, width;
  for (int n = first; n < end; ++n) {
    weight[n] = from_stops(claim[n] + 4 * kStop);
    width[n] = overlap(n, low, high);
  }
  // Where even that does not fit, the emptiest levels give way, so that highlights do not burn out.
  const int32_t lack = kFlattest - 256 * room / std::max<Stops>(high - low, 1);
  const int32_t flattest = std::clamp(kFlattest - 3 * lack, kFlattest / 4, kFlattest);
  const auto rise = [&](int n, int32_t scale) {
    return std::clamp(weight[n] * scale >> 10, flattest, steepest) * width[n];
  };

  int32_t scale = 0;
  for (int32_t bit = 1 << 13; bit != 0; bit >>= 1) {
    int32_t total = 0;
    for (int n = first; n < end; ++n) total += rise(n, scale | bit);
    if (total <= room * 256) scale |= bit;
  }
  for (int n = first; n < end; ++n) rises[n] += rise(n, scale);
}

}  // namespace

ToneDesign design_tone_curve(const Statistics& statistics, const Metering& metering,
                             const ToneAim& aim) {
  const Stops key = std::min(metering.key, kSegments * kCurveStep - 1);
  const Stops shadows = std::min(metering.shadows, key);
  const Stops highlights = std::max(metering.highlights, key);
  // A scene that is nearly clipped stays bright: as grey, it would look like a fault.
  const Stops usual_out = std::max(kMiddleGrey, key + 12 * kStop - aim.white) + aim.brightness;
  const Stops key_out =
      std::clamp<Stops>(std::min(usual_out, key + aim.max_gain), 0, kHighlightsOut);

  ToneDesign design;
  design.steepest = std::clamp<int32_t>(
      256 * kDisplayRange / std::max<Stops>(highlights - shadows, 1), kLeastSteepest, 256);

  // Rises have 8 more fraction bits than levels. Under the shadows, the slope is 1.
  const PerSegment claim = claims(statistics);
  PerSegment below{}, above{};
  for (int n = 0; n < kSegments; ++n) below[n] = 256 * overlap(n, 0, shadows);
  share_out(claim, shadows, key, kShadowRange, design.steepest, below);
  share_out(claim, key, highlights, kHighlightsOut - key_out, design.steepest, above);

  int32_t out = 256 * key_out;
  for (const int32_t rise : below) out -= rise;
  for (int n = 0; n <= kSegments; ++n) {
    design.curve[n] = std::min(round_shift(out, 8), n * kCurveStep + aim.max_gain);
    if (n == kSegments) break;
    out += below[n] + above[n];
    // Over the highlights, ease up to the ceiling.
    out += std::clamp<Stops>(kCeiling - (out >> 8), 0, 256) *
           overlap(n, highlights, kSegments * kCurveStep);
  }
  return design;
}

Stops tone_at(const ToneCurve& curve, Stops level) {
  if (level < 0) return curve[0] + level;
  if (level >= kSegments * kCurveStep) return curve[kSegments];
  return lerp(curve[level >> 7], curve[(level >> 7) + 1], level & 127, 7);
}

ToneCurve shifted(const ToneCurve& curve, Stops brighter) {
  if (brighter == 0) return curve;
  ToneCurve out;
  for (int n = 0; n <= kSegments; ++n) out[n] = tone_at(curve, n * kCurveStep - brighter);
  return out;
}

}  // namespace ifp::firmware
