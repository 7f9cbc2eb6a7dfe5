// Where rays fall in a camera's picture, by OpenCV's two models. x is right, y down and z ahead,
// and the top left pixel's centre is at 0, 0.
#pragma once

#include <array>
#include <filesystem>
#include <optional>

namespace ifp::lens {

using Point = std::array<double, 2>;
using Ray = std::array<double, 3>;

struct Calibration {
  int width = 0;
  int height = 0;
  Point focal{};
  Point centre{};
  double skew = 0;
  bool fisheye = false;
  // k1 to k4 for a fisheye; otherwise k1, k2, p1, p2, k3, k4, k5, k6 and s1 to s4.
  std::array<double, 12> distortion{};
};

// The YAML of OpenCV's calibration samples, or of ROS. Throws InputError.
Calibration read_calibration(const std::filesystem::path& path);

class Lens {
 public:
  explicit Lens(const Calibration& calibration);

  const Calibration& calibration() const { return calibration_; }
  // Beyond the angle at which the coefficients fold back, points go on outwards.
  Point project(const Ray& ray) const;
  // Empty outside the lens's image circle.
  std::optional<Ray> trace(const Point& pixel) const;

 private:
  // From the axis, in focal lengths, of a ray at that angle.
  double radius(double angle) const;

  Calibration calibration_;
  double widest_angle_ = 0;
};

// In degrees: to the right, down, and clockwise.
struct Turn {
  double yaw = 0;
  double pitch = 0;
  double roll = 0;
};

// A ray of a camera that has turned so, as the camera saw it before.
Ray turned(const Ray& ray, const Turn& turn);

}  // namespace ifp::lens
