// Each assertion stays quiet up to the very edge of its rule, and fires, alone, one step beyond.
// scripts/signoff wants a test `Fires.<label>` for every assertion in rtl/ and tb/.

#include <gmock/gmock.h>

#include "Vmisuse/Vmisuse.h"
#include "tb/harness/simulation.h"
#include "tests/support/seed.h"

namespace ifp::test {
namespace {

using Clocks = std::vector<int>;  // a port's value at each

// The flags of a stream's pixel, to which its site is added.
constexpr int kPixel = tb::Beat::kValid, kFirst = kPixel | tb::Beat::kSof,
              kEol = kPixel | tb::Beat::kEol, kLast = kEol | tb::Beat::kEof;

Clocks operator+(Clocks before, const Clocks& after) {
  before.insert(before.end(), after.begin(), after.end());
  return before;
}

const Clocks kTopLine = {kFirst, kEol + 1}, kGap(tb::kMinLineGap, 0);

class Fires : public testing::Test {
 protected:
  Fires() {
    for (uint8_t* port : {&pins.stream_i, &pins.line_drain_i, &pins.row_window_i, &pins.line_fifo_i,
                          &pins.burst_i, &pins.fifo_i, &pins.ram_i, &pins.pulse_i, &pins.spacing_i,
                          &pins.handshake_i, &pins.devices_i, &pins.settings_i, &pins.starts_i,
                          &pins.host_bus_i, &pins.serial_i, &pins.video_i})
      *port = 0;
    pins.rst_i = 1;
    for (int n = 0; n < 12; ++n) clock();
    pins.rst_i = 0;
    simulation.start_checking();
    for (int n = 0; n < 4; ++n) clock();
  }

  void clock() {
    pins.clk_i = pins.slow_clk_i = 0;
    pins.eval();
    pins.clk_i = 1;
    pins.slow_clk_i = ++clocks % 4 == 0;
    pins.eval();
  }

  void on_the_last_clock(uint8_t& port, const Clocks& values) {
    testing::internal::CaptureStdout();
    size_t quiet = 0;
    for (const int value : values) {
      port = value;
      clock();
      quiet += !simulation.gotError();
    }
    const std::string said = testing::internal::GetCapturedStdout();
    EXPECT_EQ(quiet, values.size() - 1) << said;
    const std::string label = testing::UnitTest::GetInstance()->current_test_info()->name();
    EXPECT_THAT(said, testing::HasSubstr("." + label + ":"));
    EXPECT_EQ(said.find("Assertion failed"), said.rfind("Assertion failed")) << said;
  }

