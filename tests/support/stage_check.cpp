#include "tests/support/stage_check.h"

#include <gtest/gtest.h>

namespace ifp::test {

StageCheck::StageCheck(const std::string& stage)
    : random(test_seed()), stage_(stage), bench_(stage, test_seed()) {}

void StageCheck::frame(const Settings& settings, const Picture& input, const Picture& expected) {
  if (testing::Test::HasFailure()) return;  // the first failure is the one worth reading
  try {
    bench_.load(settings);
    tb::Scoreboard scoreboard(test_seed());
    scoreboard.compare(stage_, frames_, expected, bench_.run(input, expected, random.pacing()));
    EXPECT_EQ(scoreboard.mismatches(), 0) << scoreboard.first_failure();
  } catch (const tb::RtlError& error) {
    ADD_FAILURE() << "seed " << test_seed() << ", frame " << frames_ << ", " << error.what();
  }
  ++frames_;
}

}  // namespace ifp::test
