#include "model/pipeline/demosaic.h"

#include <gtest/gtest.h>

#include "tests/support/stage_check.h"

namespace ifp::test {
namespace {

TEST(DemosaicRtl, MatchesTheModel) {
  StageCheck check("demosaic");
  for (int frame = 0; frame < 100; ++frame) {
    const Settings settings = check.random.settings("demosaic");
    const BayerImage input = check.random.bayer(12);
    check.frame(settings, input, model::demosaic(input, settings.demosaic));
  }
}

// Only samples at the ends of the range take each sum to its full width.
TEST(DemosaicRtl, MatchesTheModelOnBlackAndWhiteNoise) {
  StageCheck check("demosaic");
  const Settings settings;
  for (int frame = 0; frame < 4; ++frame) {
    const BayerImage input =
        make_image(BayerImage(96, 96, 12, BayerOrder{frame}), 12,
                   [&](int, int) { return 4095 * check.random.uniform(0, 1); });
    check.frame(settings, input, model::demosaic(input, settings.demosaic));
  }
}

TEST(DemosaicRtl, MatchesTheModelOnNoiseAroundTheThreshold) {
  StageCheck check("demosaic");
  for (int frame = 0; frame < 20; ++frame) {
    const int noise = check.random.edgy(1, 1000);
    const int level = check.random.edgy(0, 4095 - noise);
    Settings settings;
    settings.demosaic.edge_threshold = noise;
    const BayerImage input = make_image(check.random.bayer(12), 12, [&](int, int) {
      return level + check.random.uniform(0, noise);
    });
    check.frame(settings, input, model::demosaic(input, settings.demosaic));
  }
}

TEST(DemosaicRtl, MatchesTheModelOnTheLongestLine) {
  StageCheck check("demosaic");
  const Settings settings;
  const BayerImage input = check.random.bayer(12, 1280, 16);
  check.frame(settings, input, model::demosaic(input, settings.demosaic));
}

}  // namespace
}  // namespace ifp::test
