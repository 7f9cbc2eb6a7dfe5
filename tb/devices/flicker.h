// A lamp on the mains, which brightens twice in each cycle.
#pragma once

#include <cmath>
#include <numbers>

namespace ifp::tb {

struct Flicker {
  double mains_hz = 0;
  double depth = 0;

  // The mean of 1 + depth cos(2 pi 2f t) over the `length` seconds before `end`.
  double mean(double end, double length) const {
    if (depth == 0) return 1;
    const double radians_per_second = 4 * std::numbers::pi * mains_hz;
    const double half_angle = radians_per_second * length / 2;
    const double smoothing = half_angle == 0 ? 1 : std::sin(half_angle) / half_angle;
    return 1 + depth * smoothing * std::cos(radians_per_second * end - half_angle);
  }
};

}  // namespace ifp::tb
