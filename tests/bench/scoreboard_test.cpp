#include <gmock/gmock.h>

#include "tb/harness/scoreboard.h"
#include "tb/harness/stream.h"

namespace ifp::test {
namespace {

using tb::Beat;

TEST(Scoreboard, NamesTheFirstDifferenceAndCountsThemAll) {
  const ColorImage expected(6, 4, 10);
  ColorImage actual = expected;
  actual(4, 1) = {0, 9, 0};
  actual(0, 3) = {1, 1, 1};
  tb::Scoreboard scoreboard(77);
  scoreboard.compare("csc", 2, expected, expected);
  EXPECT_EQ(scoreboard.first_failure(), "");
  scoreboard.compare("csc", 3, expected, actual);
  EXPECT_EQ(scoreboard.first_failure(),
            "seed 77, stage csc, frame 3, x 4, y 1: expected [0, 0, 0], actual [0, 9, 0]");
  EXPECT_EQ(scoreboard.mismatches(), 2);
  EXPECT_EQ(scoreboard.compared().at("csc"), 48);
}

TEST(Scoreboard, AWrongSizeOrOrderOrLengthIsAMismatch) {
  tb::Scoreboard scoreboard(1);
  scoreboard.compare("defect", 0, BayerImage(6, 4, 20), BayerImage(4, 6, 20));
  scoreboard.compare("defect", 0, BayerImage(6, 4, 20), BayerImage(6, 4, 20, BayerOrder::kBggr));
  scoreboard.compare_words("statistics", 0, std::array{1U, 2U}, std::array{1U});
  scoreboard.compare_words("statistics", 0, std::array{1U, 2U}, std::array{1U, 3U});
  EXPECT_EQ(scoreboard.mismatches(), 4);
}

TEST(StreamRecorder, RebuildsAFrameAndRejectsAnyWrongFlag) {
  const Picture frame = make_image(BayerImage(4, 4, 12, BayerOrder::kGbrg), 12,
                                   [](int x, int y) { return 9 * x + y; });
  const auto record = [&](uint8_t flipped) {
    tb::StreamRecorder recorder("test", frame);
    for (int n = 0; n < 16; ++n) {
      Beat beat = tb::beat_at(frame, n % 4, n / 4);
      if (n == 9) beat.sync ^= flipped;
      EXPECT_EQ(recorder.observe(beat), n == 15);
    }
    return recorder.frame();
  };
  EXPECT_TRUE(record(0) == frame);
  for (int bit = 0; bit < 6; ++bit) EXPECT_THROW(record(1 << bit), tb::RtlError) << bit;
}

}  // namespace
}  // namespace ifp::test
