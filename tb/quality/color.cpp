#include "tb/quality/color.h"

#include <cmath>

#define CMS_NO_REGISTER_KEYWORD
#include <lcms2.h>

namespace ifp::quality {
namespace {

// The first for D65, and the others with Bradford's adaptation to D50.
constexpr Matrix kFromXyz = {3.2404542, -1.5371385, -0.4985314, -0.9692660, 1.8760108,
                             0.0415560, 0.0556434,  -0.2040259, 1.0572252};
constexpr Matrix kToD50 = {0.4360747, 0.3850649, 0.1430804, 0.2225045, 0.7168786,
                           0.0606169, 0.0139322, 0.0971045, 0.7141733};
constexpr Matrix kFromD50 = {3.1338561, -1.6168667, -0.4906146, -0.9787684, 1.9161415,
                             0.0334540, 0.0719453,  -0.2289914, 1.4052427};
constexpr cmsCIEXYZ kD50 = {0.96422, 1, 0.82521};

}  // namespace

Rgb times(const Matrix& matrix, const Rgb& rgb) {
  Rgb out{};
  for (int n = 0; n < 9; ++n) out[n / 3] += matrix[n] * rgb[n % 3];
  return out;
}

double luminance(const Rgb& rgb) { return 0.2126 * rgb[0] + 0.7152 * rgb[1] + 0.0722 * rgb[2]; }

double srgb_to_linear(double encoded) {
  return encoded <= 0.04045 ? encoded / 12.92 : std::pow((encoded + 0.055) / 1.055, 2.4);
}

Rgb rgb_of_xyz(const std::array<double, 3>& xyz) { return times(kFromXyz, xyz); }

Rgb rgb_of(const Lab& lab) {
  const cmsCIELab in = {lab[0], lab[1], lab[2]};
  cmsCIEXYZ xyz;
  cmsLab2XYZ(&kD50, &xyz, &in);
  return times(kFromD50, {xyz.X, xyz.Y, xyz.Z});
}

Lab lab_of(const Rgb& linear) {
  const auto [x, y, z] = times(kToD50, linear);
  const cmsCIEXYZ xyz = {x, y, z};
  cmsCIELab lab;
  cmsXYZ2Lab(&kD50, &lab, &xyz);
  return {lab.L, lab.a, lab.b};
}

double ciede2000(const Lab& first, const Lab& second) {
  const cmsCIELab a = {first[0], first[1], first[2]}, b = {second[0], second[1], second[2]};
  return cmsCIE2000DeltaE(&a, &b, 1, 1, 1);
}

}  // namespace ifp::quality
