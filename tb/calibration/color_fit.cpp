#include "tb/calibration/color_fit.h"

#include <algorithm>
#include <cmath>

#include "model/firmware/color_matrix.h"
#include "model/firmware/light_estimate.h"
#include "tb/calibration/least_squares.h"

namespace ifp::calibration {
namespace {

using firmware::kDaylightMireds;
using firmware::kMiredsPerStop;
using quality::Matrix;
using quality::Rgb;

// White clips first and black holds flare.
constexpr std::array kMiddleGreys = {kFirstGrey + 1, kFirstGrey + 2, kFirstGrey + 3};

// Lights that are nearer than this share a matrix.
constexpr double kDistinctMireds = 30;

double warmth(const std::array<double, 2>& gains) { return std::log2(gains[1] / gains[0]); }

// On the chip's own scale, as that is what it interpolates by.
double mireds_of(const ChartShot& shot, const firmware::Variables& variables) {
  const double daylight = warmth({1.0 * variables.get(var::kIfpAwbDaylightGains, 0),
                                  1.0 * variables.get(var::kIfpAwbDaylightGains, 1)});
  return std::clamp(kDaylightMireds + kMiredsPerStop * (warmth(shot.gains()) - daylight), 50.0,
                    600.0);
}

// For each unclipped patch, a difference in Lab that is stretched to the length of its CIEDE2000.
void add_errors(const ChartShot& shot, const Matrix& matrix, double log_exposure, Vector& errors) {
  const auto [red, blue] = shot.gains();
  const int grey = kMiddleGreys[1];
  const double scale =
      std::exp(log_exposure) * quality::rgb_of(kChartColors[grey])[1] / shot.colors[grey][1];
  for (int n = 0; n < kPatches; ++n) {
    if (shot.clipped[n]) continue;
    const Rgb& raw = shot.colors[n];
    const Rgb balanced = {scale * red * raw[0], scale * raw[1], scale * blue * raw[2]};
    const quality::Lab &wanted = kChartColors[n],
                       got = quality::lab_of(quality::times(matrix, balanced));
    const double plain = std::hypot(got[0] - wanted[0], got[1] - wanted[1], got[2] - wanted[2]);
    const double stretch = quality::ciede2000(got, wanted) / (plain + 1e-9);
    for (int c = 0; c < 3; ++c) errors.push_back(stretch * (got[c] - wanted[c]));
  }
}

// From the six terms off the diagonal. Each row sums to 1, so grey stays grey.
Matrix matrix_of(const double* terms) {
  return {1 - terms[0] - terms[1], terms[0], terms[1], terms[2],
          1 - terms[2] - terms[3], terms[3], terms[4], terms[5],
          1 - terms[4] - terms[5]};
}

void set_daylight_gains(const std::vector<ChartShot>& shots, firmware::Variables& variables) {
  const ChartShot& anchor = *std::ranges::min_element(shots, {}, [](const ChartShot& shot) {
    return std::pair(!shot.kelvin, shot.kelvin ? std::abs(1e6 / *shot.kelvin - kDaylightMireds)
                                               : warmth(shot.gains()));
  });
  const double stops =
      anchor.kelvin ? (1e6 / *anchor.kelvin - kDaylightMireds) / kMiredsPerStop : 0;
  for (int n = 0; n < 2; ++n) {
    const double gain = anchor.gains()[n] * std::exp2(n == 0 ? stops / 2 : -stops / 2);
    variables.set(var::kIfpAwbDaylightGains, std::lround(std::clamp(1024 * gain, 1.0, 65535.0)), n);
  }
}

// The coolest light, the warmest, and the one that is furthest from both; in that order of need.
Vector choose_nodes(const Vector& mireds) {
  const auto [coolest, warmest] = std::ranges::minmax(mireds);
  if (warmest - coolest < kDistinctMireds) return {coolest};
  const auto clearance = [low = coolest, high = warmest](double light) {
    return std::min(light - low, high - light);
  };
  const double middle = std::ranges::max(mireds, {}, clearance);
  if (clearance(middle) < kDistinctMireds) return {coolest, warmest};
  return {coolest, middle, warmest};
}

Matrix interpolated(const Vector& unknowns, const Vector& nodes, double mireds) {
  if (nodes.size() == 1) return matrix_of(unknowns.data());
  const size_t from = mireds > nodes[1] ? 1 : 0;
  const double fraction = (mireds - nodes[from]) / (nodes[from + 1] - nodes[from]);
  std::array<double, 6> terms;
  for (int n = 0; n < 6; ++n)
    terms[n] = std::lerp(unknowns[6 * from + n], unknowns[6 * from + 6 + n], fraction);
  return matrix_of(terms.data());
}

void set_matrix(firmware::Variables& variables, Variable<int16_t, 9> variable,
                const Matrix& matrix) {
  for (int row = 0; row < 3; ++row) {
    int diagonal = 1024;
    for (const int column : {(row + 1) % 3, (row + 2) % 3}) {
      const int term = std::lround(1024 * std::clamp(matrix[3 * row + column], -3.4, 3.4));
      variables.set(variable, term, 3 * row + column);
      diagonal -= term;
    }
    variables.set(variable, diagonal, 4 * row);
  }
}

}  // namespace

std::array<double, 2> ChartShot::gains() const {
  // The greys are not quite neutral.
  Rgb sum{};
  for (const int n : kMiddleGreys) {
    for (int c = 0; c < 3 && !clipped[n]; ++c)
      sum[c] += colors[n][c] / quality::rgb_of(kChartColors[n])[c];
  }
  return {sum[1] / sum[0], sum[1] / sum[2]};
}

ChartShot read_chart(const Capture& capture, const PatchAreas& areas, const Capture* flat) {
  const BayerImage& image = capture.image;
  const Area middle = {{image.width / 2.0, image.height / 2.0}, image.height / 16.0};
  const auto at_middle = flat != nullptr ? flat->read(middle) : std::array<Reading, 4>{};
  ChartShot shot{};
  for (int n = 0; n < kPatches; ++n) {
    const auto [x, y] = areas[n].centre;
    if (!(x >= 0 && y >= 0 && x < image.width && y < image.height && areas[n].reach >= 2))
      throw BadCapture("a patch of the chart is outside the frame or too small",
                       "check --corners and their order, or move closer");
    const std::array<Reading, 4> readings = capture.read(areas[n]);
    const auto shaded = flat != nullptr ? flat->read(areas[n]) : at_middle;
    for (const Site site : {kRed, kGreenR, kGreenB, kBlue}) {
      const double lens = flat != nullptr ? shaded[site].signal / at_middle[site].signal : 1;
      shot.colors[n][channel_of(site)] += readings[site].signal / lens / (is_green(site) ? 2 : 1);
      shot.clipped[n] |= readings[site].clipped;
    }
  }
  if (std::ranges::count(shot.clipped, true) > 6 || shot.clipped[kMiddleGreys[1]])
    throw BadCapture("too much of the chart is clipped", "expose it less");
  if (std::ranges::min(shot.colors[kMiddleGreys[2]]) < 4)
    throw BadCapture("the chart's greys are nearly black", "expose it more, or check --black");
  if (!(likeness(shot.colors) >= kLeastLikeness))
    throw BadCapture("the patches do not have a ColorChecker's colours",
                     "check --corners and --bayer");
  return shot;
}

void fit_color(const std::vector<ChartShot>& shots, firmware::Variables& variables) {
  set_daylight_gains(shots, variables);
  Vector mireds;
  for (const ChartShot& shot : shots) mireds.push_back(mireds_of(shot, variables));
  const Vector nodes = choose_nodes(mireds);

  // Six terms for each matrix, and then an exposure for each shot.
  const Vector best = minimise(
      [&](const Vector& unknowns) {
        Vector errors;
        for (size_t n = 0; n < shots.size(); ++n) {
          add_errors(shots[n], interpolated(unknowns, nodes, mireds[n]),
                     unknowns[6 * nodes.size() + n], errors);
        }
        return errors;
      },
      Vector(6 * nodes.size() + shots.size(), -0.1));

  constexpr std::array kMatrices = {var::kIfpColorMatrixWarm, var::kIfpColorMatrixMiddle,
                                    var::kIfpColorMatrix};
  for (int slot = 0; slot < 3; ++slot) variables.set(var::kIfpColorMatrixKelvins, 0, slot);
  for (size_t n = 0; n < nodes.size(); ++n) {
    const int slot = n == 0 ? 2 : n + 1 == nodes.size() ? 0 : 1;
    set_matrix(variables, kMatrices[slot], matrix_of(&best[6 * n]));
    variables.set(var::kIfpColorMatrixKelvins, std::lround(1e6 / nodes[n]), slot);
  }
}

ColorError color_error(const ChartShot& shot, const firmware::Variables& variables) {
  ColorError error = {.kelvin = static_cast<int>(std::lround(1e6 / mireds_of(shot, variables)))};
  Matrix matrix;
  std::ranges::transform(firmware::matrix_for_light(error.kelvin, variables), matrix.begin(),
                         [](int term) { return term / 1024.0; });
  const auto errors_at = [&](const Vector& exposure) {
    Vector errors;
    add_errors(shot, matrix, exposure[0], errors);
    return errors;
  };
  const Vector errors = errors_at(minimise(errors_at, {-0.1}));
  for (size_t n = 0; n < errors.size(); n += 3) {
    const double difference = std::hypot(errors[n], errors[n + 1], errors[n + 2]);
    error.mean += 3 * difference / errors.size();
    error.worst = std::max(error.worst, difference);
  }
  return error;
}

}  // namespace ifp::calibration
