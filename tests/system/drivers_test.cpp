// What public drivers rely on, in their own numbers rather than this project's names.

#include <fstream>
#include <map>
#include <set>

#include "regs/variable_names.h"
#include "tb/config/script_player.h"
#include "tb/config/trace_file.h"
#include "tests/support/bars.h"
#include "tests/support/files.h"
#include "tests/system/board.h"

namespace ifp::test {
namespace {

TEST(Drivers, FindEachVariableAtItsAddressAndWidth) {
  struct Run {
    int address;
    int bytes;
    std::vector<std::string> names;  // at consecutive addresses
  };
  const Run kRuns[] = {
      {0x0000, 2, {"CHIP_VERSION_REG"}},
      {0x001A, 2, {"RESET_AND_MISC_CONTROL"}},
      {0x0020, 2, {"MCU_BOOT_OPTIONS"}},
      {0x0040, 2, {"COMMAND_REGISTER"}},
      {0x0982, 2, {"ACCESS_CTL_STAT"}},
      {0x098A, 2, {"PHYSICAL_ADDRESS_ACCESS"}},
      {0x098E, 2, {"LOGICAL_ADDRESS_ACCESS", "MCU_VARIABLE_DATA"}},
      {0x8006, 2, {"FRAME_COUNT"}},
      {0x9404, 1, {"NTSC_AET_FLICKER_FREQ_HZ"}},
      {0xA40A, 1, {"AE_WEIGHT_TABLE"}},
      {0xA804, 2, {"AE_TRACK_ALGO", "AVG_LOG_Y_TARGET"}},
      {0xC804, 2, {"Y_ADDR_START", "X_ADDR_START", "Y_ADDR_END", "X_ADDR_END"}},
      {0xC80C, 4, {"PIXCLK"}},
      {0xC810,
       2,
       {"TIME_MIN", "TIME_MAX", "FRAME_LENGTH_LINES", "LINE_LENGTH_PCK", "FINE_CORRECTION"}},
      {0xC838, 4, {"EXTERNAL_PLL"}},
      {0xC840, 2, {"EXTERNAL_OUTPUT_CLK_DIV"}},
      {0xC842, 1, {"CONTROL_REQUEST"}},
      {0xC844, 2, {"OPERATION_MODE", "READ_MODE"}},
      {0xC88C, 1, {"MODE_SELECT", "SYNC_TYPE", "SYNC_TRIGGER_MODE", "PATTERN_SELECT"}},
      {0xC890, 4, {"PATTERN_RED", "PATTERN_GREEN", "PATTERN_BLUE"}},
      {0xC89C, 2, {"XOFFSET", "YOFFSET", "WINDOW_WIDTH", "WINDOW_HEIGHT", "SCAN_CONTROL"}},
      {0xC8A8, 1, {"CALIB_X_OFFSET", "CALIB_Y_OFFSET"}},
      {0xC8BC, 1, {"AEMODE"}},
      {0xC8C0, 2, {"EXPOSURE_TIME_MS", "EXPOSURE_GAIN"}},
      {0xC8D1, 1, {"CAM_AET_FLICKER_FREQ_HZ"}},
      {0xC8D4, 2, {"FRAME_RATE"}},
      {0xC928, 2, {"COLOR_TEMPERATURE"}},
      {0xC97D, 1, {"AWB_MODE"}},
      {0xCA80, 2, {"PGA_CONTROL"}},
      {0xCA84, 1, {"PLL_CONTROL"}},
      {0xCA88, 2, {"DIVIDER_M_N_1_CLK"}},
      {0xCA8C, 2, {"DIVIDER_P_1_CLK"}},
      {0xCA90, 2, {"OUTPUT_WIDTH", "OUTPUT_HEIGHT", "FORMAT_YUV"}},
      {0xCA9C, 2, {"PARALLEL_CONTROL"}},
      {0xCAA8, 2, {"TEMPMON_CTL"}},
      {0xCAAF, 1, {"TEMP_CUR", "TEMP_MIN", "TEMP_MAX"}},
      {0xCC08, 2, {"BACKLIGHT_COMPENSATION_CONTROL", "BRIGHTNESS_CONTROL", "CONTRAST_CONTROL"}},
      {0xCC10, 2, {"HUE_CONTROL", "SATURATION_CONTROL", "SHARPNESS_CONTROL"}},
      {0xDC0A, 1, {"CMD_STATUS", "COMP_ID"}},
      {0xDC0C, 2, {"COMP_FAILURE_ID"}},
      {0xFC00, 2, {"PARAMS_POOL"}}};

  std::map<int, var::Description> by_address;
  for (const var::Description& variable : var::kDescriptions)
    by_address[variable.address] = variable;
  for (const auto& [first, bytes, names] : kRuns) {
    for (int n = 0; n < std::ssize(names); ++n) {
      const var::Description& found = by_address[first + n * bytes];
      EXPECT_THAT(std::string(found.name), testing::EndsWith(names[n]));
      EXPECT_EQ(found.size, bytes) << names[n];
    }
  }
}

void replay(tb::Chip& chip, const std::string& trace) {
  const ScratchFolder folder;
  std::ofstream(folder / "driver.trace") << trace;
  cli::play(cli::read_trace(folder / "driver.trace"), chip);
}

std::string command(const std::string& code, const std::string& parameter) {
  return "w16 0xFC00 " + parameter + "\nw16 0x0040 " + code +
         "\npoll16 0x0040 0x8000 0\nexpect16 0x0040 0xFFFF 0\n";
}

double rate_of(tb::FittedChip& chip) {
  chip.next_frame();
  const uint64_t start = chip.frame_start();
  chip.next_frame();
  return 1.0 * tb::kSecond / (chip.frame_start() - start);
}

// On the model: `Traces` replays the drivers' whole recordings, if they are at hand.
TEST(Drivers, StartAModuleWithAResetAndASequenceAndThenChoosePatternsByNumber) {
  Board board(Engine::kModel, {.memory = "M25P05A", .id = ChipId::kAp0100});
  replay(*board.chip,
         "expect16 0x0000 0xFFFF 0x0062\nw16 0x001A 0x0E05\nw16 0x001A 0x0E04\ndelay 100\n" +
             command("0x8101", "0") + "expect16 0xFC00 0xFF00 0x3100\n" + command("0x8900", "0"));
  const tb::VideoFrame frame = board.chip->next_frame();
  const int frame_clocks = board.host.get(var::kCamSensorCfgLineLengthPck) *
                           board.host.get(var::kCamSensorCfgFrameLengthLines);
  EXPECT_NEAR(1.0 * board.host.get(var::kCamSensorCfgPixclk) / frame_clocks, 30, 0.03);
  EXPECT_EQ(std::pair(tb::pixel_width(frame), frame.height), std::pair(1280, 720));
  EXPECT_TRUE(frame.format == tb::VideoFormat{.bus_bits = 8});

  board.host.set_window(64, 32);
  const auto pattern = [&](const std::string& number) {
    replay(*board.chip, "w8 0xC88C 2\nw8 0xC88F " + number + "\n" + command("0x8100", "0x2800"));
    return board.chip->next_frame();
  };
  expect_bars(pattern("2"), 0, 64, 16);
  const auto luma = [&](const std::string& number) { return tb::decode_planes(pattern(number)).y; };
  const auto flat = luma("1"), random = luma("5"), fade = luma("8"), ramp = luma("9");
  EXPECT_THAT(flat.pixels, testing::Each(235));
  EXPECT_GT(std::set(random.pixels.begin(), random.pixels.begin() + 64).size(), 16);
  EXPECT_GT(fade(4, 0), fade(60, 0) + 150);
  EXPECT_NEAR(fade(4, 31), fade(60, 31), 8);
  EXPECT_TRUE(ramp(5, 9) < ramp(30, 9) && ramp(30, 9) < ramp(60, 9) && ramp(30, 9) == ramp(30, 29));
}

// The model has the buses' and the frames' time, which is all but a millisecond or two of this.
TEST(Drivers, SeeTheDoorbellClearWithin60MillisecondsOfARestartAtTheSlowestRate) {
  Board board(Engine::kModel);
  board.host.state();
  board.host.set_window(16, 960);
  board.host.set(var::kCamSensorCfgPixclk, 37'125'000);
  board.host.set(var::kCamSensorCfgFrameLengthLines, 1000);
  ASSERT_EQ(board.host.change_config(), Result::kOk);
  ASSERT_NEAR(rate_of(*board.chip), 22.5, 0.03);
  uint64_t longest = 0;
  for (int delay = 0; delay < 10; ++delay) {
    board.chip->next_frame();
    board.chip->wait(delay * 500 * kMicrosecond);
    board.host.set(var::kCamSensorCfgFrameLengthLines, 1001 - delay % 2);
    const uint64_t start = board.chip->picoseconds();
    ASSERT_EQ(board.host.change_config(), Result::kOk);
    longest = std::max(longest, board.chip->picoseconds() - start);
  }
  EXPECT_THAT(longest / kMillisecond, testing::AllOf(testing::Gt(35), testing::Lt(58)));
}

TEST(Drivers, MayStopBetweenAnAddressAndItsRead) {
  for (const bool saddr : {false, true}) {
    Rig rig(std::nullopt, {.auto_config = false}, {.saddr = saddr});
    tb::I2cHost bus(*rig.chip);
    const uint8_t chip = saddr ? 0xBA : 0x90;
    rig.host.wait_for_doorbell();
    ASSERT_TRUE(bus.write(chip, 0xCA90, {}));
    EXPECT_EQ(bus.read_current(chip, 1), Bytes{0x05});
    EXPECT_EQ(bus.read_current(chip, 3), (Bytes{0x00, 0x02, 0xD0}));
  }
}

}  // namespace
}  // namespace ifp::test
