// Colorimetry.
#pragma once

#include <array>

namespace ifp::quality {

using Rgb = std::array<double, 3>;
using Matrix = std::array<double, 9>;  // row by row
using Lab = std::array<double, 3>;     // under D50, as charts are published

Rgb times(const Matrix& matrix, const Rgb& rgb);

// All with Rec. 709 primaries, and 1 for white.
double luminance(const Rgb& rgb);
double srgb_to_linear(double encoded);
Rgb rgb_of_xyz(const std::array<double, 3>& xyz);
Rgb rgb_of(const Lab& lab);
Lab lab_of(const Rgb& linear);

double ciede2000(const Lab& first, const Lab& second);

}  // namespace ifp::quality
