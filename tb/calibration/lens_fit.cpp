#include "tb/calibration/lens_fit.h"

#include <algorithm>
#include <cmath>

#include "model/firmware/geometry.h"
#include "model/pipeline/shading.h"
#include "tb/calibration/least_squares.h"

namespace ifp::calibration {
namespace {

using firmware::Lens;
using TileLevels = std::vector<std::array<double, 4>>;

constexpr double kDimmest = 32;

// Large enough for noise to average out.
std::vector<Area> tiles_of(const Capture& capture) {
  return capture.tiles(std::max(capture.image.width / 32, 8));
}

TileLevels levels_of(const Capture& capture) {
  TileLevels levels;
  for (const Area& area : tiles_of(capture)) {
    const auto [a, b, c, d] = capture.read(area);
    levels.push_back({a.signal, b.signal, c.signal, d.signal});
  }
  return levels;
}

// Summed over the flats, after the chip's own mesh and stage.
TileLevels corrected_levels(const std::vector<Capture>& flats, const Lens& lens) {
  const BayerImage& shape = flats[0].image;
  Settings settings;
  firmware::fit_geometry(settings, shape.width, shape.height);
  firmware::fit_shading(settings.shading, shape.width, shape.height, lens, 0);
  // In 16ths of a code, which leaves room for the stage's highest gain.
  const BayerImage signal = make_image(shape, 20, [&](int x, int y) -> int32_t {
    double sum = 0;
    for (const Capture& flat : flats) sum += flat.code(x, y) - flat.black;
    return std::lround(std::max(16 * sum / flats.size(), 0.0));
  });
  return levels_of({model::shading(signal, settings.shading)});
}

}  // namespace

void check_flat(const Capture& flat) {
  std::vector<Reading> readings;
  for (const Area& area : tiles_of(flat))
    std::ranges::copy(flat.read(area), std::back_inserter(readings));

  // Many sensors clip below their highest code, which shows as a bright part that has lost its
  // noise.
  std::ranges::sort(readings, {}, &Reading::variance);
  const Reading typical = readings[readings.size() * 3 / 4];
  const bool has_noise = typical.variance > std::pow(4096.0 / (1 << flat.image.bits), 2);
  for (const Reading& reading : readings) {
    const bool is_still =
        has_noise && reading.signal >= typical.signal && reading.variance < typical.variance / 10;
    if (reading.clipped || is_still)
      throw BadCapture("this flat field is clipped", "expose it less");
    if (reading.signal < kDimmest)
      throw BadCapture("part of this flat field is too dark", "expose it more");
  }
}

Lens fit_lens(const std::vector<Capture>& flats) {
  // What each term does to the flats, as the stage is linear in its gains. The falloff is last.
  const TileLevels plain = corrected_levels(flats, {});
  std::vector<TileLevels> with_term;
  for (int term = 0; term <= Lens::kShapeTerms; ++term) {
    Lens probe;
    for (int site = 0; site < 4; ++site) {
      if (term < Lens::kShapeTerms) probe.shape[site * Lens::kShapeTerms + term] = 1024;
      if (term == Lens::kShapeTerms) probe.falloff[site] = 1024;
    }
    with_term.push_back(corrected_levels(flats, probe));
  }

  Lens lens;
  for (int site = 0; site < 4; ++site) {
    const auto solve = [&](int terms) {
      LeastSquares equations;
      for (size_t tile = 0; tile < plain.size(); ++tile) {
        Vector weights;
        for (int term = 0; term < terms; ++term)
          weights.push_back(with_term[term][tile][site] - plain[tile][site]);
        weights.push_back(-plain[plain.size() / 2][site]);  // for the level that all should reach
        equations.add(weights, -plain[tile][site]);
      }
      return equations.solve();
    };
    const auto fixed = [](double value) {
      return std::lround(std::clamp(1024 * value, -32768.0, 32767.0));
    };
    Vector terms = solve(Lens::kShapeTerms + 1);
    // The falloff has no sign.
    if (terms[Lens::kShapeTerms] >= 0) {
      lens.falloff[site] = fixed(terms[Lens::kShapeTerms]);
    } else {
      terms = solve(Lens::kShapeTerms);
    }
    for (int term = 0; term < Lens::kShapeTerms; ++term)
      lens.shape[site * Lens::kShapeTerms + term] = fixed(terms[term]);
  }
  return lens;
}

double shading_error(const std::vector<Capture>& flats, const Lens& lens) {
  const TileLevels levels = corrected_levels(flats, lens);
  double worst = 0;
  for (int site = 0; site < 4; ++site) {
    double mean = 0;
    for (const auto& tile : levels) mean += tile[site] / levels.size();
    for (const auto& tile : levels) worst = std::max(worst, std::abs(tile[site] / mean - 1));
  }
  return worst;
}

}  // namespace ifp::calibration
