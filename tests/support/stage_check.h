// Holds one RTL stage against the model, frame after frame.
#pragma once

#include <string>

#include "tb/harness/scoreboard.h"
#include "tb/harness/stage_bench.h"
#include "tests/support/random.h"
#include "tests/support/seed.h"

namespace ifp::test {

class StageCheck {
 public:
  explicit StageCheck(const std::string& stage);

  // Loads the settings, sends `input` with random gaps, and fails the test unless the RTL gives
  // `expected`. The stage is not reset, so each frame also checks that the last left nothing
  // behind.
  void frame(const Settings& settings, const Picture& input, const Picture& expected);

  Random random;

 private:
  std::string stage_;
  tb::StageBench bench_;
  int frames_ = 0;
};

}  // namespace ifp::test
