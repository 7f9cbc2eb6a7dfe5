#include "model/firmware/geometry.h"

#include "model/common/mesh.h"

namespace ifp::firmware {
namespace {

// A smaller cell of the tone grid holds too few samples for a steady histogram.
constexpr int kSmallestCell = 48;

int32_t divide_rounding(int32_t dividend, int32_t divisor) {
  return (dividend + divisor / 2) / divisor;
}

void fit_tone_grid(AltmSettings& altm, int width, int height) {
  const int cell = std::max({kSmallestCell, width / kMeshColumns, height / kMeshRows});
  const int columns = std::clamp<int>(divide_rounding(width, cell), 1, kMeshColumns);
  const int rows = std::clamp<int>(divide_rounding(height, cell), 1, kMeshRows);
  altm.last_column = columns - 1;
  altm.last_row = rows - 1;
  altm.step_x = divide_rounding(columns << 16, width);
  altm.step_y = divide_rounding(rows << 16, height);
  altm.strength = grid_strength(altm, width, height, 256);
}

// Five equal zones, centred. There is at least one sample for each.
void fit_zones(int samples, uint16_t& start, uint16_t& size) {
  size = std::max(samples / 5, 1);
  start = std::max(samples - 5 * size, 0) / 2;
}

}  // namespace

void fit_geometry(Settings& settings, int width, int height) {
  settings.capture.width = width;
  settings.capture.height = height;
  fit_view(settings, {0, 0, width, height}, width, height);

  // An even width keeps each 2x2 block inside one bar.
  settings.pattern.bar_width = 2 * divide_rounding(width, 16);
  if (7 * settings.pattern.bar_width >= width) settings.pattern.bar_width -= 2;
  settings.pattern.ramp_step = 0xFFFFF / (width - 1) + 1;
  settings.pattern.fade_step = 0x7FFFF / (height - 1) + 1;

  settings.shading.step_x = saturate(divide_rounding((kMeshColumns - 1) << 16, width - 1), 16);
  settings.shading.step_y = saturate(divide_rounding((kMeshRows - 1) << 16, height - 1), 16);

  fit_tone_grid(settings.altm, width, height);

  StatisticsSettings& statistics = settings.statistics;
  fit_zones((width + 2) / 4, statistics.zones_left, statistics.zone_width);
  fit_zones(height / 2, statistics.zones_top, statistics.zone_height);
  statistics.band_height = (height / 2 + 31) / 32;
}

void fit_view(Settings& settings, const Rectangle& crop, int width, int height) {
  const auto word = [](int value) { return static_cast<uint16_t>(value); };
  settings.crop = {1, word(crop.left), word(crop.top), word(crop.width), word(crop.height)};
  settings.scale = {1, word(crop.width), word(crop.height), word(width), word(height)};
}

uint16_t grid_strength(const AltmSettings& settings, int width, int height, int32_t local_gain) {
  const int32_t cells = (settings.last_column + 1) * (settings.last_row + 1);
  return saturate(divide_rounding((local_gain << 13) * cells, (width + 3) / 4 * height), 16);
}

}  // namespace ifp::firmware
