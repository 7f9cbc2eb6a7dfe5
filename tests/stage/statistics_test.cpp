#include "model/stats/statistics.h"

#include <gtest/gtest.h>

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

}  // namespace
}  // namespace ifp::test
