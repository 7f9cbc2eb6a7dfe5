// Replays what public drivers do on the bus, and looks for the video that each expects.

#include "tb/config/script_player.h"
#include "tb/config/trace_file.h"
#include "tests/support/bars.h"
#include "tests/support/files.h"
#include "tests/system/ap0100.h"

namespace ifp::test {
namespace {

class Traces : public testing::TestWithParam<Engine> {
 protected:
  void SetUp() override {
    if (!std::filesystem::exists(reference_path("host-traces")))
      GTEST_SKIP() << "no reference data";
    if (GetParam() == Engine::kRtl && std::getenv("IFP_LONG_TESTS") == nullptr)
      GTEST_SKIP() << "a minute or more of full-size frames; set IFP_LONG_TESTS=1";
  }

  // A module with a blank memory, which has configured itself.
  void boot(ChipId id, tb::SensorPart part = tb::SensorPart::kAr0132) {
    Bytes contents(0x8024, 0xFF);
    for (int n = 0; n < 36; ++n) contents[0x8000 + n] = n;
    board.emplace(
        GetParam(),
        Fittings{
            .sensor_options = {.part = part}, .memory = "M25P05A", .image = contents, .id = id});
    ASSERT_EQ(board->host.state(), State::kStreaming);
  }

  void replay(const std::string& name) {
    cli::play(cli::read_trace(reference_path("host-traces/" + name + ".trace")), *board->chip);
  }

  tb::VideoFrame expect_video(int width, int height, double rate, int bus_bits = 8) {
    board->chip->next_frame();
    const uint64_t start = board->chip->frame_start();
    tb::VideoFrame frame = board->chip->next_frame();
    EXPECT_EQ(std::pair(tb::pixel_width(frame), frame.height), std::pair(width, height));
    // UYVY: on 8 pins where the rate leaves two clocks a pixel, and otherwise on 16.
    EXPECT_TRUE(frame.format == tb::VideoFormat{.bus_bits = bus_bits});
    EXPECT_NEAR(1.0 * tb::kSecond / (board->chip->frame_start() - start), rate, 0.03);
    EXPECT_EQ(board->host.get(var::kIfpFramesLost), 0);
    return frame;
  }

  void expect_hdr_scene(const tb::VideoFrame& frame) {
    EXPECT_TRUE(board->sensor.capture().exposure.hdr);
    EXPECT_NEAR(tb::mean_level(frame), 115, 40);
  }

