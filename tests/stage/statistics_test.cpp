#include "model/stats/statistics.h"

#include <gtest/gtest.h>

#include "model/firmware/geometry.h"
#include "tests/support/stage_check.h"
#include "tests/support/statistics_check.h"

namespace ifp::test {
namespace {

TEST(StatisticsRtl, MatchesTheModel) {
  StageCheck check("statistics");
  Random& random = check.random;
  for (int frame = 0; frame < 300; ++frame) {
    Settings settings = random.settings("statistics");
    if (frame % 4 != 0) bring_within_reach(settings.statistics, random);
    const BayerImage input = frame % 10 == 1 ? random.bayer(20, 16, 80) : random.bayer(20);
    check.frame(settings, input, as_picture(model::statistics(input, settings.statistics)));
  }
}

TEST(StatisticsRtl, MatchesTheModelOnTheLongestSides) {
  StageCheck check("statistics");
  for (int frame = 0; frame < 8; ++frame) {
    const BayerImage input =
        frame % 2 == 0 ? check.random.bayer(20, 1280, 16) : check.random.bayer(20, 16, 2048);
    Settings settings;
    firmware::fit_geometry(settings, input.width, input.height);
    settings.statistics.darkest = 0;
    settings.statistics.excluded = {0, 0, static_cast<uint16_t>(check.random.uniform(2, 300)),
                                    static_cast<uint16_t>(check.random.uniform(2, 1000))};
    check.frame(settings, input, as_picture(model::statistics(input, settings.statistics)));
  }
}

}  // namespace
}  // namespace ifp::test
