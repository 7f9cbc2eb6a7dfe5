// A straight grid as a lens would show it, and how straight a picture of it is. The geometry here
// is apart from that of `ifp warp`.
#pragma once

#include <cmath>
#include <functional>
#include <numbers>

#include "model/common/image.h"

namespace ifp::test {

// Of a 1280x720 camera with a focal length of 620 pixels, about its centre.
inline constexpr double kGridFocal = 620;
// Between lines, in focal lengths on the plane one unit ahead.
inline constexpr double kGridPitch = 0.125;

// From the ideal radius to the distorted one, each in focal lengths.
using Distortion = std::function<double(double)>;

inline double fisheye_radius(double ideal) {
  const double angle = std::atan(ideal);
  return angle * (1 - 0.018 * std::pow(angle, 2) + 0.004 * std::pow(angle, 4));
}

inline double barrel_radius(double ideal) {
  return ideal * (1 - 0.2 * std::pow(ideal, 2) + 0.03 * std::pow(ideal, 4));
}

// Soft bright lines on dark grey, from 0 to 1.
inline double grid_light(double x, double y, const Distortion& distortion) {
  const double u = (x - 639.5) / kGridFocal, v = (y - 359.5) / kGridFocal, seen = std::hypot(u, v);
  double low = 0, high = 3;
  for (int n = 0; n < 24; ++n)
    (distortion((low + high) / 2) < seen ? low : high) = (low + high) / 2;
  const auto line = [&](double along) {
    return std::exp(-std::pow(std::remainder(along * low / seen, kGridPitch) / 0.009, 2));
  };
  return 0.1 + 0.8 * std::max(line(u), line(v));
}

// The furthest that any line's middle lies from where a camera with no distortion and those focal
// lengths would have it, in pixels. It is measured halfway between the crossings.
inline double worst_bend(const ColorImage& picture, std::array<double, 2> focal, int& samples) {
  const std::array<int, 2> size = {picture.width, picture.height};
  double worst = 0;
  for (int axis = 0; axis < 2; ++axis) {
    const auto place = [&](int along, double pitches) {
      return (size[along] - 1) / 2.0 + pitches * kGridPitch * focal[along];
    };
    const int reach = static_cast<int>(kGridPitch * focal[axis] / 3);
    for (int line = -12; line <= 12; ++line) {
      for (int between = -12; between < 12; ++between) {
        const double due = place(axis, line);
        const int middle = static_cast<int>(std::lround(due));
        const int other = static_cast<int>(std::lround(place(1 - axis, between + 0.5)));
        if (middle < reach || middle + reach >= size[axis] || other < 0 || other >= size[1 - axis])
          continue;
        const auto luma = [&](int n) {
          return axis == 0 ? picture(n, other)[0] : picture(other, n)[0];
        };
        double weight = 0, moment = 0;
        for (int n = middle - reach; n <= middle + reach; ++n) {
          const double above = std::max(luma(n) - 0.15 * picture.max_value(), 0.0);
          weight += above;
          moment += above * n;
        }
        worst = std::max(worst, weight > 0 ? std::abs(moment / weight - due) : 99);
        ++samples;
      }
    }
  }
  return worst;
}

}  // namespace ifp::test
