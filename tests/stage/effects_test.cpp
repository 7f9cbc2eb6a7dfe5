#include "model/output/effects.h"

#include <gtest/gtest.h>

#include "tests/support/stage_check.h"

namespace ifp::test {
namespace {

TEST(EffectsRtl, MatchesTheModel) {
  StageCheck check("effects");
  for (int frame = 0; frame < 300; ++frame) {
    Settings settings = check.random.settings("effects");
    settings.effects.effect = frame % 6;
    const ColorImage input = check.random.color(10);
    check.frame(settings, input, model::effects(input, settings.effects));
  }
}

}  // namespace
}  // namespace ifp::test
