#include "model/pipeline/defect.h"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <limits>
#include <optional>

#include "model/common/fixed.h"
#include "model/common/log2.h"
#include "model/common/pixel_map.h"

namespace ifp::model {
namespace {

constexpr int32_t kMarked = 0;  // both as a value and as a level

// The nearest pixels of the same colour lie at these offsets and at their opposites.
struct Axis {
  int dx;
  int dy;
};
constexpr std::array<Axis, 4> kAxes = {{{2, 0}, {0, 2}, {2, 2}, {2, -2}}};

// Every decision is taken on levels, so that it holds at any brightness. A level is in stops,
// U5.4, and linear within each stop.
int16_t level_of(int32_t value, const DefectSettings& settings) {
  const int32_t level = 16 + straight_log2(value - settings.pedestal + settings.noise_floor, 4);
  return value == kMarked ? kMarked : level;
}

// Where stuck pixels lie: within the noise of black, or in the top sixteenth of the sensor's range.
int32_t rail_of(int sign, const DefectSettings& settings) {
  if (sign > 0) return 16 * settings.sensor_bits + 14;
  return level_of(settings.pedestal + settings.noise_floor / 2, settings);
}

using Levels = Mirrored<int16_t>;

// How far the adjacent pixels (left, right, above, below) rise over their own colour on either
// side. A lens spreads real detail on to them; a defect leaves them flat.
std::array<int32_t, 4> adjacent_rises(const Levels& levels, int x, int y) {
  const auto at = [&](int dx, int dy) { return levels(x + dx, y + dy); };
  const auto beside = [&](int dx) { return at(dx, 0) - ((at(dx, -2) + at(dx, 2)) >> 1); };
  const auto over = [&](int dy) { return at(0, dy) - ((at(-2, dy) + at(2, dy)) >> 1); };
  return {beside(-1), beside(1), over(-1), over(1)};
}

struct TopTwo {
  int32_t first;
  int32_t second;

  void add(int32_t value) {
    second = std::max(second, std::min(first, value));
    first = std::max(first, value);
  }
};

// `sign` is 1 for the brightest of the nearest pixels of the same colour, and -1 for the darkest.
TopTwo rivals_of(const Levels& levels, int x, int y, int sign) {
  constexpr int32_t kLowest = std::numeric_limits<int32_t>::min();
  TopTwo rivals{kLowest, kLowest};
  for (const auto [dx, dy] : kAxes) {
    rivals.add(sign * levels(x + dx, y + dy));
    rivals.add(sign * levels(x - dx, y - dy));
  }
  return rivals;
}

// `sign` is 1 to look for a hot pixel and -1 for a dead one.
bool stands_out(const Levels& levels, int x, int y, int sign, const DefectSettings& settings) {
  const int32_t level = sign * levels(x, y);
  const TopTwo rivals = rivals_of(levels, x, y, sign);
  const int32_t spread = rivals.second + rivals_of(levels, x, y, -sign).second;

  TopTwo support{0, 0};
  for (const int32_t rise : adjacent_rises(levels, x, y)) support.add(sign * rise);

  // Texture throws up real outliers, but seldom one just where a stuck pixel would be.
  const int32_t threshold = sign > 0 ? settings.hot_threshold : settings.dead_threshold;
  const int32_t full_margin = threshold + 2 * support.second + (spread >> 1);
  const int32_t margin = level >= sign * rail_of(sign, settings) ? full_margin >> 1 : full_margin;

  // One other pixel may be bad: an adjacent one, or one of the same colour. Both together are
  // the end of a line.
  const int32_t partner = std::min<int32_t>(support.first, settings.partner_limit);
  return level > std::min(rivals.first + partner, rivals.second + support.first) + margin;
}

// The axis whose ends agree best, which also steers clear of a bad neighbour. Ends agree across a
// thin line as well as along it, so an axis gains when both adjacent pixels on it show a line.
std::optional<Axis> best_axis(const Levels& levels, int x, int y) {
  const auto [left, right, above, below] = adjacent_rises(levels, x, y);
  const std::array<int32_t, 4> line = {std::min(std::abs(left), std::abs(right)),
                                       std::min(std::abs(above), std::abs(below)), 0, 0};
  std::optional<Axis> best;
  int32_t lowest_cost = std::numeric_limits<int32_t>::max();
  for (size_t n = 0; n < kAxes.size(); ++n) {
    const int32_t from = levels(x - kAxes[n].dx, y - kAxes[n].dy);
    const int32_t to = levels(x + kAxes[n].dx, y + kAxes[n].dy);
    const int32_t cost = std::abs(to - from) - 2 * line[n];
    if (from != kMarked && to != kMarked && cost < lowest_cost) {
      best = kAxes[n];
      lowest_cost = cost;
    }
  }
  return best;
}

}  // namespace

BayerImage defect(const BayerImage& in, const DefectSettings& settings) {
  const Levels levels(in, 2, [&](int x, int y) { return level_of(in(x, y), settings); });
  const Image<uint8_t> is_bad = map_pixels(in, 1, [&](int x, int y) -> uint8_t {
    const int marked = levels(x, y) == kMarked;
    const int hot = stands_out(levels, x, y, 1, settings);
    const int dead = stands_out(levels, x, y, -1, settings);
    return (settings.mend_marked & marked) | (settings.mend_detected & (hot | dead));
  });

  return map_pixels(in, 20, [&](int x, int y) {
    const std::optional<Axis> axis = is_bad(x, y) ? best_axis(levels, x, y) : std::nullopt;
    if (!axis) return in(x, y);
    const auto [dx, dy] = *axis;
    return round_shift(in.mirrored(x - dx, y - dy) + in.mirrored(x + dx, y + dy), 1);
  });
}

}  // namespace ifp::model