  std::optional<Board> board;
};

INSTANTIATE_TEST_SUITE_P(, Traces, testing::Values(Engine::kModel, Engine::kRtl),
                         testing::PrintToStringParamName());

TEST_P(Traces, Leopard720p) {
  boot(ChipId::kAp0100);
  replay("leopard-ap0100-720p30");
  expect_hdr_scene(expect_video(1280, 720, 30));
}

TEST_P(Traces, LeopardBars) {
  boot(ChipId::kAp0100);
  replay("leopard-ap0100-720p30-bars");
  expect_bars(expect_video(1280, 720, 30), 0, 1280, 360);
}

TEST_P(Traces, Leopard960p) {
  boot(ChipId::kAp0100);
  replay("leopard-ap0100-960p");
  expect_hdr_scene(expect_video(1280, 960, 22.5));
}

TEST_P(Traces, LeopardVga) {
  boot(ChipId::kAp0100);
  replay("leopard-ap0100-vga");
  expect_hdr_scene(expect_video(640, 480, 22.5));
}

TEST_P(Traces, XeraluxProbeAndControls) {
  boot(ChipId::kAp0100);
  replay("xeralux-ap0100-probe");
  expect_hdr_scene(expect_video(1280, 720, 30));
  EXPECT_EQ(board->host.get(var::kCamTempCur), 40);

  int stops = 0;
  bool took_manual_time = false;
  board->sensor.on_write = [&](uint16_t address, uint16_t value) {
    stops += address == 0x301A;
    took_manual_time |= address == 0x3012 && value == 224;
  };
  replay("xeralux-ap0100-controls");
  EXPECT_EQ(stops, 1) << "only for the bars";
  EXPECT_TRUE(took_manual_time);
  EXPECT_EQ(board->host.get(var::kIfpFlickerHz), 50);
  expect_bars(expect_video(1280, 720, 30), 0, 1280, 360);
}

TEST_P(Traces, XeraluxFlashAndSensorSerial) {
  boot(ChipId::kAp0100);
  replay("xeralux-ap0100-flash-read");
  EXPECT_EQ(board->host.response(4), (Bytes{32, 33, 34, 35}));
  replay("xeralux-ap0100-sensor-serial");
  for (int n = 0; n < 4; ++n)
    EXPECT_EQ(board->host.read(0xFC00 + 2 * n, 2), board->sensor.read(0x31F4 + 2 * n));
  expect_hdr_scene(expect_video(1280, 720, 60, 16));
}

TEST_P(Traces, XeraluxHostModeSuspend) {
  boot(ChipId::kAp0100);
  replay("xeralux-ap0100-host-mode-suspend");
  EXPECT_EQ(board->host.get(var::kIfpImageStatus), static_cast<int>(image::Status::kNotRead));
  EXPECT_EQ(board->frames_in(50 * kMillisecond), 0);
}

TEST_P(Traces, BaiduUvcControls) {
  boot(ChipId::kAp0100);
  replay("baidu-ap0100-uvc-controls");
  expect_hdr_scene(expect_video(1280, 720, 60, 16));
  EXPECT_EQ(board->host.get(var::kIfpFlickerHz), 50);
}

TEST_P(Traces, CogentFlip) {
  boot(ChipId::kAp0101);
  replay("cogent-ap0101-flip");
  const tb::VideoFrame frame = expect_video(1280, 720, 60, 16);
  EXPECT_GT(tb::luma_of(frame(80, 660)), 200) << "the sunlit corner was at the top right";
  EXPECT_LT(tb::luma_of(frame(1200, 60)), 150);
}

TEST_P(Traces, CogentProbe) {
  boot(ChipId::kAp0101, tb::SensorPart::kAr0140);
  board->chip->set_frame_sync({.first = 0, .period = tb::kSecond / 30});
  board->sensor.write(0x3814, 0xBEEF);
  replay("cogent-ap0101-probe");
  EXPECT_EQ(board->sensor.read(0x3054), 0x0400);
  EXPECT_EQ(board->sensor.read(0x304A), 0x0110);
  EXPECT_EQ(board->host.read(0xFC00, 2), 0xBEEF);
  for (int frame = 0; frame < 3; ++frame) board->chip->next_frame();
  expect_hdr_scene(expect_video(1280, 720, 30, 16));
}

TEST_P(Traces, RearViewOverlaysAndWarps) {
  Fittings fittings = ap0100_with(
      fmt::format("{{start: stream, settings: {{CAM_FRAME_SCAN_CONTROL: 0, CAM_OUTPUT_WIDTH: 720, "
                  "CAM_OUTPUT_HEIGHT: 487, "
                  "load_warp: 0}}, warps: {{0: {}, 1: {}}}, bitmaps: {{0x29: {}, 0x74: {}, 0x75: "
                  "{}, 0x76: {}}}}}",
                  mirror_yaml(720, 487), mirror_yaml(720, 487, 60),
                  box_yaml(100, 300, 40, 40, kOpaqueWhite), box_yaml(300, 300, 40, 40, kOpaqueRed),
                  box_yaml(500, 300, 40, 40, kOpaqueBlue), box_yaml(0, 0, 720, 487, kOpaqueRed)));
  fittings.core_hz = 74'250'000;
  board.emplace(GetParam(), fittings);
  ASSERT_EQ(board->host.state(), State::kStreaming);
  replay("rearview-ap0100-overlay-ste");

  board->host.wait_for_lock();
  const ColorImage field = picture_after(*board, 3);
  EXPECT_TRUE(looks(field(520, 160), kOpaqueBlue));
  EXPECT_FALSE(looks(field(320, 160), kOpaqueRed) || looks(field(120, 160), kOpaqueWhite));
  EXPECT_GT(field(40, 20)[1], 150) << "the sunlit corner, mirrored";
  EXPECT_TRUE(looks(field(360, 230), 0)) << "warp 1 has moved the picture up";
  EXPECT_EQ(board->host.get(var::kIfpFramesLost), 0);
}

}  // namespace
}  // namespace ifp::test
