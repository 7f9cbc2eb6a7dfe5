// The colour matrix for one light, with saturation and hue.
#pragma once

#include <algorithm>

#include "model/firmware/variables.h"

namespace ifp::firmware {

// Row by row, S3.10.
using ColorMatrix = std::array<int16_t, 9>;

// With 4 fraction bits.
constexpr int32_t mireds(int32_t kelvin) { return 16'000'000 / std::max(kelvin, 1000); }

// Interpolates between the host's matrices.
ColorMatrix matrix_for_light(uint16_t kelvin, const Variables& variables);

// Keeps grey and luminance. `saturation` is U8.8, up to 4, and `hue` hundredths of a degree.
ColorMatrix with_saturation_and_hue(const ColorMatrix& matrix, int32_t saturation, int32_t hue);

}  // namespace ifp::firmware
