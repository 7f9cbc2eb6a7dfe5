// The data sheet's fastest modes, at full size on the RTL.

#include <fmt/core.h>

#include "tb/devices/video_decoder.h"
#include "tests/system/board.h"

namespace ifp::test {
namespace {

class FullSize : public testing::Test {
 protected:
  tb::Host& boot(const Fittings& fittings, int height, uint32_t pixel_hz, int line, int lines) {
    // The sensor's clock has no time of its own to offer, so its line is stamped at the next of
    // ours.
    const auto sensor = [this](tb::SensorPins& pins) {
      lines_in += !std::exchange(sensor_lv, pins.lv) && pins.lv;
    };
    const auto port = [this](const tb::PortPins& pins, uint64_t now) {
      if (static_cast<int>(entered.size()) < lines_in) entered.push_back(now);
      if (!std::exchange(port_lv, pins.lv) && pins.lv) left.push_back(now);
    };
    board.emplace(Engine::kRtl, fittings, tb::RtlOptions{.tamper = sensor, .tap = port});
    tb::Host& host = board->host;
    host.state();
    if (fittings.sensor_options.part == tb::SensorPart::kAr0140) {
      host.active_top = 4;
      host.active_height = 800;
    }
    host.set_window(1280, height);
    host.set(var::kCamSensorCfgPixclk, pixel_hz);
    host.set(var::kCamSensorCfgLineLengthPck, line);
    host.set(var::kCamSensorCfgFrameLengthLines, lines);
    line_time = 1.0 * tb::kSecond * line / pixel_hz;
    return host;
  }

  void expect_stream(int height, double rate) {
    board->host.set(var::kIfpFaults, 0);
    board->chip->next_frame();
    const uint64_t first = board->chip->frame_start();
    const tb::VideoFrame frame = board->host.capture().words;
    EXPECT_EQ(std::pair(tb::pixel_width(frame), frame.height), std::pair(1280, height));
    EXPECT_NEAR(1.0 * tb::kSecond / (board->chip->frame_start() - first), rate, 0.01);
    EXPECT_EQ(board->host.get(var::kIfpFaults), 0);
    EXPECT_GE(board->scoreboard.compared().at("formatter"), 2 * std::ssize(frame.pixels));
  }

  // From each line's first pixel at the sensor's pins to the same at the host's.
  void expect_latency_within(double lines) {
    double longest = 0;
    for (size_t n = 0; n < left.size(); ++n)
      longest = std::max(longest, (left[n] - entered.at(n)) / line_time);
    fmt::print("latency: {:.2f} lines, {:.0f} us\n", longest, longest * line_time / kMicrosecond);
    EXPECT_GT(longest, 1);
    EXPECT_LE(longest, lines);
  }

  bool sensor_lv = false, port_lv = false;
  int lines_in = 0;
  std::vector<uint64_t> entered, left;
  double line_time = 0;
  std::optional<Board> board;
};

TEST_F(FullSize, 1280x960At45) {
  ASSERT_EQ(boot({}, 960, 74'250'000, 1650, 1000).change_config(), Result::kOk);
  expect_stream(960, 45);
  expect_latency_within(16);
}

TEST_F(FullSize, 1280x720At60) {
  ASSERT_EQ(boot({}, 720, 74'250'000, 1650, 750).change_config(), Result::kOk);
  expect_stream(720, 60);
  expect_latency_within(16);
}

TEST_F(FullSize, 1280x800At30OnTwoClocksAPixelAt84MHz) {
  tb::Host& host =
      boot({.sensor_options = {.part = tb::SensorPart::kAr0140}, .core_hz = 84'000'000}, 800,
           42'000'000, 1400, 1000);
  host.set(var::kIfpOutputBus, 8);
  ASSERT_EQ(host.change_config(), Result::kOk);
  expect_stream(800, 30);
  expect_latency_within(16);
}

TEST_F(FullSize, Smpte720p60) {
  tb::Host& host = boot({}, 720, 74'250'000, 1650, 750);
  host.set(var::kIfpOutputSync, k720p60Framing);
  ASSERT_EQ(host.change_config(), Result::kOk);
  host.wait_for_lock();
  expect_stream(720, 60);
}

}  // namespace
}  // namespace ifp::test
