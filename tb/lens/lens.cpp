#include "tb/lens/lens.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace ifp::lens {
namespace {

constexpr double kDegree = std::numbers::pi / 180;

// The ray whose angle from the axis is the length of `tilt`.
Ray ray_of(const Point& tilt) {
  const double angle = std::hypot(tilt[0], tilt[1]),
               scale = angle > 0 ? std::sin(angle) / angle : 1;
  return {tilt[0] * scale, tilt[1] * scale, std::cos(angle)};
}

void rotate(double& from, double& towards, double degrees) {
  const double cosine = std::cos(degrees * kDegree), sine = std::sin(degrees * kDegree);
  const double moved = from * cosine - towards * sine;
  towards = from * sine + towards * cosine;
  from = moved;
}

}  // namespace

Lens::Lens(const Calibration& calibration) : calibration_(calibration) {
  constexpr double kStep = 0.05 * kDegree;
  const double limit = (calibration.fisheye ? 175 : 89) * kDegree;
  widest_angle_ = kStep;
  while (widest_angle_ < limit && radius(widest_angle_ + kStep) > radius(widest_angle_))
    widest_angle_ += kStep;
}

double Lens::radius(double angle) const {
  const auto& k = calibration_.distortion;
  if (calibration_.fisheye) {
    const double square = angle * angle;
    return angle * (1 + square * (k[0] + square * (k[1] + square * (k[2] + square * k[3]))));
  }
  const double ideal = std::tan(angle), square = ideal * ideal;
  return ideal * (1 + square * (k[0] + square * (k[1] + square * k[4]))) /
         (1 + square * (k[5] + square * (k[6] + square * k[7])));
}

Point Lens::project(const Ray& ray) const {
  const double off_axis = std::hypot(ray[0], ray[1]), angle = std::atan2(off_axis, ray[2]);
  const double held = std::min(angle, widest_angle_);
  const Point direction = off_axis > 0 ? Point{ray[0] / off_axis, ray[1] / off_axis} : Point{};
  const double reach = radius(held) + 8 * (angle - held);
  double x = reach * direction[0], y = reach * direction[1];

  if (!calibration_.fisheye) {
    const auto& k = calibration_.distortion;
    const double u = std::tan(held) * direction[0], v = std::tan(held) * direction[1];
    const double square = u * u + v * v;
    x += 2 * k[2] * u * v + k[3] * (square + 2 * u * u) + square * (k[8] + square * k[9]);
    y += k[2] * (square + 2 * v * v) + 2 * k[3] * u * v + square * (k[10] + square * k[11]);
  }
  return {calibration_.focal[0] * x + calibration_.skew * y + calibration_.centre[0],
          calibration_.focal[1] * y + calibration_.centre[1]};
}

// By Newton's method, from where an ideal lens of its kind would have it.
std::optional<Ray> Lens::trace(const Point& pixel) const {
  constexpr double kNudge = 1e-6;
  Point tilt;
  for (int n = 0; n < 2; ++n) tilt[n] = (pixel[n] - calibration_.centre[n]) / calibration_.focal[n];
  if (const double reach = std::hypot(tilt[0], tilt[1]); reach > 0) {
    const double angle =
        std::min(calibration_.fisheye ? reach : std::atan(reach), 0.9 * widest_angle_);
    for (double& part : tilt) part *= angle / reach;
  }

  for (int step = 0; step < 20; ++step) {
    const Point here = project(ray_of(tilt));
    const double dx = pixel[0] - here[0], dy = pixel[1] - here[1];
    if (std::hypot(dx, dy) < 1e-4) {
      if (std::hypot(tilt[0], tilt[1]) > widest_angle_) break;
      return ray_of(tilt);
    }
    const Point right = project(ray_of({tilt[0] + kNudge, tilt[1]}));
    const Point down = project(ray_of({tilt[0], tilt[1] + kNudge}));
    const double a = right[0] - here[0], b = down[0] - here[0];
    const double c = right[1] - here[1], d = down[1] - here[1];
    tilt[0] += kNudge * (d * dx - b * dy) / (a * d - b * c);
    tilt[1] += kNudge * (a * dy - c * dx) / (a * d - b * c);
  }
  return std::nullopt;
}

Ray turned(const Ray& ray, const Turn& turn) {
  auto [x, y, z] = ray;
  rotate(x, y, turn.roll);
  rotate(z, y, turn.pitch);
  rotate(z, x, turn.yaw);
  return {x, y, z};
}

}  // namespace ifp::lens
