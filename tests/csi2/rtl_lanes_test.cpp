// The transmitter's lanes: their times, sleep and reset.

#include "model/firmware/as0260/dphy_times.h"
#include "tests/csi2/transmitter_bench.h"

namespace ifp::test {
namespace {

using enum tb::DphyTime;

class Csi2LanesRtl : public testing::Test, public TransmitterBench {
 protected:
  void sleep_and_wake() {
    pins.run_i = 0;
    wait_until([&] { return pins.asleep_o; });
    pins.run_i = 1;
    frames_before = 0;
    settle();
  }

  // The shortest and the longest that the receiver has seen.
  std::pair<int, int> seen(tb::DphyTime time) const {
    const tb::DphyReceiver::Range range = receiver->phy().measured(time);
    return {range.least, range.most};
  }

  static std::pair<int, int> always(int clocks) { return {clocks, clocks}; }
};

TEST_F(Csi2LanesRtl, MeetDphyAtEachClockWithTheFirmwaresTimes) {
  for (const uint32_t hz : {24'000'000, 48'000'000, 74'250'000, 96'000'000, 187'000'000}) {
    start(with_dphy_times({}, hz), hz);
    for (int run = 0; run < 16; ++run) {
      load(with_random_format(settings, random, 0));
      ASSERT_NO_FATAL_FAILURE(send({random_lines(random, 4, 60), random_lines(random, 4, 60)}));
      if (run == 8) sleep_and_wake();
    }
  }
}

TEST_F(Csi2LanesRtl, EachStateLastsAsLongAsItsSetting) {
  for (int run = 0; run < 40; ++run) {
    Csi2Settings next = random_times(random, run % 2 ? 255 : 4);
    next.continuous_clock = 0;
    next.two_lanes = run % 3 != 0;
    if (run == 1) std::tie(next.init, next.wakeup) = std::pair(0xFFFF, 0x3FFF);
    pins.run_i = 0;
    reset(0);
    load(next);
    // A frame waits, so that the lanes rest no longer than they must.
    pins.run_i = 1;
    wait(2);
    ASSERT_NO_FATAL_FAILURE(send({{random_line(random, 5), random_line(random, 6)}}, 1));
    EXPECT_EQ(seen(kInit).first, next.init);
    EXPECT_EQ(seen(kHsExit).first, next.hs_exit);
    sleep_and_wake();
    EXPECT_EQ(seen(kWakeup), always(16 * next.wakeup));
    EXPECT_EQ(seen(kLpx), always(next.lpx));
    EXPECT_GE(seen(kRest).first, next.lpx);
    EXPECT_EQ(seen(kHsPrepare), always(next.prepare));
    EXPECT_EQ(seen(kHsPrepareAndZero), always(next.prepare + next.hs_zero));
    EXPECT_EQ(seen(kHsTrail), always(next.hs_trail));
    EXPECT_EQ(seen(kClkPrepare), always(next.prepare));
    EXPECT_EQ(seen(kClkPrepareAndZero), always(next.prepare + next.clk_zero));
    EXPECT_EQ(seen(kClkPre), always(next.clk_pre));
    EXPECT_EQ(seen(kClkPost), always(next.clk_post));
    EXPECT_EQ(seen(kClkTrail), always(next.clk_trail));
    ASSERT_EQ(receiver->phy().clock_starts(), 4);
  }
}

TEST_F(Csi2LanesRtl, AContinuousClockStopsOnlyToSleep) {
  start({.hs_exit = 37, .continuous_clock = 1}, 96e6);
  EXPECT_TRUE(pins.toggles_o);
  send({Lines(3, Bytes(8)), Lines(3, Bytes(9))}, 1);
  EXPECT_EQ(seen(kHsExit).first, 37);
  EXPECT_EQ(receiver->phy().clock_starts(), 1);
  sleep_and_wake();
  EXPECT_EQ(receiver->phy().clock_starts(), 2);
}

TEST_F(Csi2LanesRtl, TheReceiverRefusesEachTimeThatIsSetTooShort) {
  using S = Csi2Settings;
  for (const auto& [time, name] :
       std::initializer_list<std::pair<uint16_t S::*, const char*>>{{&S::lpx, "T-LPX is"},
                                                                    {&S::prepare, "PREPARE"},
                                                                    {&S::hs_zero, "T-HS-ZERO"},
                                                                    {&S::hs_trail, "T-HS-TRAIL"},
                                                                    {&S::hs_exit, "T-HS-EXIT"},
                                                                    {&S::clk_zero, "T-CLK-ZERO"},
                                                                    {&S::clk_post, "T-CLK-POST"},
                                                                    {&S::clk_trail, "T-CLK-TRAIL"},
                                                                    {&S::init, "T-INIT"},
                                                                    {&S::wakeup, "T-WAKEUP"}}) {
    Csi2Settings next;
    --(next.*time);
    const auto run = [&] {
      start(next, 97.5e6);
      send({Lines(2, Bytes(4))}, 1);
    };
    if (time == &S::init) next.continuous_clock = 1;
    EXPECT_SAYS(complaint(run), name);
  }
}

TEST_F(Csi2LanesRtl, StayAtLp00AndDropFramesUntilLoadedAndEnabled) {
  for (int held = 0; held < 2; ++held) {
    pins.run_i = held != 0;
    Csi2Settings next = kQuickest;
    next.enable = held != 1;
    // The first time, the settings are as they powered up.
    if (held != 0) load(next);
    reset(0);
    clock();
    stalls = 0;
    offer(Lines(4, Bytes(100)));
    while (!steps.empty()) {
      clock();
      ASSERT_EQ(pins.lp_o | pins.hs_o | pins.toggles_o, 0);
      ASSERT_TRUE(pins.idle_o && pins.asleep_o && pins.step_o);
    }
    EXPECT_FALSE(pins.enabled_o);
    load(kQuickest);
    pins.run_i = 1;
    settle();
    EXPECT_TRUE(pins.enabled_o);
    send({Lines(1, Bytes(3))});
    pins.run_i = 0;
    settle();
  }
}

TEST_F(Csi2LanesRtl, FinishTheirFrameBeforeTheySleepAndSkipOneThatHasBegun) {
  start({}, 96e6);
  const Lines lines(3, random_line(random, 200));
  for (int cause = 0; cause < 2; ++cause) {
    const auto hold = [&](bool holds) {
      if (cause == 0) pins.run_i = !holds;
      if (cause == 1) load({.enable = !holds});
    };
    bursts.clear();
    offer(lines);
    offer(lines);
    wait_until([&] { return bursts.size() == 2; });
    hold(true);
    settle();
    EXPECT_TRUE(pins.asleep_o);
    EXPECT_EQ(bursts, model::csi2_bursts(lines, settings, frames_before));

    offer(lines, 50);
    wait(100);
    hold(false);
    frames_before = 0;
    ASSERT_NO_FATAL_FAILURE(send({lines, lines}));
  }
}

TEST_F(Csi2LanesRtl, SendOnlyWholeFramesHoweverSleepComesAndGoes) {
  start(kQuickest);
  int sent = 0, dropped = 0;
  for (int run = 0; run < 600; ++run) {
    load(with_random_format(random_times(random, 3), random, 1));
    frames.clear();
    std::vector<Lines> offered(4);
    for (size_t n = 0; n < offered.size(); ++n) {
      offered[n] = random_lines(random, 2, 40);
      offered[n].push_back({static_cast<uint8_t>(n)});
      offer(offered[n]);
    }
    while (!steps.empty() && clocks < 10'000'000) {
      pins.run_i = !pins.run_i;
      wait(random.edgy(1, pins.run_i ? 200 : 60));
    }
    settle();
    ASSERT_EQ(pins.asleep_o, !pins.run_i);
    int last = -1;
    for (const tb::Csi2Frame& frame : frames) {
      const int n = frame.lines.at(frame.lines.size() - 1).bytes[0];
      ASSERT_GT(n, std::exchange(last, n));
      ASSERT_TRUE(frame == frame_of(offered.at(n), settings, frame.number - 1));
    }
    sent += frames.size();
    dropped += offered.size() - frames.size();
  }
  EXPECT_GT(sent, 600);
  EXPECT_GT(dropped, 100);
}

TEST_F(Csi2LanesRtl, AResetAtAnyMomentLeavesNothingOfItsFrame) {
  for (int run = 0; run < 300; ++run) {
    Csi2Settings next = with_random_format(random_times(random, 3), random, 2);
    start(next);
    offer(Lines(3, random_line(random, 60)), 4);
    wait(random.uniform(1, 200));
    reset(0);
    ASSERT_EQ(pins.lp_o | pins.hs_o | pins.toggles_o, 0);
    // The source plays the rest of its frame.
    settle();
    ASSERT_TRUE(bursts.empty());
    ASSERT_NO_FATAL_FAILURE(send({random_lines(random, 2, 20)})) << run;
  }
}

}  // namespace
}  // namespace ifp::test
