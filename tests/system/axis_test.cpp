// The AXI wrapper, under a master and a receiver that stall at random.

#include <gtest/gtest.h>

#include <bit>
#include <deque>

#include "Vaxis/Vaxis.h"
#include "model/common/settings_access.h"
#include "model/firmware/geometry.h"
#include "model/pipeline/pipeline.h"
#include "regs/variables.h"
#include "tb/harness/scoreboard.h"
#include "tb/harness/simulation.h"
#include "tests/support/random.h"
#include "tests/support/seed.h"

namespace ifp::test {
namespace {

constexpr uint16_t kStatistics = 0x1000, kControl = 0x2000, kFaults = 0x2004, kFrames = 0x2008;
constexpr uint32_t kRun = 1, kCommit = 2, kStopped = 4;

class Axis : public testing::Test {
 protected:
  struct Transfer {
    uint32_t data;
    bool user, last;
    bool operator==(const Transfer&) const = default;
  };

  Axis() {
    pins.s_axi_awvalid = pins.s_axi_wvalid = pins.s_axi_arvalid = pins.s_axis_tvalid = 0;
    pins.aresetn = 0;
    for (int n = 0; n < 40; ++n) {
      if (n == 32) simulation.start_checking();
      pins.aclk = n % 2;
      pins.eval();
    }
    pins.aresetn = 1;
  }

  ~Axis() override { EXPECT_EQ(scoreboard.mismatches(), 0) << scoreboard.first_failure(); }

  void clock() {
    if (++clocks > 20'000'000) throw std::runtime_error("the wrapper hangs");
    if (!pins.s_axis_tvalid) {
      const bool offers = !to_send.empty() && !random.chance(master_stalls);
      const Transfer junk = {static_cast<uint32_t>(random.uniform(0, 4095)), random.chance(0.5),
                             true};
      const Transfer& next = offers ? to_send.front() : junk;
      std::tie(pins.s_axis_tdata, pins.s_axis_tuser, pins.s_axis_tlast, pins.s_axis_tvalid) =
          std::tie(next.data, next.user, next.last, offers);
    }
    pins.m_axis_tready = !random.chance(receiver_stalls);
    pins.s_axi_bready = random.chance(0.5);
    pins.s_axi_rready = random.chance(0.5);
    pins.aclk = 0;
    pins.eval();

    const Transfer out = {pins.m_axis_tdata, pins.m_axis_tuser != 0, pins.m_axis_tlast != 0};
    if (waiting) ASSERT_TRUE(pins.m_axis_tvalid && out == *waiting) << "an offer was withdrawn";
    waiting.reset();
    if (pins.m_axis_tvalid) pins.m_axis_tready ? received.push_back(out) : void(waiting = out);
    const bool taken = pins.s_axis_tvalid && pins.s_axis_tready;
    const bool written = pins.s_axi_awready, asked = pins.s_axi_arready;
    write_responses += pins.s_axi_bvalid && pins.s_axi_bready;
    if (pins.s_axi_bvalid) ASSERT_EQ(pins.s_axi_bresp, 0);
    if (pins.s_axi_rvalid && pins.s_axi_rready) read_data.push_back(pins.s_axi_rdata);

    pins.aclk = 1;
    pins.eval();
    simulation.check_assertions();
    if (taken) to_send.pop_front();
    if (taken) pins.s_axis_tvalid = 0;
    if (written) pins.s_axi_awvalid = pins.s_axi_wvalid = 0;
    if (asked) pins.s_axi_arvalid = 0;
  }

  void offer_write(uint16_t address, uint32_t data) {
    std::tie(pins.s_axi_awaddr, pins.s_axi_wdata) = std::tie(address, data);
    pins.s_axi_awvalid = pins.s_axi_wvalid = 1;
  }

  void offer_read(uint16_t address) {
    pins.s_axi_araddr = address;
    pins.s_axi_arvalid = 1;
  }

  void write(uint16_t address, uint32_t data) {
    offer_write(address, data);
    for (write_responses = 0; write_responses == 0;) clock();
  }

  uint32_t read(uint16_t address) {
    offer_read(address);
    for (read_data.clear(); read_data.empty();) clock();
    return read_data.front();
  }

  void start(int width, int height, int output_width, int output_height) {
    write(kControl, 0);
    while (!(read(kControl) & kStopped)) clock();
    settings = {};
    firmware::fit_geometry(settings, width, height);
    firmware::fit_view(settings, {0, 0, width, height}, output_width, output_height);
    const SettingsWords words = to_words(settings);
    for (size_t n = 0; n < words.size(); n += 2) write(2 * n, words[n] | words[n + 1] << 16);
    write(kControl, kRun | kCommit);
    state = {};
  }

