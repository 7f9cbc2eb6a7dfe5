// Designs the tone mapper's curve for one histogram.
#pragma once

#include "model/firmware/metering.h"

namespace ifp::firmware {

// Output level at every half stop of input level.
using ToneCurve = std::array<Stops, 41>;
inline constexpr Stops kCurveStep = kStop / 2;

// Output levels, where 12 stops is white.
inline constexpr Stops kMiddleGrey = 2439;  // 18% of white
inline constexpr Stops kHighlightsOut = 12 * kStop - 24;

struct ToneAim {
  Stops brightness;  // added to the usual output level of the key
  Stops max_gain;
  Stops white;  // the input level at which the sensor clips
};

struct ToneDesign {
  ToneCurve curve;
  int32_t steepest;  // the curve's greatest slope within the scene, U0.8
};

// Puts the key at middle grey, and shares the output range on either side of it among the levels
// that the scene holds, favouring the well-filled ones. It never steepens anything.
ToneDesign design_tone_curve(const Statistics& statistics, const Metering& metering,
                             const ToneAim& aim);

// The curve that does the same to a frame that is `brighter` by so many stops.
ToneCurve shifted(const ToneCurve& curve, Stops brighter);

// The curve's value at any level. Below its first point it falls with slope 1.
Stops tone_at(const ToneCurve& curve, Stops level);

}  // namespace ifp::firmware
