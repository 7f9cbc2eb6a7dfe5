#include "tb/lens/panorama.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "model/common/pixel_map.h"

namespace ifp::lens {
namespace {

using Light = std::array<float, 3>;

Light light_along(const tb::Scene& panorama, const Ray& ray) {
  using std::numbers::pi;
  const double x = (std::atan2(ray[0], ray[2]) / (2 * pi) + 1.5) * panorama.width - 0.5;
  const double y = std::clamp(
      (std::atan2(ray[1], std::hypot(ray[0], ray[2])) / pi + 0.5) * panorama.height - 0.5, 0.0,
      panorama.height - 1.0);
  const int left = static_cast<int>(x), top = static_cast<int>(y);
  Light light;
  for (int c = 0; c < 3; ++c) {
    const auto along = [&](int row) {
      return std::lerp(double{panorama(left % panorama.width, row)[c]},
                       double{panorama((left + 1) % panorama.width, row)[c]}, x - left);
    };
    light[c] = static_cast<float>(
        std::lerp(along(top), along(std::min(top + 1, panorama.height - 1)), y - top));
  }
  return light;
}

}  // namespace

tb::Scene look_at(const tb::Scene& panorama, const Lens& lens, const Turn& turn, int width,
                  int height) {
  const Calibration& camera = lens.calibration();
  return map_pixels(Shape{width, height}, 0, [&](int x, int y) {
    const std::optional<Ray> ray = lens.trace(
        {(x + 0.5) * camera.width / width - 0.5, (y + 0.5) * camera.height / height - 0.5});
    return ray ? light_along(panorama, turned(*ray, turn)) : Light{};
  });
}

}  // namespace ifp::lens
