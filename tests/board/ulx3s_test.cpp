#include "tests/board/ulx3s.h"

#include <fmt/core.h>

#include <future>

#include "model/output/dvi.h"
#include "tb/config/image_build.h"
#include "tb/devices/dvi_receiver.h"
#include "tb/harness/model_chip.h"
#include "tb/harness/scoreboard.h"
#include "tests/cli/program.h"
#include "tests/support/bars.h"
#include "tests/support/scenes.h"

namespace ifp::test {
namespace {

using testing::HasSubstr;

constexpr const char* kSettings = "constraints/ulx3s/settings.yaml";

class Ulx3sBoard : public Program {
 protected:
  void boot(const std::vector<uint8_t>& settings, tb::Ar0132* sensor = nullptr) {
    board.emplace(settings, sensor);
    while (!(board->leds() & Ulx3s::kBooted) && board->picoseconds() < 50 * tb::kMillisecond)
      board->wait(100 * tb::kMicrosecond);
  }

  // The board runs for as long as the program does.
  int ifp_board(const std::string& arguments) {
    auto status = std::async(
        std::launch::async, [&] { return ifp("board --port " + board->port() + " " + arguments); });
    while (status.wait_for(std::chrono::seconds(0)) != std::future_status::ready)
      board->wait(20 * tb::kMicrosecond);
    return status.get();
  }

  // The first picture on the socket, which must be the model's.
  ColorImage expect_dvi(const std::vector<uint8_t>& settings) {
    tb::DviReceiver monitor;
    bool seen = false, listening = false;
    board.emplace(settings, nullptr, [&](int lanes) { seen |= listening && monitor.bit(lanes); });
    board->wait(20 * tb::kMicrosecond);
    listening = true;
    while (!seen && board->picoseconds() < 100 * tb::kMillisecond) board->wait(tb::kMicrosecond);
    EXPECT_TRUE(monitor.horizontal() == (tb::SyncTiming{1280, 110, 40, 220}));
    EXPECT_TRUE(monitor.vertical() == (tb::SyncTiming{720, 5, 5, 20}));

    const auto chip = tb::make_model_chip({.built_in_image = settings});
    tb::Scoreboard scoreboard(test_seed());
    scoreboard.compare("dvi", 0, model::dvi(chip->next_frame()), monitor.frame());
    EXPECT_EQ(scoreboard.mismatches(), 0) << scoreboard.first_failure();
    return monitor.frame();
  }

  std::optional<Ulx3s> board;
};

TEST_F(Ulx3sBoard, WithNoSensorDviShowsColourBars) {
  const ColorImage picture = expect_dvi(cli::build_image(kSettings));
  ASSERT_EQ(picture.height, 720);
  for (int bar = 0; bar < 8; ++bar) {
    for (int c = 0; c < 3; ++c)
      EXPECT_EQ(picture(160 * bar + 80, 360)[c], 255 * kBarColors[bar][c]);
  }
  EXPECT_EQ(board->leds(), Ulx3s::kBooted | Ulx3s::kStreaming);
}

TEST_F(Ulx3sBoard, DviCarriesAnyPixels) {
  save("random.yaml", "{settings: {IFP_OUTPUT_SYNC: 2, IFP_FALLBACK_PATTERN: 5}, start: stream}");
  expect_dvi(cli::build_image(folder / "random.yaml"));
}

TEST_F(Ulx3sBoard, ASensorOnTheHeadersIsFoundAndLocks) {
  tb::Ar0132 sensor(tiled_scene(64, 48));
  boot(cli::build_image(kSettings), &sensor);
  EXPECT_EQ(board->leds(), Ulx3s::kBooted | Ulx3s::kSensorFound | Ulx3s::kStreaming);
  ASSERT_EQ(ifp_board("--crc 2"), 0) << errors;
  ASSERT_EQ(ifp_board(""), 0) << errors;
  EXPECT_THAT(text_of("stdout"), testing::AllOf(HasSubstr("IFP_SENSOR_ID: 9216  # 0x2400"),
                                                HasSubstr("RUNNING LOCKED")));
}

TEST_F(Ulx3sBoard, TheSerialPortConfiguresTheChipAndReadsTheModelsCrc) {
  boot({});
  EXPECT_EQ(board->leds(), Ulx3s::kBooted | Ulx3s::kError) << "it has no sensor and no fallback";
  save("fade.yaml",
       "{CAM_MODE_SELECT: 2, CAM_MODE_TEST_PATTERN_SELECT: 8, IFP_OUTPUT_BUS: 20, "
       "CAM_SENSOR_CFG_Y_ADDR_END: 159, CAM_CROP_WINDOW_HEIGHT: 32, CAM_OUTPUT_HEIGHT: 32, "
       "CAM_SENSOR_CFG_FRAME_LENGTH_LINES: 362}");
  ASSERT_EQ(ifp("run pattern:fade --config fade.yaml --engine model -o out.png --report r.json"),
            0);
  const std::string crc = json_of("r.json")["frames"][0]["crc"];

  ASSERT_EQ(ifp_board("--config fade.yaml --set ifp_pan=-3,0x10 --get IFP_PAN --crc 1"), 0)
      << errors;
  EXPECT_THAT(text_of("stdout"),
              testing::AllOf(HasSubstr("IFP_PAN: [-3, 16]"), HasSubstr("CRC " + crc)));
  EXPECT_EQ(board->leds(), Ulx3s::kBooted | Ulx3s::kStreaming);

  EXPECT_EQ(
      ifp_board("--set CAM_FRAME_SCAN_CONTROL=0 --set CAM_OUTPUT_WIDTH=720 --set IFP_OUTPUT_BUS=8"),
      2);
  EXPECT_THAT(errors, HasSubstr("ENOSYS: CAM_FRAME_SCAN_CONTROL"));
  EXPECT_EQ(ifp_board("--address 0xBA"), 2);
  EXPECT_THAT(errors, HasSubstr("does not acknowledge at 0xBA"));
}

TEST_F(Ulx3sBoard, TheGpiosThatHaveNoPinsReadLow) {
  boot({});
  save("gpio.trace",
       "w32 0xFC00 0x3E\nw16 0x0040 0x8403\npoll16 0x0040 0xFFFF 0\nexpect16 0xFC02 0xFFFF 0\n");
  EXPECT_EQ(ifp_board("--config gpio.trace"), 0) << errors;
}

TEST_F(Ulx3sBoard, AMistakeOrADeadPortIsExplained) {
  board.emplace(std::vector<uint8_t>{});
  save("plain", "");
  const std::pair<std::string, const char*> kCases[] = {
      {"absent", "No such file"},
      {"plain", "not a serial port"},
      {"plain --get IFP_FALTS", "IFP_FAULTS"},
      {"plain --set IFP_ZOM=1", "IFP_ZOOM"},
      {"plain --set IFP_ZOOM=70000", "65535"},
      {"plain --set IFP_ZOOM=", "IFP_ZOOM"},
      {"plain --address 0x91", "0x90"},
      {board->port(), "the bridge does not answer"}};
  for (const auto& [arguments, message] : kCases) {
    EXPECT_EQ(ifp("board --port " + arguments), 2) << arguments;
    EXPECT_THAT(errors, HasSubstr(message));
  }
}

}  // namespace
}  // namespace ifp::test
