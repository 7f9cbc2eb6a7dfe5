// Holds one RTL stage against the model, frame after frame.
#pragma once

#include <string>
#include <vector>

#include <gtest/gtest.h>

#include "tb/harness/scoreboard.h"
#include "tb/harness/stage_bench.h"
#include "tests/support/random.h"
#include "tests/support/seed.h"

namespace ifp::test {

class StageCheck {
 public:
  enum Loading { kPlain, kWithStrayWrites };

  explicit StageCheck(const std::string& stage, Loading loading = kPlain);

  // Loads the settings, sends `input` with random gaps, and fails the test unless the RTL gives
  // `expected`. The stage is not reset, so each frame also checks that the last left nothing
  // behind. A failure leaves a difference picture, and a waveform of that frame.
  void frame(const Settings& settings, const Picture& input, const Picture& expected);

  Random random;
  // The warp and the overlay get these with each frame.
  const std::unique_ptr<Tables> tables = std::make_unique<Tables>();

 private:
  struct Frame {
    Settings settings;
    Picture input;
    tb::Pacing pacing;
  };

  Picture play(tb::StageBench& bench, const Frame& frame, const Picture& like) const;
  void trace_last_frame(const std::filesystem::path& wave, const Picture& like) const;

  std::string stage_;
  Loading loading_;
  tb::StageBench bench_;
  std::vector<Frame> frames_;
};

}  // namespace ifp::test
