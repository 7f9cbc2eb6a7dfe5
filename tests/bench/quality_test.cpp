// The measures, against published values.

#include <gtest/gtest.h>

#include <cmath>
#include <numbers>

#include "tb/io/scene_file.h"
#include "tb/quality/color.h"
#include "tb/quality/fidelity.h"
#include "tb/quality/tmqi.h"
#include "tests/support/files.h"

namespace ifp::test {
namespace {

using namespace quality;

TEST(Quality, TmqiOfReinhardsCurveIsWhatAnotherImplementationGives) {
  if (!exists(reference_path("data/hdr"))) GTEST_SKIP() << "no HDR scenes";
  for (const auto& [name, index] : {std::pair{"Desk.exr", 0.963},
                                    {"Tree.exr", 0.963},
                                    {"st_peters_square_night_1k.hdr", 0.892},
                                    {"brown_photostudio_07_1k.hdr", 0.876},
                                    {"leadenhall_market_1k.hdr", 0.975},
                                    {"circus_arena_1k.hdr", 0.872}}) {
    const tb::Scene scene = tb::read_scene(reference_path("data/hdr") / name);
    EXPECT_NEAR(tmqi(scene, reinhard(scene)).index, index, 0.002) << name;
  }
}

TEST(Quality, PrimariesHaveTheirLabValues) {
  for (const auto& [rgb, lab] : {std::pair{Rgb{1, 1, 1}, Lab{100, 0, 0}},
                                 {{1, 0, 0}, {54.29, 80.81, 69.89}},
                                 {{0, 0, 1}, {29.57, 68.30, -112.03}}}) {
    for (int c = 0; c < 3; ++c) {
      EXPECT_NEAR(lab_of(rgb)[c], lab[c], 0.02);
      EXPECT_NEAR(rgb_of(lab)[c], rgb[c], 0.001);
    }
  }
  // The first pair of Sharma, Wu and Dalal.
  EXPECT_NEAR(ciede2000({50, 2.6772, -79.7751}, {50, 0, -82.7485}), 2.0425, 1e-3);
}

TEST(Quality, Mtf50OfAGaussianEdge) {
  constexpr double kBlur = 0.8;
  const auto distance = [](int x, int y) { return x - 32 - (y - 256) / 32.0; };
  const BayerImage edge = make_image(BayerImage(64, 512, 12), 12, [&](int x, int y) -> int32_t {
    return std::lround(2000 + 1000 * std::erf(distance(x, y) / kBlur / std::numbers::sqrt2));
  });
  EXPECT_NEAR(mtf50(edge, distance), std::sqrt(std::log(2) / 2) / std::numbers::pi / kBlur, 0.01);
}

}  // namespace
}  // namespace ifp::test
