#include "model/firmware/metering.h"

#include <algorithm>

#include "model/common/fixed.h"

namespace ifp::firmware {
namespace {

constexpr Stops kBinWidth = kStop / 4;

// The level under which `rank` samples lie, taking each bin as evenly filled.
Stops level_of_rank(const Statistics& statistics, uint32_t rank) {
  Stops level = 0;
  for (const uint32_t count : statistics.level_counts) {
    if (rank < count) return level + rank * kBinWidth / count;
    rank -= count;
    level += kBinWidth;
  }
  return level;
}

struct Spread {
  Stops mean;
  int32_t variance;  // as Metering::busyness
};

int32_t square_eighths(Stops distance) {
  const int32_t eighths = round_shift(distance, 5);
  return eighths * eighths;
}

Spread spread_of_samples(const Statistics& statistics, uint32_t samples) {
  const auto average = [&](auto value_at) -> int32_t {
    uint32_t sum = 0;
    Stops level = kBinWidth / 2;
    for (const uint32_t count : statistics.level_counts) {
      if (count != 0) sum += count * value_at(level);
      level += kBinWidth;
    }
    return sum / std::max(samples, 1U);
  };
  const Stops mean = average([](Stops level) { return level; });
  return {mean, average([&](Stops level) { return square_eighths(level - mean); })};
}

Spread spread_of_zones(const Zones& zones) {
  Spread sums{};
  for (const Stops level : zones) sums.mean += level;
  const Stops mean = sums.mean / kZones;
  for (const Stops level : zones) sums.variance += square_eighths(level - mean);
  return {mean, sums.variance / kZones};
}

Stops weighted_mean(const Zones& zones, Stops plain_mean, const Variables& variables) {
  uint32_t sum = 0, weights = 0;
  // Against a light behind the subject, the middle counts for more.
  const int backlight = std::min<int>(variables.get(var::kUvcBacklightCompensationControl), 4);
  for (int zone = 0; zone < kZones; ++zone) {
    const uint32_t weight = variables.get(var::kAeRuleAeWeightTable, zone)
                            << (kMiddleZones >> zone & 1) * backlight;
    sum += weight * zones[zone];
    weights += weight;
  }
  return weights != 0 ? sum / weights : plain_mean;
}

}  // namespace

uint32_t sample_count(const Statistics& statistics) {
  uint32_t samples = 0;
  for (const uint32_t count : statistics.level_counts) samples += count;
  return samples;
}

Zones zone_means(const Statistics& statistics, const StatisticsSettings& settings) {
  const uint32_t samples = settings.zone_width * settings.zone_height;
  Zones zones;
  for (int zone = 0; zone < kZones; ++zone) zones[zone] = statistics.zone_levels[zone] / samples;
  return zones;
}

Metering meter(const Statistics& statistics, const StatisticsSettings& settings,
               const Variables& variables) {
  const uint32_t samples = sample_count(statistics);
  const Zones zones = zone_means(statistics, settings);
  const Spread overall = spread_of_samples(statistics, samples), between = spread_of_zones(zones);
  return {.key = weighted_mean(zones, between.mean, variables),
          .shadows = level_of_rank(statistics, samples / 100),
          .highlights = level_of_rank(statistics, samples - samples / 256 - 1),
          .mean = between.mean,
          .saturation = overall.mean - between.mean,
          .busyness = overall.variance - between.variance};
}

}  // namespace ifp::firmware
