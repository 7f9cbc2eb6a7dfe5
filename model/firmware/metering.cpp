#include "model/firmware/metering.h"

#include <algorithm>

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

Stops weighted_mean(const Statistics& statistics, uint32_t zone_samples,
                    const Variables& variables) {
  uint32_t plain_sum = 0, sum = 0, weights = 0;
  // Against a light behind the subject, the middle counts for more.
  constexpr uint32_t kMiddleZones = 0b01110'01110'01110'00000;
  const int backlight = std::min<int>(variables.get(var::kUvcBacklightCompensationControl), 4);
  for (int zone = 0; zone < 25; ++zone) {
    const uint32_t level = statistics.zone_levels[zone] / zone_samples;
    const uint32_t weight = variables.get(var::kAeRuleAeWeightTable, zone)
                            << (kMiddleZones >> zone & 1) * backlight;
    plain_sum += level;
    sum += weight * level;
    weights += weight;
  }
  return weights != 0 ? sum / weights : plain_sum / 25;
}

}  // namespace

uint32_t sample_count(const Statistics& statistics) {
  uint32_t samples = 0;
  for (const uint32_t count : statistics.level_counts) samples += count;
  return samples;
}

Metering meter(const Statistics& statistics, const StatisticsSettings& settings,
               const Variables& variables) {
  const uint32_t samples = sample_count(statistics);
  return {.key = weighted_mean(statistics, settings.zone_width * settings.zone_height, variables),
          .shadows = level_of_rank(statistics, samples / 100),
          .highlights = level_of_rank(statistics, samples - samples / 256 - 1)};
}

}  // namespace ifp::firmware
