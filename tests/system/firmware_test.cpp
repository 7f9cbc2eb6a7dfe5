// The firmware on the soft CPU: against the same source on the host, and against its budgets.

#include <set>

#include "tests/system/board.h"

namespace ifp::test {
namespace {

// The same board twice. The host acts in the blanking, once the firmware has done a frame's work.
class Twins : public testing::Test {
 protected:
  static constexpr int kWidth = 96, kHeight = 64;

  Twins() {
    on_both([this](Board& board) {
      board.sensor.set_scene(tiled_scene(kWidth, kHeight, {1.3F, 1, 0.6F}));
      board.sensor.on_write = [this, &board](uint16_t address, uint16_t value) {
        sensor_writes_[board.rtl != nullptr].push_back({board.sensor.read(0x303A), address, value});
      };
      set_quick_window(board.host, kWidth, kHeight);
      board.host.set(var::kCamSensorCfgFrameLengthLines, 520);
    });
  }

  void on_both(const std::function<void(Board&)>& act) {
    act(on_cpu_);
    act(on_host_);
  }

  template <typename T, int Count>
  void set(Variable<T, Count> variable, std::type_identity_t<T> value, int index = 0) {
    on_both([&](Board& board) { board.host.set(variable, value, index); });
  }

  void start() {
    on_both([](Board& board) { ASSERT_EQ(board.host.change_config(), Result::kOk); });
  }

  // Compares the frames, their status, and every write to the sensor with the frame that it fell
  // in.
  tb::CapturedFrame run(int frames) {
    tb::CapturedFrame frame;
    for (int n = 0; n < frames && !HasFailure(); ++n) {
      frame = on_cpu_.host.capture();
      EXPECT_TRUE(frame == on_host_.host.capture()) << "frame " << on_cpu_.chip->frames();
      EXPECT_EQ(sensor_writes_[0], sensor_writes_[1]) << "frame " << on_cpu_.chip->frames();
      gains.insert(frame.gain);
    }
    return frame;
  }

  std::set<double> gains;

