#include "model/pipeline/pattern.h"

#include <gtest/gtest.h>

#include "tests/support/stage_check.h"

namespace ifp::test {
namespace {

TEST(PatternRtl, MatchesTheModel) {
  StageCheck check("pattern");
  for (int frame = 0; frame < 160; ++frame) {
    Settings settings = check.random.settings("pattern");
    settings.pattern.select = frame % 16;
    const BayerImage input = check.random.bayer(14);
    check.frame(settings, input, model::pattern(input, settings.pattern));
  }
}

}  // namespace
}  // namespace ifp::test
