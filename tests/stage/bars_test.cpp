#include "model/output/bars.h"

#include "model/firmware/ap0100/television.h"
#include "tests/support/stage_check.h"

namespace ifp::test {
namespace {

TEST(BarsRtl, MatchesTheModel) {
  StageCheck check("bars");
  for (int frame = 0; frame < 60; ++frame) {
    Settings settings = check.random.settings("bars");
    const bool tall = frame % 20 == 0;
    const ColorImage input =
        tall ? check.random.color(10, 2, 2047) : check.random.color(10, 200, 3);
    if (frame % 2 != 0) settings.bars = firmware::fit_bars(kEiaSevenBars + frame / 2 % 4, 168, 3);
    check.frame(settings, input, model::bars(input, settings.bars));
  }
}

}  // namespace
}  // namespace ifp::test
