#pragma once

#include <gtest/gtest.h>

#include "model/common/output_format.h"
#include "model/firmware/geometry.h"
#include "model/firmware/hardware.h"
#include "regs/variables.h"
#include "tests/bare/bare_chip.h"
#include "tests/support/random.h"
#include "tests/support/seed.h"

namespace ifp::test {

using tb::kMicrosecond;
using enum Control;
using firmware::kCommandWaiting, firmware::kFrameEnded, firmware::kFrameLost,
    firmware::kPinsChanged, firmware::kPosted, firmware::kSerialDone;

// The defaults, fitted to a frame of that size.
inline Settings settings_for(int width, int height) {
  Settings settings;
  firmware::fit_geometry(settings, width, height);
  settings.formatter.width = width;
  settings.formatter.height = height;
  return settings;
}

// A chip under a scoreboard that fails the test.
struct Bare {
  explicit Bare(const Periods& periods = {}) : chip(scoreboard, test_seed(), periods) {}
  ~Bare() { EXPECT_EQ(scoreboard.mismatches(), 0) << scoreboard.first_failure(); }

  // Sends a random frame, and waits until the pipeline is done with it.
  void pass_frame(int width = 16, int height = 16) {
    chip.send(random.bayer(12, width, height), 12);
    chip.await_event(kFrameEnded);
  }

  Random random{test_seed()};
  tb::Scoreboard scoreboard{test_seed()};
  BareChip chip;
};

}  // namespace ifp::test
