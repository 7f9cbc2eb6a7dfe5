#include "model/pipeline/aperture.h"

#include <gtest/gtest.h>

#include "tests/support/stage_check.h"

namespace ifp::test {
namespace {

TEST(ApertureRtl, MatchesTheModel) {
  StageCheck check("aperture");
  for (int frame = 0; frame < 100; ++frame) {
    const Settings settings = check.random.settings("aperture");
    const ColorImage input = check.random.color(12);
    check.frame(settings, input, model::aperture(input, settings.aperture));
  }
}

}  // namespace
}  // namespace ifp::test
