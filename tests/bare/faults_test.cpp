// Each fault that the hardware flags, at the very edge of its rule, and the frame after it.

#include <algorithm>

#include "tests/bare/bare_test.h"

namespace ifp::test {
namespace {

constexpr int kSide = 16, kGap = 20, kLine = kSide + kGap;
constexpr int kLead = 2;  // clocks of FV before the first pixel

class BareFaults : public testing::Test, protected Bare {
 protected:
  using Levels = std::deque<tb::SensorPins>;

  // With one clock for both, gaps reach the capture as they were sent.
  BareFaults() : Bare({.core = 13'468}) { chip.start(settings_for(kSide, kSide)); }

  static Levels::iterator at(Levels& levels, int row, int column) {
    return levels.begin() + kLead + row * kLine + column;
  }

  // Sends a spoiled frame and then a good one, which must come out whole.
  template <typename Spoil>
  void expect(uint32_t faults, bool is_lost, Spoil spoil, int rows = kSide) {
    chip.write(kClearEvents, 0xFF);
    chip.send(random.bayer(12, kSide, rows), kGap);
    spoil(chip.sensor);
    chip.wait(120 * kMicrosecond);
    EXPECT_EQ(chip.read(kFaults), faults);
    EXPECT_EQ(chip.read(kEvents) & (kFrameLost | kFrameEnded), is_lost ? kFrameLost : kFrameEnded);

    chip.write(kClearFaults, faults);
    chip.write(kClearEvents, 0xFF);
    const int frames = chip.video.frames();
    pass_frame(kSide, height);
    EXPECT_EQ(chip.video.frames(), frames + 1);
    EXPECT_EQ(chip.read(kFaults), 0);
  }

  int height = kSide;
};

TEST_F(BareFaults, ALineIsOnePixelShortOrLong) {
  for (const int row : {0, 14}) {
    expect(var::kIfpFaultsShortLine, true,
           [&](Levels& levels) { at(levels, row, kSide - 1)->lv = false; });
    expect(var::kIfpFaultsLongLine, false,
           [&](Levels& levels) { at(levels, row, kSide)->lv = true; });
  }
  expect(var::kIfpFaultsShortLine | var::kIfpFaultsShortFrame, true,
         [&](Levels& levels) { at(levels, 15, kSide - 1)->lv = false; });
}

TEST_F(BareFaults, AFrameIsOneLineShortOrLong) {
  expect(var::kIfpFaultsShortFrame, true,
         [](Levels& levels) { std::fill(at(levels, 15, 0), levels.end(), tb::SensorPins()); });
  expect(
      var::kIfpFaultsLongFrame, false, [](Levels&) {}, kSide + 1);
}

TEST_F(BareFaults, ALineComesWithNoFrame) {
  expect(var::kIfpFaultsStrayLine, false, [](Levels& levels) {
    levels.insert(levels.end(), {{.lv = true}, {.lv = true}, {}});
  });
}

TEST_F(BareFaults, EightClocksBetweenLinesAreEnoughAndSevenAreNot) {
  for (const int gap : {8, 7}) {
    expect(gap == 8 ? 0 : var::kIfpFaultsLineBlanking, gap < 8,
           [&](Levels& levels) { levels.erase(at(levels, 3, kSide + gap), at(levels, 4, 0)); });
  }
}

TEST_F(BareFaults, RowsBelowTheCropBreakAFrameThatHasLeft) {
  Settings settings = settings_for(kSide, height = 48);
  firmware::fit_view(settings, {0, 0, kSide, 2}, kSide, settings.formatter.height = 2);
  chip.start(settings);
  expect(
      var::kIfpFaultsShortLine, true, [](Levels& levels) { at(levels, 40, kSide - 1)->lv = false; },
      height);
}

TEST_F(BareFaults, AFrameComesBeforeTheLastHasLeft) {
  chip.send(random.bayer(12, kSide, kSide), kGap);
  const Levels again = chip.sensor;
  chip.sensor.insert(chip.sensor.end(), again.begin(), again.end());
  chip.await_event(kFrameEnded);
  EXPECT_EQ(chip.read(kFaults), var::kIfpFaultsFrameBlanking);
  EXPECT_NE(chip.read(kEvents) & kFrameLost, 0);
  pass_frame();
  EXPECT_EQ(chip.video.frames(), 2);
}

TEST_F(BareFaults, ASoftResetFinishesTheFrameInBlackAndThenFreesThePins) {
  Settings settings = settings_for(kSide, 200);
  settings.formatter.bus_bits = 20;
  chip.start(settings);
  chip.write(kGpioDrive, 1);
  chip.pins.gpio_i = 0x1F;
  EXPECT_EQ(chip.read(kGpioIn), 1);
  chip.send(random.bayer(12, kSide, 200), 60);
  chip.host_write(reg::kResetAndMiscControl.address, 2, 1);
  EXPECT_EQ(chip.pins.gpio_drive_o, 0x1E);
  chip.wait_until("the frame did not end", [&] { return chip.video.frames() == 1; });
  const tb::VideoFrame& frame = chip.video.frame();
  ASSERT_EQ(frame.height, 200);
  EXPECT_EQ(frame(0, 199), 0x8010);
  chip.wait(10 * kMicrosecond);
  EXPECT_EQ(chip.pins.gpio_drive_o, 0);
}

}  // namespace
}  // namespace ifp::test
