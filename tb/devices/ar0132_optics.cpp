#include "tb/devices/ar0132_optics.h"

#include <algorithm>

namespace ifp::tb::ar0132 {
namespace {

using Matrix = std::array<std::array<double, 3>, 3>;

// The white balance and colour matrix that would undo the filters exactly.
constexpr std::array<double, 3> kWhiteBalance = {1.85, 1.0, 1.45};
constexpr Matrix kColorCorrection = {
    {{1.60, -0.46, -0.14}, {-0.28, 1.52, -0.24}, {0.00, -0.54, 1.54}}};

constexpr std::array<double, 4> kCornerFalloff = {0.36, 0.30, 0.31, 0.27};  // by Site

// Saturates any exposure, yet cannot overflow a float on its way there.
constexpr double kBrightest = 1e20;

constexpr Matrix scene_to_camera() {
  const Matrix& m = kColorCorrection;
  const auto cofactor = [&](int row, int column) {
    const int r1 = (row + 1) % 3, r2 = (row + 2) % 3;
    const int c1 = (column + 1) % 3, c2 = (column + 2) % 3;
    return m[r1][c1] * m[r2][c2] - m[r1][c2] * m[r2][c1];
  };
  double determinant = 0;
  for (int column = 0; column < 3; ++column) determinant += m[0][column] * cofactor(0, column);

  Matrix inverse{};
  for (int row = 0; row < 3; ++row) {
    for (int column = 0; column < 3; ++column) {
      inverse[row][column] = cofactor(column, row) / determinant / kWhiteBalance[row];
    }
  }
  return inverse;
}

int nearest_source(int index, int size, bool reversed, int source_size) {
  if (reversed) index = size - 1 - index;
  return static_cast<int>((index + 0.5) * source_size / size);
}

Image<float> project_every_pixel(const Scene& scene, const Window& window, double shading) {
  constexpr Matrix kFilters = scene_to_camera();
  const double centre_x = (window.width - 1) / 2.0;
  const double centre_y = (window.height - 1) / 2.0;
  const double corner_squared = centre_x * centre_x + centre_y * centre_y;

  Image<float> light(window.width, window.height, 0, window.order());
  for (int y = 0; y < light.height; ++y) {
    const int scene_y = nearest_source(y, light.height, window.flip, scene.height);
    for (int x = 0; x < light.width; ++x) {
      const auto& rgb = scene(nearest_source(x, light.width, window.mirror, scene.width), scene_y);
      const Site site = light.site(x, y);
      const auto& filter = kFilters[channel_of(site)];
      const double filtered = filter[0] * rgb[0] + filter[1] * rgb[1] + filter[2] * rgb[2];
      const double dx = x - centre_x, dy = y - centre_y;
      const double falloff = shading * kCornerFalloff[site] * (dx * dx + dy * dy) / corner_squared;
      light(x, y) = std::clamp(filtered / (1 + falloff), 0.0, kBrightest);
    }
  }
  return light;
}

}  // namespace

Image<float> project(const Scene& scene, const Window& window, double shading) {
  Window whole = window;
  whole.width *= window.step;
  whole.height *= window.step;
  Image<float> light = project_every_pixel(scene, whole, shading);
  if (window.step == 1) return light;

  // Every other pair is skipped, or averaged with the pair before it.
  return make_image(
      Image<float>(window.width, window.height, 0, light.order), 0, [&](int x, int y) {
        const auto at = [&](int right, int down) {
          return light(std::min(2 * x - x % 2 + right, light.width - 1),
                       std::min(2 * y - y % 2 + down, light.height - 1));
        };
        return window.binned ? (at(0, 0) + at(2, 0) + at(0, 2) + at(2, 2)) / 4 : at(0, 0);
      });
}

}  // namespace ifp::tb::ar0132
