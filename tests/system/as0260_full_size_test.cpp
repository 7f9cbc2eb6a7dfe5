// The AS0260's modes at full size, and what a public driver does with it.

#include <numeric>

#include "tb/config/script_player.h"
#include "tb/config/trace_file.h"
#include "tb/devices/csi2_pixels.h"
#include "tests/support/files.h"
#include "tests/system/as0260.h"

namespace ifp::test {
namespace {

using namespace as0260;

constexpr uint32_t kCoreHz = tb::usual_core_hz(ChipId::kAs0260);

ON_BOTH_ENGINES(As0260Modes);

void expect_video(Board& board, int width, int height, double rate) {
  EXPECT_EQ(size_of(board.chip->next_frame()), std::pair(width, height));
  EXPECT_NEAR(next_frames_rate(*board.chip), rate, rate / 1000);
  EXPECT_EQ(board.host.get(var::kIfpFramesLost), 0);
  EXPECT_EQ(board.host.get(var::kIfpFaults) & var::kIfpFaultsOutputMissed, 0);
}

TEST_P(As0260Modes, WithConfigHighItSends1080p30AsJpegUnasked) {
  Board board(GetParam(), as0260_with(kCoreHz, true));
  expect_video(board, 1920, 1080, 30);
  EXPECT_EQ(board.host.state(), State::kStreaming);
  EXPECT_EQ(board.host.get(kIfpJpegStatus), kIfpJpegStatusWhole);
  if (board.rtl != nullptr)
    EXPECT_GE(board.scoreboard.compared().at("perspective"), 2 * 1920 * 1080);
}

// The window is twice as large if the sensor halves it.
void start(Board& board, int width, int height, int rate, uint16_t read_mode, uint16_t port) {
  tb::Host& host = board.host;
  const int step = read_mode > 3 ? 2 : 1;
  host.state();
  host.set_window(step * (width + 8) - 8, step * (height + 8) - 8);
  for (const auto size : {kCamCropWindowWidth, kCamOutputWidth}) host.set(size, width);
  for (const auto size : {kCamCropWindowHeight, kCamOutputHeight}) host.set(size, height);
  host.set(kCamSensorControlReadMode, read_mode);
  host.set(kCamSensorCfgFrameLengthLines, 48'000 / rate);
  host.set(kCamSensorCfgLineLengthPck, 2000);
  host.set(kCamAetMaxFrameRate, 256 * rate);
  host.set(kCamAetMinFrameRate, 256 * rate);
  host.set(kCamOutputFormat, kYuv);
  host.set(kCamPortOutputControl, port);
  ASSERT_EQ(host.change_config(), Result::kOk) << std::hex << host.refused_variable();
}

TEST_P(As0260Modes, 720p60OnTwoLanes) {
  Board board(GetParam(), as0260_with(kCoreHz));
  start(board, 1280, 720, 60, 0x02, kTwoLanes);
  expect_video(board, 1280, 720, 60);
}

TEST_P(As0260Modes, Vga60BinnedOnOneLane) {
  Board board(GetParam(), as0260_with(kCoreHz));
  start(board, 640, 480, 60, 0x12, kOneLane);
  expect_video(board, 640, 480, 60);
}

TEST_P(As0260Modes, Qvga120SkippedOnTheParallelPort) {
  Board board(GetParam(), as0260_with(kCoreHz));
  start(board, 320, 240, 120, 0x22, kParallel);
  expect_video(board, 320, 240, 120);
}

class As0260Traces : public testing::TestWithParam<Engine> {
 protected:
  void SetUp() override {
    if (!std::filesystem::exists(reference_path("host-traces")))
      GTEST_SKIP() << "no reference data";
    if (GetParam() == Engine::kRtl && std::getenv("IFP_LONG_TESTS") == nullptr)
      GTEST_SKIP() << "minutes of full-size frames; set IFP_LONG_TESTS=1";
    board.emplace(GetParam(), as0260_with(kCoreHz));
    board->host.state();
    cli::play(script("init-1080p"), *board->chip);
  }

  static cli::Script script(const std::string& name) {
    return cli::read_trace(reference_path("host-traces/willow-as0260-" + name + ".trace"));
  }

  void expect_uyvy_on_mipi(int width, int height) {
    const tb::VideoFrame frame = board->chip->next_frame();
    EXPECT_NEAR(next_frames_rate(*board->chip), 26, 0.1);
    EXPECT_EQ(size_of(frame), std::pair(width, height));
    EXPECT_TRUE(frame.format.pixels == tb::Pixels::kYcbcr && !frame.format.swap_bytes);
    EXPECT_NEAR(tb::mean_level(frame), 115, 45);
    EXPECT_EQ(board->host.get(var::kIfpFramesLost), 0);
    if (board->rtl == nullptr) return;
    const Image<uint16_t> samples = tb::csi2_samples(board->rtl->link().frame());
    EXPECT_EQ(std::pair(samples.width, samples.height), std::pair(2 * width, height));
  }

  std::optional<Board> board;
};

INSTANTIATE_TEST_SUITE_P(, As0260Traces, testing::Values(Engine::kModel, Engine::kRtl),
                         testing::PrintToStringParamName());

TEST_P(As0260Traces, Willow1080pAndThenVga) {
  expect_uyvy_on_mipi(1920, 1080);
  cli::play(script("set-vga"), *board->chip);
  expect_uyvy_on_mipi(640, 480);
  EXPECT_EQ(board->sensor.timing().step, 2);
}

// The mean Y, Cb and Cr of a frame, and how far its chroma varies.
struct Look {
  explicit Look(const tb::VideoFrame& frame) {
    const tb::Planes422 planes = tb::decode_planes(frame);
    const auto mean = [](const auto& plane) {
      return std::accumulate(plane.pixels.begin(), plane.pixels.end(), 0.0) / plane.pixels.size();
    };
    std::tie(y, cb, cr) = std::tuple(mean(planes.y), mean(planes.cb), mean(planes.cr));
    spread = std::ranges::max(planes.cr.pixels) - std::ranges::min(planes.cr.pixels);
  }

  double y, cb, cr;
  int spread;
};

TEST_P(As0260Traces, WillowControls) {
  std::vector<Look> looks;
  const cli::Script controls = script("controls");
  cli::Script block;
  for (const cli::Step& step : controls.steps) {
    block.steps.push_back(step);
    const auto* wait = std::get_if<cli::Delay>(&step.action);
    if (wait == nullptr || wait->picoseconds != 100 * kMillisecond) continue;
    cli::play(std::exchange(block, {}), *board->chip);
    looks.emplace_back(board->chip->next_frame());
  }
  ASSERT_EQ(looks.size(), 5);
  EXPECT_GT(looks[0].cr, looks[1].cr + 5) << "cloudy is warmer than automatic";
  EXPECT_GT(looks[2].y, looks[1].y + 10);
  EXPECT_GT(looks[2].spread, 50);
  EXPECT_EQ(std::tuple(looks[3].cb, looks[3].cr, looks[3].spread), std::tuple(128, 128, 0));
  EXPECT_TRUE(looks[4].cb < 90 && looks[4].cr > 150 && looks[4].spread == 0);
}

}  // namespace
}  // namespace ifp::test
