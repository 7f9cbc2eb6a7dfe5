#include "model/output/scale.h"

#include <gtest/gtest.h>

#include "tests/support/stage_check.h"

namespace ifp::test {
namespace {

void check_scaling(StageCheck& check, int width, int height, int to_width, int to_height) {
  const ColorImage input = check.random.color(10, width, height);
  Settings settings;
  settings.scale = {check.random.chance(0.95), static_cast<uint16_t>(width),
                    static_cast<uint16_t>(height), static_cast<uint16_t>(to_width),
                    static_cast<uint16_t>(to_height)};
  check.frame(settings, input, model::scale(input, settings.scale));
}

TEST(ScaleRtl, MatchesTheModel) {
  StageCheck check("scale");
  for (int frame = 0; frame < 300; ++frame) {
    const int width = check.random.edgy(1, 60), height = check.random.edgy(1, 40);
    const int to_width = check.random.edgy(1, width);
    check_scaling(check, width, height, to_width, check.random.edgy(1, height));
  }
}

TEST(ScaleRtl, TakesTheLongestSidesAtAnyRatio) {
  StageCheck check("scale");
  for (const int to : {1, 2, 427, 1279, 1280}) {
    check_scaling(check, 1280, 3, to, 2);
    check_scaling(check, 3, 2048, 2, to);
  }
}

}  // namespace
}  // namespace ifp::test
