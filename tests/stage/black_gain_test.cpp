#include "model/pipeline/black_gain.h"

#include <gtest/gtest.h>

#include "tests/support/stage_check.h"

namespace ifp::test {
namespace {

TEST(BlackGainRtl, MatchesTheModel) {
  StageCheck check("black_gain");
  for (int frame = 0; frame < 100; ++frame) {
    const Settings settings = check.random.settings("black_gain");
    const BayerImage input = check.random.bayer(20);
    check.frame(settings, input, model::black_gain(input, settings.black_gain));
  }
}

}  // namespace
}  // namespace ifp::test
