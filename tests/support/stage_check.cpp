#include "tests/support/stage_check.h"

#include <fmt/core.h>
#include <gtest/gtest.h>

#include "tests/support/evidence.h"

namespace ifp::test {

StageCheck::StageCheck(const std::string& stage, Loading loading)
    : random(test_seed()), stage_(stage), loading_(loading), bench_(stage, test_seed()) {}

void StageCheck::frame(const Settings& settings, const Picture& input, const Picture& expected) {
  if (testing::Test::HasFailure()) return;  // the first failure is the one worth reading
  const int number = frames_.size();
  frames_.push_back({settings, input, random.pacing()});
  tb::Scoreboard scoreboard(test_seed());
  try {
    scoreboard.compare(stage_, number, expected, play(bench_, frames_.back(), expected));
  } catch (const tb::RtlError& error) {
    scoreboard.add_failure(fmt::format("frame {}, {}", number, error.what()));
  }
  if (scoreboard.mismatches() == 0) return;
  const Evidence evidence(scoreboard, stage_);
  ADD_FAILURE() << scoreboard.first_failure() << evidence.directions();
  trace_last_frame(evidence.wave(), expected);
}

Picture StageCheck::play(tb::StageBench& bench, const Frame& frame, const Picture& like) const {
  bench.load(frame.settings);
  if (stage_ == "warp" || stage_ == "overlay") bench.load(*tables);
  if (loading_ == kWithStrayWrites) bench.write_elsewhere();
  return bench.run(frame.input, like, frame.pacing);
}

void StageCheck::trace_last_frame(const std::filesystem::path& wave, const Picture& like) const {
  try {
    tb::StageBench again(stage_, test_seed(), wave);
    for (const Frame& frame : frames_) {
      if (&frame == &frames_.back()) again.start_tracing();
      play(again, frame, like);
    }
  } catch (const tb::RtlError&) {  // NOLINT(bugprone-empty-catch): it has been reported
  }
}

}  // namespace ifp::test
