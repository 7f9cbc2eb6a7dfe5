#include "model/jpeg/transform.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace ifp::model {
namespace {

constexpr int kBasisBits = 14, kFractionBits = 4, kReciprocalBits = 16;

constexpr int32_t rounded(int32_t value, int bits) { return (value + (1 << (bits - 1))) >> bits; }

// Row k holds the weights of frequency k.
const JpegBlock kBasis = [] {
  JpegBlock basis{};
  for (int k = 0; k < 8; ++k) {
    for (int n = 0; n < 8; ++n) {
      const double weight =
          k == 0 ? std::sqrt(0.125) : std::cos((2 * n + 1) * k * std::numbers::pi / 16) / 2;
      basis[8 * k + n] = std::lround(std::ldexp(weight, kBasisBits));
    }
  }
  return basis;
}();

// Transforms each row, and makes it a column.
JpegBlock transform_rows(const JpegBlock& block, int shift) {
  JpegBlock out;
  for (int k = 0; k < 8; ++k) {
    for (int row = 0; row < 8; ++row) {
      int32_t sum = 0;
      for (int n = 0; n < 8; ++n) sum += kBasis[8 * k + n] * block[8 * row + n];
      out[8 * k + row] = rounded(sum, shift);
    }
  }
  return out;
}

}  // namespace

JpegPlane jpeg_plane(const ColorImage& ycc, int component, int sampling) {
  const auto at = [&](int x, int y) { return std::min(rounded(ycc(x, y)[component], 2), 255); };
  if (component == 0) {
    return make_image(ycc, 8, [&](int x, int y) { return static_cast<uint8_t>(at(x, y)); });
  }
  const int rows = sampling == kJpeg420 ? 2 : 1;
  const JpegPlane shape(ycc.width / 2, (ycc.height + rows - 1) / rows, 8);
  return make_image(shape, 8, [&](int x, int y) {
    const int upper = rows * y, lower = std::min(upper + rows, ycc.height) - 1;
    const int sum =
        at(2 * x, upper) + at(2 * x + 1, upper) + at(2 * x, lower) + at(2 * x + 1, lower);
    return static_cast<uint8_t>((sum + 1 + x % 2) / 4);
  });
}

JpegBlock jpeg_dct(const JpegPlane& plane, int left, int top) {
  JpegBlock block;
  for (int y = 0; y < 8; ++y) {
    const uint8_t* row = &plane(0, std::min(top + y, plane.height - 1));
    for (int x = 0; x < 8; ++x) block[8 * y + x] = row[std::min(left + x, plane.width - 1)] - 128;
  }
  return transform_rows(transform_rows(block, kBasisBits - kFractionBits), kBasisBits);
}

JpegQuantizer::JpegQuantizer(std::span<const uint16_t, 64> steps) {
  for (int n = 0; n < 64; ++n) {
    const int step = std::max<int>(steps[n], 1);
    reciprocals_[n] = ((1 << kReciprocalBits) + step / 2) / step;
  }
}

JpegBlock JpegQuantizer::operator()(JpegBlock block) const {
  for (int n = 0; n < 64; ++n) {
    block[n] = rounded(block[n] * reciprocals_[n], kReciprocalBits + kFractionBits);
  }
  return block;
}

}  // namespace ifp::model
