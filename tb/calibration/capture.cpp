#include "tb/calibration/capture.h"

#include <algorithm>
#include <cmath>

namespace ifp::calibration {
namespace {

struct Moments {
  double mean = 0;
  double variance = 0;
};

// Of the values within four deviations. `step` is the quantum, under which a spread cannot be seen.
Moments robust_moments(std::vector<double> values, double step) {
  if (values.empty()) return {};
  std::ranges::sort(values);
  const size_t count = values.size();
  Moments moments = {values[count / 2],
                     std::pow((values[count * 5 / 6] - values[count / 6]) / 2, 2)};
  for (int pass = 0; pass < 3; ++pass) {
    const double limit = 4 * std::sqrt(moments.variance) + 2 * step;
    double kept = 0, sum = 0, squares = 0;
    for (const double value : values) {
      const double offset = value - moments.mean;
      if (std::abs(offset) > limit) continue;
      kept += 1;
      sum += offset;
      squares += offset * offset;
    }
    moments = {moments.mean + sum / kept, std::max(squares / kept - std::pow(sum / kept, 2), 0.0)};
  }
  return moments;
}

}  // namespace

std::array<Reading, 4> Capture::read(const Area& area) const {
  const auto span = [&](double centre, int size) {
    return std::pair(std::max<int>(std::ceil(centre - area.reach), 0),
                     std::min<int>(std::floor(centre + area.reach), size - 1));
  };
  const auto [left, right] = span(area.centre.x, image.width);
  const auto [top, bottom] = span(area.centre.y, image.height);

  // A second difference leaves noise, and drops the slope of the light.
  std::array<std::vector<double>, 4> codes, bends;
  for (int y = top; y <= bottom; ++y) {
    for (int x = left; x <= right; ++x) {
      codes[image.site(x, y)].push_back(code(x, y));
      if (y + 4 <= bottom)
        bends[image.site(x, y)].push_back(code(x, y) - 2 * code(x, y + 2) + code(x, y + 4));
    }
  }
  const double step = 4096.0 / (1 << image.bits);
  std::array<Reading, 4> readings;
  for (int site = 0; site < 4; ++site) {
    const double mean = robust_moments(codes[site], step).mean;
    const double variance = robust_moments(bends[site], step).variance / 6;
    readings[site] = {mean - black, variance, mean + 2 * std::sqrt(variance) > 0.99 * white};
  }
  return readings;
}

std::vector<Area> Capture::tiles(int columns) const {
  const int side = std::min({std::max(image.width / columns & ~1, 8), image.width, image.height});
  const int across = image.width / side, down = image.height / side;
  const auto centre = [&](int n, int count, int size) {
    const int first_pixel = n * (size - side) / std::max(count - 1, 1);
    return first_pixel + (side - 1) / 2.0;
  };
  std::vector<Area> areas;
  for (int row = 0; row < down; ++row) {
    for (int column = 0; column < across; ++column) {
      areas.push_back(
          {{centre(column, across, image.width), centre(row, down, image.height)}, side / 2.0});
    }
  }
  return areas;
}

}  // namespace ifp::calibration