  BayerImage queue_frame() {
    BayerImage frame = random.bayer(12, settings.capture.width, settings.capture.height);
    frame.order = static_cast<BayerOrder>(settings.capture.order);
    for (int n = 0; n < std::ssize(frame.pixels); ++n)
      to_send.push_back(
          {static_cast<uint32_t>(frame.pixels[n]), n == 0, (n + 1) % frame.width == 0});
    return frame;
  }

  Statistics expect_frame(const BayerImage& input) {
    const model::PipelineResult expected = model::pipeline(input, settings, state);
    const ColorImage& video = expected.video;
    const ColorImage actual = make_image(video, 10, [&](int x, int y) {
      while (received.empty()) clock();
      const Transfer next = received.front();
      received.pop_front();
      EXPECT_EQ(std::pair(next.user, next.last), std::pair(x + y == 0, x == video.width - 1));
      return color_pixel(next.data & 1023, next.data >> 10 & 1023, next.data >> 20);
    });
    scoreboard.compare("axis", frames++, video, actual);
    return expected.statistics;
  }

  Random random{test_seed()};
  tb::Scoreboard scoreboard{test_seed()};
  tb::Simulation simulation{test_seed()};
  tb::Instance<Vaxis> pins{simulation};
  Settings settings;
  model::PipelineState state;
  double master_stalls = 0, receiver_stalls = 0;
  std::deque<Transfer> to_send, received;
  std::optional<Transfer> waiting;
  std::vector<uint32_t> read_data;
  int write_responses = 0;
  int clocks = 0;
  uint32_t frames = 0;
};

TEST_F(Axis, FramesAndStatisticsMatchTheModelWhoeverStalls) {
  for (int round = 0; round < 6; ++round) {
    master_stalls = round % 2 * 0.6;
    receiver_stalls = round % 3 * 0.4;
    const int width = 2 * random.edgy(8, 32), height = 2 * random.edgy(8, 24);
    const int output_width = random.edgy(1, width);
    start(width, height, output_width, random.edgy(1, height));
    const BayerImage first = queue_frame(), second = queue_frame();
    expect_frame(first);
    const auto expected = std::bit_cast<StatisticsWords>(expect_frame(second));
    while (read(kFrames) != frames) clock();
    StatisticsWords actual;
    for (size_t n = 0; n < actual.size(); ++n) actual[n] = read(kStatistics + 4 * n);
    scoreboard.compare_words("statistics", round, expected, actual);
  }
  EXPECT_EQ(read(kFaults), 0);
}

TEST_F(Axis, AMasterThatDoesNotWaitForResponsesGetsOneForEachRequest) {
  constexpr int kEach = 200;
  for (int writes = 0, reads = 0; write_responses < kEach || std::ssize(read_data) < kEach;) {
    if (!pins.s_axi_awvalid && writes < kEach && random.chance(0.3)) offer_write(4 * writes++, 0);
    if (!pins.s_axi_arvalid && reads < kEach) offer_read(reads++ % 2 ? kControl : kFrames);
    clock();
    ASSERT_LT(clocks, 100 * kEach) << "a response was lost";
  }
  for (int n = 0; n < kEach; ++n) ASSERT_EQ(read_data[n], n % 2 * kStopped) << n;
}

TEST_F(Axis, TheWidestFrameLosesNothingToAReceiverThatStopsAtItsEnd) {
  start(1280, 32, 1280, 32);
  const BayerImage frame = queue_frame();
  // The FIFO is then as full as it gets when the last lines start to drain.
  receiver_stalls = 0.7;
  while (!to_send.empty()) clock();
  receiver_stalls = 1;
  while (read(kFrames) == 0) clock();
  receiver_stalls = 0;
  expect_frame(frame);
  EXPECT_EQ(read(kFaults), 0);
}

TEST_F(Axis, AFrameThatIsCutShortDoesNotCostTheNext) {
  start(32, 32, 32, 32);
  queue_frame();
  to_send.resize(5 * 32 + 7);
  expect_frame(queue_frame());
  EXPECT_EQ(read(kFaults), var::kIfpFaultsShortLine | var::kIfpFaultsShortFrame);
  write(kFaults, var::kIfpFaultsShortLine);
  EXPECT_EQ(read(kFaults), var::kIfpFaultsShortFrame);
}

}  // namespace
}  // namespace ifp::test
