// The settings of the effects stage, from the host's variables. Integers only.
#pragma once

#include "model/common/fixed.h"
#include "model/common/output_format.h"
#include "regs/settings.h"

namespace ifp::firmware {

inline constexpr int kMostHueDegrees = 22;

// `degrees` is CAM_HUE_ANGLE, which is signed. It is held to the data sheet's range.
constexpr void fit_hue(EffectsSettings& settings, int degrees) {
  const int32_t size = std::min(degrees < 0 ? -degrees : degrees, kMostHueDegrees);
  // Radians with 16 fraction bits, and three terms of each series.
  const int32_t angle = round_shift(size * 73'204, 6), square = round_shift(angle * angle, 16);
  const auto term = [&](int32_t inner, int32_t divisor) {
    return 65'536 - round_shift(square * inner / divisor, 16);
  };
  const int32_t sine = round_shift(angle * term(term(65'536, 20), 6), 20);
  settings.cosine = round_shift(term(term(65'536, 12), 2), 4);
  settings.sine = degrees < 0 ? -sine : sine;
}

// CAM_SFX_CONTROL and the three variables after it.
struct SpecialEffect {
  uint8_t control = kNoEffect;
  uint8_t threshold = 0x46;  // from 0 for black to 255 for white
  uint8_t sepia_cr = 0x23;   // a sign and 7 bits of size, in full-range 8-bit codes
  uint8_t sepia_cb = 0xB2;
};

// An effect that has no meaning counts as none.
constexpr void fit_effect(EffectsSettings& settings, const SpecialEffect& wanted,
                          const CscSettings& encoding) {
  const auto scaled = [&](int32_t value, int32_t limited_span) {
    return (value * (encoding.full_range ? 1023 : limited_span) + 127) / 255;
  };
  const auto chroma = [&](uint8_t value) {
    const int32_t size = scaled(value & 0x7F, 896);
    return value & 0x80 ? 512 - size : 512 + size;
  };
  settings.effect = wanted.control <= kSolarColors ? wanted.control : 0;
  settings.threshold = (encoding.full_range ? 0 : 64) + scaled(wanted.threshold, 876);
  settings.sepia_cb = chroma(wanted.sepia_cb);
  settings.sepia_cr = chroma(wanted.sepia_cr);
  settings.full_range = encoding.full_range;
}

}  // namespace ifp::firmware
