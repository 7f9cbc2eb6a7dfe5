// Holds a composite signal to NTSC-M or PAL-B/G, and its colour bars to their definition.
#pragma once

#include <gtest/gtest.h>

#include <complex>
#include <numbers>

#include "tb/devices/composite_decoder.h"

namespace ifp::test {

struct BarLevels {
  double luma;
  std::complex<double> chroma;  // U and V
};

// Over the middle of that bar, on one row.
inline BarLevels bar_levels(const tb::CompositeFrame& frame, int bar, int bars, int row) {
  BarLevels levels{};
  const int middle = 720 * (2 * bar + 1) / (2 * bars);
  for (int x = middle - 15; x < middle + 15; ++x) {
    const auto [luma, u, v] = frame.volts(x, row);
    levels.luma += luma / 30;
    levels.chroma += std::complex<double>(u, v) / 30.0;
  }
  return levels;
}

struct BarErrors {
  double level = 0;  // percent: of luma against white, or of chroma against its own size
  double degrees = 0;

  void add(const BarLevels& found, const BarLevels& wanted, double white) {
    level = std::max(level, 100 * std::abs(found.luma - wanted.luma) / white);
    const bool is_grey = std::abs(wanted.chroma) < 0.01;
    const double size = std::abs(wanted.chroma);
    level =
        std::max(level, 100 * std::abs(std::abs(found.chroma) - size) / (is_grey ? white : size));
    if (!is_grey)
      degrees = std::max(degrees,
                         std::abs(std::arg(found.chroma / wanted.chroma)) * 180 / std::numbers::pi);
  }
};

// Against 75% red, green and blue, on four rows of both fields around `row`.
inline BarErrors bar_errors(const tb::CompositeFrame& frame, int bars, double first_bar, int row,
                            bool set_up = true) {
  const bool pal = frame.measures.pal;
  const double white = pal ? 0.7 : 100.0 / 140, black = !pal && set_up ? 0.075 * white : 0;
  BarErrors errors;
  for (int bar = 0; bar < bars; ++bar) {
    const double lit = (bar == 0 ? first_bar : 0.75) * (white - black);
    const double red = lit * !(bar & 2), green = lit * !(bar & 4), blue = lit * !(bar & 1);
    const double luma = 0.299 * red + 0.587 * green + 0.114 * blue;
    for (int y = row; y < row + 4; ++y) {
      errors.add(bar_levels(frame, bar, bars, y),
                 {black + luma, {0.493 * (blue - luma), 0.877 * (red - luma)}}, white);
    }
  }
  return errors;
}

// The pulses of a frame's half lines, as the standards draw them.
inline std::vector<std::string> standard_pulses(bool pal) {
  using Run = std::tuple<int, int, const char*>;
  const std::vector<Run> ntsc = {
      {1, 3, "ee"},     {4, 6, "BB"},     {7, 9, "ee"},     {263, 263, "he"}, {264, 265, "ee"},
      {266, 266, "eB"}, {267, 268, "BB"}, {269, 269, "Be"}, {270, 271, "ee"}, {272, 272, "e-"}};
  const std::vector<Run> ccir = {
      {1, 2, "BB"},     {3, 3, "Be"},     {4, 5, "ee"},     {311, 312, "ee"}, {313, 313, "eB"},
      {314, 315, "BB"}, {316, 317, "ee"}, {318, 318, "e-"}, {623, 623, "he"}, {624, 625, "ee"}};
  std::vector<std::string> lines(pal ? 625 : 525, "h-");
  for (const auto& [first, last, pulses] : pal ? ccir : ntsc)
    std::fill(lines.begin() + first - 1, lines.begin() + last, pulses);
  return lines;
}

// The tolerances are those of SMPTE 170M and BT.470, or tighter.
inline void expect_standard_signal(const tb::CompositeMeasures& found, bool pal) {
  ASSERT_EQ(found.pal, pal);
  EXPECT_EQ(found.pulses, standard_pulses(pal));
  EXPECT_NEAR(found.line, pal ? 64 : 63.5556, 0.001);
  EXPECT_NEAR(found.line_sync, 4.7, 0.05);
  EXPECT_NEAR(found.equalising, pal ? 2.35 : 2.3, 0.05);
  EXPECT_NEAR(found.broad, pal ? 27.3 : 27.1, 0.05);
  EXPECT_NEAR(found.sync_level, pal ? -0.3 : -40.0 / 140, 0.003);
  EXPECT_NEAR(found.burst_start, pal ? 5.6 : 5.3, 0.1);
  EXPECT_NEAR(found.burst_length, pal ? 2.25 : 2.5, 0.1);
  EXPECT_NEAR(found.burst_size, pal ? 0.3 : 40.0 / 140, 0.005);
  EXPECT_NEAR(found.burst_swing, pal ? 45 : 0, 0.5);
  EXPECT_LT(found.burst_wander, 1);
}

}  // namespace ifp::test
