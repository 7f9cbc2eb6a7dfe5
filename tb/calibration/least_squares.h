#pragma once

#include <functional>
#include <vector>

namespace ifp::calibration {

using Vector = std::vector<double>;

// Equations, each the weights of the unknowns and the value that their sum should have.
class LeastSquares {
 public:
  void add(const Vector& weights, double value);
  Vector solve() const;

 private:
  Vector weights_;
  Vector values_;
};

// From `start`, to a minimum of the sum of the squared residuals.
Vector minimise(const std::function<Vector(const Vector&)>& residuals, const Vector& start);

}  // namespace ifp::calibration