  tb::Simulation simulation{test_seed()};
  Vmisuse pins{&simulation};
  int clocks = 0;
};

TEST_F(Fires, IdleClocksHaveNoFlags_A) { on_the_last_clock(pins.stream_i, {kFirst, 0, 1}); }
TEST_F(Fires, FramesStartWithSof_A) {
  on_the_last_clock(pins.stream_i, Clocks{kFirst, kLast + 1} + kGap + Clocks{kPixel});
}
TEST_F(Fires, EofComesWithEol_A) {
  on_the_last_clock(pins.stream_i, {kFirst, kPixel + tb::Beat::kEof + 1});
}
TEST_F(Fires, EightIdleClocksFollowALine_A) {
  on_the_last_clock(pins.stream_i,
                    kTopLine + kGap + Clocks{kPixel + 2, kEol + 3} + Clocks(7, 0) + Clocks{kPixel});
}
TEST_F(Fires, LinesAreOfOneLength_A) {
  on_the_last_clock(pins.stream_i, kTopLine + kGap + Clocks{kPixel + 2, kPixel + 3});
}
TEST_F(Fires, SitesKeepTheBayerPattern_A) {
  on_the_last_clock(pins.stream_i, kTopLine + kGap + Clocks{kPixel});
}

TEST_F(Fires, FramesDoNotOverlap_A) {
  on_the_last_clock(pins.line_drain_i, {kFirst, kLast, 0, kFirst});
}
TEST_F(Fires, LineFits_A) {
  on_the_last_clock(pins.line_drain_i,
                    Clocks{kFirst, kPixel, kPixel, kEol} + kGap + Clocks(4, kPixel));
}
TEST_F(Fires, LinesLeaveAGap_A) {
  on_the_last_clock(pins.row_window_i, {kFirst, kEol, 0, 0, kPixel, kEol, 0, kPixel});
}
TEST_F(Fires, OneFrameAtATime_A) {
  on_the_last_clock(pins.line_fifo_i, {kFirst, kLast, 0, kFirst});
}

TEST_F(Fires, BurstsHaveNoGaps_A) {
  on_the_last_clock(pins.burst_i, {0b110, 0b100, 0b101, 0, 0b110, 0});
}
TEST_F(Fires, BurstsHaveTheirLength_A) {
  on_the_last_clock(pins.burst_i, {0b110, 0b100, 0b101, 0b110, 0b101});
}

TEST_F(Fires, FifosDoNotOverflow_A) { on_the_last_clock(pins.fifo_i, {0b10, 0b11, 0b10, 0b10}); }
TEST_F(Fires, FifosDoNotUnderflow_A) { on_the_last_clock(pins.fifo_i, {0b10, 0b11, 0b01, 0b01}); }

TEST_F(Fires, WritesAreInRange_A) {
  on_the_last_clock(pins.ram_i, {0b110'000, 0b011'000, 0b111'000});
}
TEST_F(Fires, ReadsAreInRange_A) { on_the_last_clock(pins.ram_i, {0b110, 0b011, 0b111}); }
TEST_F(Fires, NoWordIsReadAsItIsWritten_A) {
  on_the_last_clock(pins.ram_i, {0b101'110, 0b101'001, 0b101'101});
}

// The slow clock rises with every fourth.
TEST_F(Fires, NoPulseIsLost_A) {
  on_the_last_clock(pins.pulse_i, {0, 0, 1, 1, 0, 0, 0, 0, 1, 0, 1, 0});
}
TEST_F(Fires, RequestsKeepTheirDistance_A) {
  on_the_last_clock(pins.spacing_i, {1, 0, 0, 0, 1, 0, 0, 1});
}

TEST_F(Fires, AnOfferStands_A) { on_the_last_clock(pins.handshake_i, {0b100, 0b110, 0, 0b100, 0}); }
TEST_F(Fires, AnOfferKeepsItsData_A) {
  on_the_last_clock(pins.handshake_i, {0b110, 0b101, 0b101, 0b110});
}

TEST_F(Fires, OneDeviceIsAddressed_A) {
  on_the_last_clock(pins.devices_i, {0b1000, 0b0001, 0b1001});
}
TEST_F(Fires, OnlyRamTakesSingleBytes_A) { on_the_last_clock(pins.settings_i, {0b1111, 0b0011}); }
TEST_F(Fires, PendingSettingsAreLeftAlone_A) {
  on_the_last_clock(pins.settings_i, {0b0'1111, 0b1'0000, 0b1'1111});
}
TEST_F(Fires, SerialStepsComeOneAtATime_A) {
  on_the_last_clock(pins.starts_i, {0b10'0010, 0b01'0000, 0b01'0100});
}
TEST_F(Fires, SpiBytesComeOneAtATime_A) {
  on_the_last_clock(pins.starts_i, {0b01'1000, 0b10'0000, 0b10'1000});
}

TEST_F(Fires, AnAccessIsAReadOrAWrite_A) {
  on_the_last_clock(pins.host_bus_i, {0b100'000, 0b010'000, 0b110'000});
}
TEST_F(Fires, OneSourceAnswersTheHost_A) {
  on_the_last_clock(pins.host_bus_i, {0b1'100, 0b0'101, 0b1'101});
}

TEST_F(Fires, DataChangesWhileTheClockIsLow_A) {
  on_the_last_clock(pins.serial_i, {0b0110, 0b1110, 0b1011, 0b1110});
}
TEST_F(Fires, TheClockRisesOnlyInATransfer_A) {
  on_the_last_clock(pins.serial_i, {0b1010, 0b1000, 0, 0b1000});
}

TEST_F(Fires, LinesLieInsideAFrame_A) { on_the_last_clock(pins.video_i, {0b10, 0b11, 0, 0b01}); }
TEST_F(Fires, NoFrameIsEmpty_A) { on_the_last_clock(pins.video_i, {0b11, 0b10, 0, 0b10, 0}); }

}  // namespace
}  // namespace ifp::test
