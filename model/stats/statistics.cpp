#include "model/stats/statistics.h"

#include <algorithm>

#include "model/common/dither.h"
#include "model/stats/stats_sampler.h"

namespace ifp::model {
namespace {

void measure_exposure(const Image<Sample>& samples, const StatisticsSettings& settings,
                      Statistics& out) {
  for (int y = 0; y < samples.height; ++y) {
    for (int x = 0; x < samples.width; ++x) {
      const auto [luma, red, green, blue] = samples(x, y);
      ++out.level_counts[std::max({red, green, blue}) / 64];
      if (const int band = y / settings.band_height; band < 32) out.band_levels[band] += luma;
      if (x < settings.zones_left || y < settings.zones_top) continue;
      const int column = (x - settings.zones_left) / settings.zone_width;
      const int row = (y - settings.zones_top) / settings.zone_height;
      if (column < 5 && row < 5) out.zone_levels[5 * row + column] += luma;
    }
  }
}

bool inside(const std::array<uint16_t, 4>& window, int x, int y) {
  const auto [left, top, right, bottom] = window;
  return x >= left && x < right && y >= top && y < bottom;
}

void measure_color(const Image<Sample>& samples, const StatisticsSettings& settings,
                   Statistics& out) {
  for (int y = 0; y < samples.height; ++y) {
    for (int x = 0; x < samples.width; ++x) {
      const auto [luma, red, green, blue] = samples(x, y);
      if (!inside(settings.included, x, y) || inside(settings.excluded, x, y)) continue;
      if (luma < settings.darkest || std::max({red, green, blue}) >= settings.clipped) continue;

      const auto bin = [&](int32_t from_centre, int axis) {
        return 8 + ((from_centre + dither(y * samples.width + x, axis) / 4) >> 6);
      };
      const int column = bin(red - blue - settings.warmth_centre, 0);
      const int row = bin(red + blue - 2 * green - settings.tint_centre, 1);
      if (column >= 0 && column < 16 && row >= 0 && row < 16) ++out.color_counts[16 * row + column];
    }
  }
}

}  // namespace

Statistics statistics(const BayerImage& in, const StatisticsSettings& settings) {
  const Image<Sample> samples = stats_sampler(in);
  Statistics out;
  measure_exposure(samples, settings, out);
  measure_color(samples, settings, out);
  return out;
}

}  // namespace ifp::model
