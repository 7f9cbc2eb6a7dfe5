// Resampling for fit_scene. A lamp can be a million times brighter than the sky beside it, so the
// usual kernels with negative lobes would draw a black ring around it.
#include <algorithm>
#include <cmath>
#include <span>

#include "tb/io/scene_file.h"

namespace ifp::tb {
namespace {

using Light = std::array<float, 3>;
using Row = std::span<const Light>;

const Light& clamped(Row row, int index) {
  return row[std::clamp(index, 0, static_cast<int>(row.size()) - 1)];
}

// A tent filter that reaches one output pixel to each side.
Light average(Row row, double centre, double reach) {
  std::array<double, 3> sum{};
  double total = 0;
  for (int x = std::ceil(centre - reach); x <= centre + reach; ++x) {
    const double weight = std::max(0.0, 1 - std::abs(x - centre) / reach);
    for (int c = 0; c < 3; ++c) sum[c] += weight * clamped(row, x)[c];
    total += weight;
  }
  Light light;
  for (int c = 0; c < 3; ++c) light[c] = sum[c] / total;
  return light;
}

// The harmonic mean of two differences, or flat at a peak: this keeps a cubic monotonic.
double limited_slope(double before, double after) {
  return before * after > 0 ? 2 * before * after / (before + after) : 0;
}

Light interpolate(Row row, double position) {
  const int left = std::floor(position);
  const double t = position - left;
  Light light;
  for (int c = 0; c < 3; ++c) {
    const auto at = [&](int offset) -> double { return clamped(row, left + offset)[c]; };
    const double rise = at(1) - at(0);
    const double start = limited_slope(at(0) - at(-1), rise);
    const double end = limited_slope(rise, at(2) - at(1));
    const double value =
        at(0) + t * (start + t * (3 * rise - 2 * start - end + t * (start + end - 2 * rise)));
    light[c] = std::clamp(value, std::min(at(0), at(1)), std::max(at(0), at(1)));
  }
  return light;
}

// Resamples the middle of each row and writes it as a column, so two passes do both axes.
// `step` is source pixels per output pixel.
Scene resample_and_transpose(const Scene& scene, int length, double step) {
  double margin = (scene.width - length * step) / 2;
  if (step == 1) margin = std::floor(margin);  // a plain crop stays sharp

  Scene out(scene.height, length, scene.bits);
  for (int y = 0; y < scene.height; ++y) {
    const Row row(&scene(0, y), scene.width);
    for (int x = 0; x < length; ++x) {
      const double position = margin + (x + 0.5) * step - 0.5;
      out(y, x) = step >= 1 ? average(row, position, step) : interpolate(row, position);
    }
  }
  return out;
}

// Drops rows far outside the crop, which would swell a narrow scene in the first pass.
Scene middle_rows(const Scene& scene, int rows_needed) {
  const int margin = std::max(0, (scene.height - rows_needed) / 2);
  Scene out(scene.width, scene.height - 2 * margin, scene.bits);
  std::copy_n(&scene(0, margin), out.pixels.size(), out.pixels.begin());
  return out;
}

}  // namespace

Scene fit_scene(const Scene& scene, int width, int height) {
  if (scene.width == width && scene.height == height) return scene;
  const double step = std::min(static_cast<double>(scene.width) / width,
                               static_cast<double>(scene.height) / height);
  const int filter_reach = std::ceil(step) + 2;
  const Scene band = middle_rows(scene, std::ceil(height * step) + 2 * filter_reach);
  return resample_and_transpose(resample_and_transpose(band, width, step), height, step);
}

}  // namespace ifp::tb
