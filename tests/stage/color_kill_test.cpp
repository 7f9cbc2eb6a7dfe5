#include "model/pipeline/color_kill.h"

#include <gtest/gtest.h>

#include "tests/support/stage_check.h"

namespace ifp::test {
namespace {

TEST(ColorKillRtl, MatchesTheModel) {
  StageCheck check("color_kill");
  for (int frame = 0; frame < 100; ++frame) {
    const Settings settings = check.random.settings("color_kill");
    const ColorImage input = check.random.color(10);
    check.frame(settings, input, model::color_kill(input, settings.color_kill));
  }
}

}  // namespace
}  // namespace ifp::test
