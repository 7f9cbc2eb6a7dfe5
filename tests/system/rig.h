// The RTL on a board with a sensor and a host, under a scoreboard that fails the test.
#pragma once

#include <gtest/gtest.h>

#include <optional>

#include "tb/harness/host.h"
#include "tb/harness/rtl_chip.h"
#include "tests/support/printers.h"
#include "tests/support/seed.h"

namespace ifp::test {

// A small window, and frames as short as the firmware allows.
inline void set_quick_window(tb::Host& host, int width, int height) {
  host.state();
  host.set_window(width, height);
  host.set(var::kCamSensorCfgFrameLengthLines, 362);
}

struct Rig {
  explicit Rig(std::optional<tb::Subject> subject, tb::BoardOptions board = {.auto_config = false},
               tb::RtlOptions options = {})
      : sensor(subject ? std::make_unique<tb::Ar0132>(
                             *std::move(subject),
                             tb::SensorOptions{.seed = test_seed(), .defect_rate = 0.002})
                       : nullptr),
        chip(connect(std::move(board), std::move(options))),
        host(*chip) {}

  ~Rig() {
    if (!expects_mismatches) EXPECT_EQ(scoreboard.mismatches(), 0) << scoreboard.first_failure();
  }

  void start(int width, int height) {
    set_quick_window(host, width, height);
    ASSERT_EQ(host.change_config(), Result::kOk);
  }

  int64_t pixels_checked() const { return scoreboard.compared().at("formatter"); }

  bool expects_mismatches = false;
  tb::Scoreboard scoreboard{test_seed()};
  std::unique_ptr<tb::Ar0132> sensor;
  std::unique_ptr<tb::RtlChip> chip;
  tb::Host host;

 private:
  std::unique_ptr<tb::RtlChip> connect(tb::BoardOptions board, tb::RtlOptions options) {
    board.sensor = sensor.get();
    options.seed = test_seed();
    options.scoreboard = &scoreboard;
    return tb::make_rtl_chip(board, options);
  }
};

}  // namespace ifp::test
