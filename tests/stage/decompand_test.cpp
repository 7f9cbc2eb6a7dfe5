#include "model/pipeline/decompand.h"

#include <gtest/gtest.h>

#include "tests/support/stage_check.h"

namespace ifp::test {
namespace {

TEST(DecompandRtl, MatchesTheModel) {
  StageCheck check("decompand");
  for (int frame = 0; frame < 300; ++frame) {
    const Settings settings = check.random.settings("decompand");
    const BayerImage input = check.random.bayer(20);
    check.frame(settings, input, model::decompand(input, settings.decompand));
  }
}

TEST(DecompandRtl, MatchesTheModelOnEveryCode) {
  StageCheck check("decompand");
  const BayerImage codes =
      make_image(BayerImage(64, 64, 20), 20, [](int x, int y) { return 64 * y + x; });
  check.frame({}, codes, model::decompand(codes, {}));
}

}  // namespace
}  // namespace ifp::test
