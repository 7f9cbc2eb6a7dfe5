#include "model/firmware/color_matrix.h"

#include "model/common/fixed.h"

namespace ifp::firmware {
namespace {

constexpr Variable<int16_t, 9> kMatrices[] = {var::kIfpColorMatrixWarm, var::kIfpColorMatrixMiddle,
                                              var::kIfpColorMatrix};
constexpr int kDaylight = 2;

constexpr ColorMatrix kDefaultMatrix = [] {
  ColorMatrix matrix{};
  for (const VariableDefault& entry : var::kDefaults) {
    const int n = (entry.offset - var::kIfpColorMatrix.offset) >> 1;
    if (n >= 0 && n < 9) matrix[n] = static_cast<int16_t>(entry.value);
  }
  return matrix;
}();

// Rec. 709 luminance; and the matrix that turns Cb and Cr by a right angle and drops Y.
constexpr int16_t kLuminance[] = {218, 732, 74};
constexpr ColorMatrix kQuarterTurn = {-185, -621, 806, 151, 98, -249, -950, 863, 87};

constexpr int32_t kMostHue = 2200;

int16_t coefficient(int32_t value) { return std::clamp(value, -8192, 8191); }

// The default matrices are one set. A host that gives only its own daylight matrix gets no others.
std::array<int32_t, 3> lights_of_matrices(const Variables& variables) {
  std::array<int32_t, 3> kelvins;
  for (int n = 0; n < 3; ++n) kelvins[n] = variables.get(var::kIfpColorMatrixKelvins, n);
  if (kelvins[0] != 0 || kelvins[1] != 0) return kelvins;
  for (int n = 0; n < 9; ++n) {
    if (variables.get(var::kIfpColorMatrix, n) != kDefaultMatrix[n]) return kelvins;
  }
  return {2890, 3950, kelvins[kDaylight]};
}

}  // namespace

ColorMatrix matrix_for_light(uint16_t kelvin, const Variables& variables) {
  // Walks from daylight towards the warmest, until the light lies between two matrices.
  const std::array<int32_t, 3> kelvins = lights_of_matrices(variables);
  int cooler = kDaylight, warmer = kDaylight;
  int32_t fraction = 0;
  for (int next = kDaylight - 1; next >= 0; --next) {
    const int32_t cool_kelvin = kelvins[warmer], warm_kelvin = kelvins[next];
    if (kelvin >= cool_kelvin) break;
    if (warm_kelvin == 0 || mireds(warm_kelvin) <= mireds(cool_kelvin)) continue;
    cooler = warmer;
    warmer = next;
    const int32_t start = mireds(cool_kelvin);
    fraction = std::min(1024 * (mireds(kelvin) - start) / (mireds(warm_kelvin) - start), 1024);
  }

  ColorMatrix matrix;
  for (int n = 0; n < 9; ++n) {
    matrix[n] = coefficient(lerp(variables.get(kMatrices[cooler], n),
                                 variables.get(kMatrices[warmer], n), fraction, 10));
  }
  return matrix;
}

ColorMatrix with_saturation_and_hue(const ColorMatrix& matrix, int32_t saturation, int32_t hue) {
  if (saturation == 256 && hue == 0) return matrix;
  // Radians, S.12. Two terms of each series are exact to 0.1% this near to 0.
  const int32_t angle = std::clamp(hue, -kMostHue, kMostHue) * 732 / 1024;
  const int32_t square = angle * angle >> 12;
  saturation = std::min(saturation, 1024);
  const int32_t cosine = (4096 - square / 2) * saturation >> 8;
  const int32_t sine = (angle - angle * square / (6 << 12)) * saturation / 256;

  ColorMatrix out;
  for (int row = 0; row < 3; ++row) {
    std::array<int32_t, 3> sums{};
    for (int k = 0; k < 3; ++k) {
      const int32_t chroma = (row == k ? 1024 : 0) - kLuminance[k];
      const int32_t weight =
          kLuminance[k] + round_shift(cosine * chroma + sine * kQuarterTurn[3 * row + k], 12);
      for (int column = 0; column < 3; ++column) sums[column] += weight * matrix[3 * k + column];
    }
    for (int column = 0; column < 3; ++column)
      out[3 * row + column] = coefficient(round_shift(sums[column], 10));
  }
  return out;
}

}  // namespace ifp::firmware
