#include "model/pipeline/defect.h"

#include <gtest/gtest.h>

#include <cmath>

#include "model/common/fixed.h"
#include "tests/support/stage_check.h"

namespace ifp::test {
namespace {

// A rough surface with lines and bad pixels, so dense that they meet in every arrangement.
BayerImage flawed_frame(Random& random) {
  const BayerImage shape = random.bayer(20);
  const double light = std::exp2(random.uniform(0, 19));
  const double roughness = random.edgy(0, 100) / 100.0;
  const double flaws = random.uniform(1, 15) / 100.0;
  const int column = random.uniform(0, shape.width);
  const int row = random.uniform(0, shape.height);
  return make_image(shape, 20, [&](int x, int y) {
    double stops = roughness * random.normal() + (x == column || y == row ? 2 : 0);
    if (random.chance(flaws)) {
      if (random.chance(0.3)) return 0;
      stops += 3 * random.normal();
    }
    return saturate(std::llround(168 + light * std::exp2(stops)), 20);
  });
}

TEST(DefectRtl, MatchesTheModel) {
  StageCheck check("defect");
  for (int frame = 0; frame < 150; ++frame) {
    const Settings settings = check.random.settings("defect");
    const BayerImage input = frame % 2 == 0 ? check.random.bayer(20) : flawed_frame(check.random);
    check.frame(settings, input, model::defect(input, settings.defect));
  }
}

TEST(DefectRtl, MatchesTheModelAtTheDefaults) {
  StageCheck check("defect");
  Settings settings;
  for (int frame = 0; frame < 60; ++frame) {
    settings.defect.sensor_bits = check.random.uniform(12, 20);
    const BayerImage input = flawed_frame(check.random);
    check.frame(settings, input, model::defect(input, settings.defect));
  }
}

}  // namespace
}  // namespace ifp::test
