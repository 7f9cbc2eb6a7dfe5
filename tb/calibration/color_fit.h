// White balance gains and colour matrices, from a ColorChecker under one light or several.
#pragma once

#include <optional>

#include "model/firmware/variables.h"
#include "tb/calibration/chart.h"

namespace ifp::calibration {

struct ChartShot {
  std::array<quality::Rgb, kPatches> colors;
  std::array<bool, kPatches> clipped;
  std::optional<int> kelvin;

  // Red and blue, for the middle greys.
  std::array<double, 2> gains() const;
};

// `flat`, if there is one, takes the lens out. Throws BadCapture if the areas hold no usable chart.
ChartShot read_chart(const Capture& capture, const PatchAreas& areas, const Capture* flat);

// Sets the daylight gains, the three matrices and their temperatures. If no shot names its light,
// the bluest is taken for 6500 K.
void fit_color(const std::vector<ChartShot>& shots, firmware::Variables& variables);

struct ColorError {
  int kelvin;  // that the chip would report
  double mean;
  double worst;
};

// CIEDE2000 over the unclipped patches, with the greys balanced and the best exposure.
ColorError color_error(const ChartShot& shot, const firmware::Variables& variables);

}  // namespace ifp::calibration
