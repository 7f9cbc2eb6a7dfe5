#include "tb/calibration/least_squares.h"

#include <Eigen/QR>
#include <unsupported/Eigen/LevenbergMarquardt>

namespace ifp::calibration {
namespace {

Eigen::VectorXd to_eigen(const Vector& vector) {
  return Eigen::VectorXd::Map(vector.data(), std::ssize(vector));
}

Vector from_eigen(const Eigen::VectorXd& vector) { return {vector.begin(), vector.end()}; }

struct Problem : Eigen::DenseFunctor<double> {
  Problem(std::function<Vector(const Vector&)> function, const Vector& start)
      : DenseFunctor(start.size(), function(start).size()), residuals(std::move(function)) {}

  int operator()(const InputType& unknowns, ValueType& out) const {
    out = to_eigen(residuals(from_eigen(unknowns)));
    return 0;
  }

  std::function<Vector(const Vector&)> residuals;
};

}  // namespace

void LeastSquares::add(const Vector& weights, double value) {
  weights_.insert(weights_.end(), weights.begin(), weights.end());
  values_.push_back(value);
}

Vector LeastSquares::solve() const {
  const Eigen::MatrixXd weights =
      Eigen::MatrixXd::Map(weights_.data(), weights_.size() / values_.size(), values_.size())
          .transpose();
  return from_eigen(weights.colPivHouseholderQr().solve(to_eigen(values_)));
}

Vector minimise(const std::function<Vector(const Vector&)>& residuals, const Vector& start) {
  Eigen::NumericalDiff<Problem> problem(Problem(residuals, start));
  Eigen::LevenbergMarquardt solver(problem);
  solver.setMaxfev(200 * std::ssize(start));
  Eigen::VectorXd unknowns = to_eigen(start);
  solver.minimize(unknowns);
  return from_eigen(unknowns);
}

}  // namespace ifp::calibration
