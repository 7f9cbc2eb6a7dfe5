#include "model/pipeline/csc.h"

#include <gtest/gtest.h>

#include "tests/support/stage_check.h"

namespace ifp::test {
namespace {

TEST(CscRtl, MatchesTheModel) {
  StageCheck check("csc");
  for (int frame = 0; frame < 100; ++frame) {
    const Settings settings = check.random.settings("csc");
    const ColorImage input = check.random.color(10);
    check.frame(settings, input, model::csc(input, settings.csc));
  }
}

}  // namespace
}  // namespace ifp::test
