#include "model/output/perspective.h"

#include <gtest/gtest.h>

#include "model/firmware/as0260/perspective.h"
#include "tests/support/stage_check.h"

namespace ifp::test {
namespace {

TEST(PerspectiveRtl, MatchesTheModel) {
  StageCheck check("perspective");
  Random& random = check.random;
  for (int frame = 0; frame < 200; ++frame) {
    const int width = frame % 10 == 0 ? random.edgy(1024, 1920) : random.edgy(1, 60);
    const ColorImage input = random.color(10, width, frame == 1 ? 1088 : random.edgy(1, 12));
    Settings settings = random.settings("perspective");
    if (frame % 2 == 1) {
      const auto percentage = static_cast<int16_t>(random.uniform(-12'800, 12'800));
      settings.perspective = firmware::fit_perspective({.percentage = percentage}, input.height);
    }
    check.frame(settings, input, model::perspective(input, settings.perspective));
  }
}

}  // namespace
}  // namespace ifp::test
