#include "model/pipeline/shading.h"

#include <gtest/gtest.h>

#include "tests/support/stage_check.h"

namespace ifp::test {
namespace {

TEST(ShadingRtl, MatchesTheModel) {
  StageCheck check("shading");
  for (int frame = 0; frame < 100; ++frame) {
    Settings settings = check.random.settings("shading");
    settings.shading.enable = frame % 8 != 0;
    const BayerImage input = check.random.bayer(20);
    check.frame(settings, input, model::shading(input, settings.shading));
  }
}

}  // namespace
}  // namespace ifp::test
