#include <gtest/gtest-spi.h>

#include "tests/stage/blocks.h"
#include "tests/support/evidence.h"
#include "tests/support/gtkwave.h"
#include "tests/support/stage_check.h"

namespace ifp::test {
namespace {

// One of each kind of port.
class StageFailure : public testing::TestWithParam<const char*> {};
INSTANTIATE_TEST_SUITE_P(, StageFailure, testing::Values("decompand", "gamma", "statistics"),
                         [](const auto& test) { return test.param; });

TEST_P(StageFailure, LeavesADifferencePictureAndAWaveformThatGtkwaveOpens) {
  StageCheck check(GetParam());
  model::PipelineState state;
  const Picture input = random_input(GetParam(), 16, 16, check.random);
  Picture expected = model_output(GetParam(), input, {}, state);
  check.frame({}, input, expected);
  if (auto* bayer = std::get_if<BayerImage>(&expected)) (*bayer)(5, 0) ^= 1;
  if (auto* color = std::get_if<ColorImage>(&expected)) (*color)(5, 0)[1] ^= 1;
  EXPECT_NONFATAL_FAILURE(check.frame({}, input, expected), "frame 1, x 5, y 0");

  EXPECT_TRUE(exists(Evidence::folder() / "difference.png"));
  expect_gtkwave_shows_every_signal(Evidence::folder() / "wave.gtkw");
  if (!HasFailure()) remove_all(Evidence::folder());
}

}  // namespace
}  // namespace ifp::test
