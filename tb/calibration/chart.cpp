#include "tb/calibration/chart.h"

#include <algorithm>
#include <cmath>

#include "tb/calibration/least_squares.h"

namespace ifp::calibration {
namespace {

// Of the distance between patches. It leaves room for lens distortion and blur.
constexpr double kReach = 0.2;

using Feature = std::array<double, kPatches>;

// Each with a mean of 0 and a length of 1, so that neither gains nor exposure matter.
std::array<Feature, 3> features(const std::array<quality::Rgb, kPatches>& colors) {
  // As flare and the filters' overlap do, this keeps the purest colours from dominating.
  quality::Rgb floor = {1e-9, 1e-9, 1e-9};
  for (const quality::Rgb& color : colors) {
    for (int c = 0; c < 3; ++c) floor[c] += std::max(color[c], 0.0) / kPatches / 4;
  }
  std::array<Feature, 3> out;
  for (int n = 0; n < kPatches; ++n) {
    const auto level = [&](int c) { return std::log(std::max(colors[n][c], 0.0) + floor[c]); };
    for (int c = 0; c < 3; ++c) out[c][n] = c == 1 ? level(1) : level(c) - level(1);
  }
  for (Feature& feature : out) {
    double mean = 0, squares = 1e-12;
    for (const double value : feature) mean += value / kPatches;
    for (const double value : feature) squares += std::pow(value - mean, 2);
    for (double& value : feature) value = (value - mean) / std::sqrt(squares);
  }
  return out;
}

}  // namespace

Perspective::Perspective(std::span<const Sighting> sightings) {
  const double tilts = sightings.size() >= 4 ? 1 : 0;
  LeastSquares equations;
  for (const auto& [on_grid, seen] : sightings) {
    const auto [u, v] = on_grid;
    equations.add({u, v, 1, 0, 0, 0, -tilts * u * seen.x, -tilts * v * seen.x}, seen.x);
    equations.add({0, 0, 0, u, v, 1, -tilts * u * seen.y, -tilts * v * seen.y}, seen.y);
  }
  terms_ = equations.solve();
}

Point Perspective::operator()(Point on_grid) const {
  const auto [u, v] = on_grid;
  const double depth = terms_[6] * u + terms_[7] * v + 1;
  return {(terms_[0] * u + terms_[1] * v + terms_[2]) / depth,
          (terms_[3] * u + terms_[4] * v + terms_[5]) / depth};
}

PatchAreas patch_areas(const Perspective& view) {
  PatchAreas areas;
  for (int row = 0; row < kChartRows; ++row) {
    for (int column = 0; column < kChartColumns; ++column) {
      const Point centre = view({1.0 * column, 1.0 * row});
      const auto distance = [&](Point other) {
        return std::hypot(other.x - centre.x, other.y - centre.y);
      };
      areas.push_back({centre, std::min(distance(view({column + kReach, 1.0 * row})),
                                        distance(view({1.0 * column, row + kReach})))});
    }
  }
  return areas;
}

PatchAreas patch_areas(const std::array<Point, 4>& corners) {
  const Sighting sightings[] = {
      {{0, 0}, corners[0]}, {{5, 0}, corners[1]}, {{0, 3}, corners[2]}, {{5, 3}, corners[3]}};
  return patch_areas(Perspective(sightings));
}

double likeness(const std::array<quality::Rgb, kPatches>& colors) {
  static const std::array<Feature, 3> kExpected = [] {
    std::array<quality::Rgb, kPatches> reference;
    std::ranges::transform(kChartColors, reference.begin(), quality::rgb_of);
    return features(reference);
  }();
  const std::array<Feature, 3> seen = features(colors);
  double worst = 1;
  for (int c = 0; c < 3; ++c) {
    double correlation = 0;
    for (int n = 0; n < kPatches; ++n) correlation += seen[c][n] * kExpected[c][n];
    worst = std::min(worst, correlation);
  }
  return worst;
}

}  // namespace ifp::calibration
