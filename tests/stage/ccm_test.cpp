#include "model/pipeline/ccm.h"

#include <gtest/gtest.h>

#include "tests/support/stage_check.h"

namespace ifp::test {
namespace {

TEST(CcmRtl, MatchesTheModel) {
  StageCheck check("ccm");
  for (int frame = 0; frame < 100; ++frame) {
    const Settings settings = check.random.settings("ccm");
    const ColorImage input = check.random.color(12);
    check.frame(settings, input, model::ccm(input, settings.ccm));
  }
}

}  // namespace
}  // namespace ifp::test
