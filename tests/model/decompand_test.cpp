#include "model/pipeline/decompand.h"

#include <gtest/gtest.h>

#include <cmath>

#include "tests/support/random.h"

namespace ifp::test {
namespace {

int32_t expand(int32_t code, const DecompandSettings& settings = {}) {
  BayerImage in(1, 1, 12);
  in(0, 0) = code;
  return model::decompand(in, settings)(0, 0);
}

TEST(DecompandModel, GivesTheSensorsPublishedValues) {
  EXPECT_EQ(expand(2048), 2048);
  EXPECT_EQ(expand(2049), 2112);
  EXPECT_EQ(expand(3040), 65536);
  EXPECT_EQ(expand(3041), 66560);
  EXPECT_EQ(expand(4000), 0xFFFFF);
}

TEST(DecompandModel, InvertsTheCompandingCurveToHalfAStep) {
  for (double light = 1; light < 1048000; light *= 1.01) {
    const double step = light < 2048 ? 1 : light < 65536 ? 64 : 1024;
    const double code = light < 2048    ? light
                        : light < 65536 ? 2048 + (light - 2048) / 64
                                        : 3040 + (light - 65536) / 1024;
    ASSERT_NEAR(expand(std::lround(code)), light, step / 2);
  }
}

TEST(DecompandModel, PedestalsMoveTheCurveAndOnlyAMarkGivesZero) {
  EXPECT_EQ(expand(2049 + 90, {.pedestal_in = 90, .pedestal_out = 200}), 2112 + 200);
  EXPECT_EQ(expand(80, {.pedestal_in = 90, .pedestal_out = 200}), 190);
  EXPECT_EQ(expand(80, {.pedestal_in = 90}), 1);
  EXPECT_EQ(expand(0, {.pedestal_out = 200}), 0);
}

}  // namespace
}  // namespace ifp::test