 private:
  std::array<std::vector<std::array<uint16_t, 3>>, 2> sensor_writes_;
  Board on_cpu_{Engine::kRtl, {.sensor_options = {.seed = test_seed(), .defect_rate = 0.002}}};
  Board on_host_{Engine::kModel, {.sensor_options = on_cpu_.sensor.options()}};
};

TEST_F(Twins, AgreeThroughChangesOfLight) {
  set(var::kCamTempmonCtl, 1);
  set(var::kIfpFadeLevels, 3 * 256, 0);
  start();
  run(4);
  on_both([](Board& board) { board.sensor.set_light(0.05); });
  run(5);
  set(var::kIfpToneBrightness, 200);
  on_both([](Board& board) { board.sensor.set_light(30); });
  EXPECT_LT(run(6).exposure_ms, 1) << "with lower ratios";
  EXPECT_GE(gains.size(), 3);
}

TEST_F(Twins, AgreeThroughChangesOfMode) {
  set(var::kCamSensorControlOperationMode, 0);
  set(var::kCamSensorControlReadMode, 3);
  start();
  run(3);
  set(var::kCamAetAemode, 0x20);
  set(var::kCamAwbMode, 2);
  set(var::kCamAetExposureTimeMs, 4 * 128);
  set(var::kCamAetExposureGain, 200);
  set(var::kCamAwbColorTemperature, 3300);
  on_both([](Board& board) { board.host.refresh(); });
  EXPECT_EQ(run(5).exposure_ms, 4);
  set(var::kCamAetAemode, 0x10);
  on_both([](Board& board) { board.host.refresh(); });
  run(2);
  set(var::kCamSensorControlRequest, 1);
  EXPECT_NE(run(4).exposure_ms, 4);
}

TEST_F(Twins, AgreeAndSettleWithTheHostsOwnWindowsFiltersAndCurves) {
  set(var::kIfpBlackLevel, 200);
  set(var::kIfpLensFalloff, 600, 3);
  set(var::kIfpAwbInclude, 80, 2);
  set(var::kIfpAwbExclude, 24, 2);
  set(var::kIfpAwbExclude, 20, 3);
  set(var::kIfpDemosaicThreshold, 200);
  set(var::kIfpColorMatrix, -300, 1);
  set(var::kIfpColorMatrixKelvins, 2800);
  set(var::kIfpApertureGain, 40);
  set(var::kIfpApertureThreshold, 20);
  set(var::kIfpGammaKnees, 420, 20);
  set(var::kUvcContrastControl, 40);
  set(var::kUvcHueControl, -900);
  set(var::kIfpColorKillThreshold, 600);
  set(var::kIfpLumaFilter, 1);
  set(var::kIfpChromaFilter, 2);
  set(var::kCamOutputFormatYuv, 0);
  start();
  bool settled = false;
  for (int frame = 0; frame < 24 && !settled && !HasFailure(); ++frame) settled = run(1).settled;
  EXPECT_TRUE(settled);
}

// Every optional piece of a frame's work at once, on a scene that fills both histograms and whose
// light changes the exposure, the ratios or the noise table on every frame.
TEST(FirmwareBudget, TheBusiestFrameFitsTheShortest) {
  Board board(Engine::kRtl);
  board.sensor.set_scene(make_scene(64, 128, [](int x, int y) {
    const float light = std::exp2(x / 4.0F - 11);
    return Rgb{light * (1 + y % 16 / 64.0F), light, light};
  }));
  set_quick_window(board.host, 64, 128);
  board.host.set(var::kCamLlGamma, 220);
  board.host.set(var::kUvcContrastControl, 40);
  board.host.set(var::kUvcHueControl, 500);
  board.host.set(var::kCamTempmonCtl, 1);
  board.host.set(var::kIfpColorMatrixKelvins, 2800, 0);
  board.host.set(var::kIfpColorMatrixKelvins, 4000, 1);
  board.host.set(var::kIfpColorMatrixKelvins, 9000, 2);
  board.host.set(var::kIfpLowLightLevels, 12 * 256);
  board.host.set(var::kIfpFadeLevels, 12 * 256);
  board.host.set(var::kIfpAeJump, 0xFFFF);
  board.host.set(var::kIfpAeSlowGain, 128);
  // Slower rates make more exposures to choose from, though these add only a line each.
  for (int n = 0; n < 3; ++n) board.host.set(var::kCamAetFrameRate, 31700 - 100 * n, n);
  ASSERT_EQ(board.host.change_config(), Result::kOk);

  uint64_t most = 0;
  board.chip->next_frame();
  for (int frame = 0; frame < 12; ++frame) {
    board.sensor.set_light(frame % 2 == 0 ? 0.2 : 2);
    const uint64_t before = board.rtl->cpu_use().clocks_awake;
    board.chip->next_frame();
    most = std::max(most, board.rtl->cpu_use().clocks_awake - before);
  }
  std::printf("most clocks in one frame: %lu, or %.2f ms at 48 MHz\n", most, most / 48e3);
  EXPECT_LT(most, 7 * 48'000);
  EXPECT_EQ(board.host.get(var::kMonFrameCount), 12);
}

// The deepest nest of sequences, and under it a sensor's discovery, or a frame's work and a patch.
// Commands interrupt all the while.
TEST(FirmwareBudget, TheDeepestStackClearsTheProgram) {
  Board board(Engine::kRtl,
              {.memory = "M25P05A",
               .image = image_of(std::string(R"(
patches: {1: ')" IFP_EXAMPLE_PATCH R"('}
sensors: [{like: ar0132, id: 0x2400}]
sensor_tables: {any: {sensor_update: {register: 0x3804, mask: 1, value: 1}}}
sequences:
  20: {invoke: 21}
  21: {invoke: 22}
  22: {invoke: 23}
  23: [{)") + kQuickSettings +
                                 "}, {invoke: 10}, {load_patch: 1}, {wait_for: frame_end}, "
                                 "{wait_for: frame_end}, {IFP_USER_DATA_0: 1}]\n"
                                 "pins: [{gpio1: 0, sequence: 20}]")});
  board.host.state();
  while (board.host.get(var::kIfpUserData) == 0) {
    ASSERT_LT(board.chip->picoseconds(), 100 * kMillisecond);
    board.command(Command::kGetGpioState, {0, 0, 0, 2});
  }
  const int stack = board.rtl->cpu_use().stack_bytes;
  const int program = std::filesystem::file_size(IFP_FIRMWARE_BINARY);
  std::printf("deepest stack: %d bytes; program: %d bytes\n", stack, program);
  // What link.ld keeps free, less what a patch may take.
  EXPECT_LT(stack, 12 * 1024 - 1024);
  EXPECT_GT(stack, 4 * 1024);
}

}  // namespace
}  // namespace ifp::test
