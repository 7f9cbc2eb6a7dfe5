#include "model/pipeline/yuv_filter.h"

#include <gtest/gtest.h>

#include "tests/support/stage_check.h"

namespace ifp::test {
namespace {

TEST(YuvFilterRtl, MatchesTheModel) {
  StageCheck check("yuv_filter");
  for (int frame = 0; frame < 100; ++frame) {
    const Settings settings = check.random.settings("yuv_filter");
    const ColorImage input = check.random.color(10);
    check.frame(settings, input, model::yuv_filter(input, settings.yuv_filter));
  }
}

}  // namespace
}  // namespace ifp::test
