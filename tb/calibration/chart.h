// The 24 patches of a ColorChecker, row by row from dark skin to black.
#pragma once

#include <span>

#include "tb/calibration/capture.h"
#include "tb/quality/color.h"

namespace ifp::calibration {

inline constexpr int kChartColumns = 6, kChartRows = 4, kPatches = 24;
inline constexpr int kFirstGrey = 18;

// X-Rite's figures for charts made since November 2014.
inline constexpr std::array<quality::Lab, kPatches> kChartColors = {
    {{37.54, 14.37, 14.92},  {64.66, 19.27, 17.5},   {49.32, -3.82, -22.54},
     {43.46, -12.74, 22.72}, {54.94, 9.61, -24.79},  {70.48, -32.26, -0.37},
     {62.73, 35.83, 56.5},   {39.43, 10.75, -45.17}, {50.57, 48.64, 16.67},
     {30.1, 22.54, -20.87},  {71.77, -24.13, 58.19}, {71.51, 18.24, 67.37},
     {28.37, 15.42, -49.8},  {54.38, -39.72, 32.27}, {42.43, 51.05, 28.62},
     {81.8, 2.67, 80.41},    {50.63, 51.28, -14.12}, {49.57, -29.71, -28.32},
     {95.19, -1.03, 2.93},   {81.29, -0.57, 0.44},   {66.89, -0.75, -0.06},
     {50.76, -0.13, 0.14},   {35.63, -0.46, -0.48},  {20.64, 0.07, -0.46}}};

// A point of a flat grid, and where the picture has it.
struct Sighting {
  Point on_grid;
  Point seen;
};

class Perspective {
 public:
  // Fewer than four sightings give no vanishing points.
  explicit Perspective(std::span<const Sighting> sightings);

  Point operator()(Point on_grid) const;

 private:
  std::vector<double> terms_;
};

using PatchAreas = std::vector<Area>;

// The middle of each patch, for a grid with patch 1 at (0, 0) and patch 24 at (5, 3).
PatchAreas patch_areas(const Perspective& view);

// From the centres of patches 1, 6, 19 and 24.
PatchAreas patch_areas(const std::array<Point, 4>& corners);

// From -1 to 1: how well brightness, redness and blueness each follow the chart's, at worst.
double likeness(const std::array<quality::Rgb, kPatches>& colors);
inline constexpr double kLeastLikeness = 0.8;

}  // namespace ifp::calibration
