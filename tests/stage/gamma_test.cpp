#include "model/pipeline/gamma.h"

#include <gtest/gtest.h>

#include "tests/support/stage_check.h"

namespace ifp::test {
namespace {

TEST(GammaRtl, MatchesTheModel) {
  StageCheck check("gamma");
  for (int frame = 0; frame < 100; ++frame) {
    const Settings settings = check.random.settings("gamma");
    const ColorImage input = check.random.color(12);
    check.frame(settings, input, model::gamma(input, settings.gamma));
  }
}

TEST(GammaRtl, MatchesTheModelOnEveryInput) {
  StageCheck check("gamma");
  const Settings settings = check.random.settings("gamma");
  const ColorImage input = make_image(ColorImage(64, 64, 12), 12, [](int x, int y) {
    const int value = 64 * y + x;
    return color_pixel(value, 4095 - value, value);
  });
  check.frame(settings, input, model::gamma(input, settings.gamma));
}

}  // namespace
}  // namespace ifp::test
