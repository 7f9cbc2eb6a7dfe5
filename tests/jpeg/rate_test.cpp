#include <gtest/gtest.h>

#include <deque>

#include "model/firmware/as0260/jpeg_rate.h"
#include "tests/jpeg/pictures.h"
#include "tests/support/seed.h"

namespace ifp::test {
namespace {

class JpegRateControl : public testing::Test {
 protected:
  JpegRateControl() {
    std::ranges::copy(JpegSettings{}.steps, base.begin());
    rate.start(goal, next);
    coming = {next, next};
  }

  // Its size, or 0 if it is over `most`. Tables act two frames on.
  int frame(const ColorImage& picture, int most = INT32_MAX) {
    const int size = model::encode_jpeg(picture, coming.front()).size();
    coming.pop_front();
    rate.update(goal, size <= most ? size : 0, size > most, next);
    coming.push_back(next);
    return size <= most ? size : 0;
  }

  Random random{test_seed()};
  const ColorImage calm = still_life(320, 240, random), busy = still_life(320, 240, random, 0.15);
  std::array<uint8_t, 128> base;
  firmware::JpegGoal goal = {base, 16, 12'000};
  JpegSettings next = settings_for(calm);
  firmware::JpegRate rate;
  std::deque<JpegSettings> coming;
};

TEST_F(JpegRateControl, ReachesItsTargetAfterEachChangeOfSceneAndThenHoldsStill) {
  for (const ColorImage* scene : {&calm, &busy, &calm}) {
    for (int n = 0; n < 16; ++n) frame(*scene);
    const int size = frame(*scene);
    EXPECT_NEAR(size, goal.target_bytes, 0.04 * goal.target_bytes);
    for (int n = 0; n < 4; ++n) EXPECT_NEAR(frame(*scene), size, 0.04 * size);
  }
}

TEST_F(JpegRateControl, BacksOffAfterAnOverflowAndStaysClearOfIt) {
  goal.target_bytes = 60'000;
  int overflows = 0;
  for (int n = 0; n < 14; ++n) frame(busy, 30'000);
  for (int n = 0; n < 30; ++n) overflows += frame(busy, 30'000) == 0;
  EXPECT_LE(overflows, 2);
}

TEST_F(JpegRateControl, WithNoTargetTheScaleIsTheHosts) {
  goal = {base, 384, 0};
  frame(calm);
  EXPECT_EQ(rate.scale(), 384);
  EXPECT_EQ(next.steps[0], 24);
  EXPECT_EQ(next.steps[127], 149);
}

TEST_F(JpegRateControl, NeverGoesFinerThanTheHostsScale) {
  goal = {base, 200, 1'000'000};
  for (int n = 0; n < 8; ++n) frame(calm);
  EXPECT_EQ(rate.scale(), 200);
}

}  // namespace
}  // namespace ifp::test
