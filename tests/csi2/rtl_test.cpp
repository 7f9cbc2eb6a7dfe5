// The transmitter's packets and pace.

#include "model/pipeline/csc.h"
#include "tests/csi2/transmitter_bench.h"

namespace ifp::test {
namespace {

class Csi2Rtl : public testing::Test, public TransmitterBench {};

TEST_F(Csi2Rtl, PassesThePublishedCheckValues) {
  start({.data_id = 0x37, .two_lanes = 0}, 96e6);
  send({{without_checksum(kPublishedPayloads[0]), without_checksum(kPublishedPayloads[1]),
         random_line(random, 0x1F0)}});
  ASSERT_EQ(bursts.size(), 5);
  for (int n = 0; n < 2; ++n)
    EXPECT_EQ(Bytes(bursts[1 + n][0].begin() + 4, bursts[1 + n][0].end()), kPublishedPayloads[n]);
  EXPECT_EQ(Bytes(bursts[3][0].begin(), bursts[3][0].begin() + 4), kPublishedHeader);
}

TEST_F(Csi2Rtl, TheReceiverGetsTheModelsPictureInEachType) {
  start({}, 96e6);
  for (int run = 0; run < 24; ++run) {
    Csi2Settings next = with_random_format(settings, random, 3);
    const int type = next.data_id = kPictureTypes[run % kPictureTypes.size()];
    load(next);
    ColorImage picture = random.color(10, 4 * random.uniform(4, 40), 16);
    if (type == tb::kCsi2Yuv422) picture = model::csc(picture, {});
    const PackedPicture packed = pack(picture, type);
    ASSERT_NO_FATAL_FAILURE(send({packed.lines}));
    EXPECT_TRUE(tb::csi2_samples(frames[0]) == packed.samples) << type;
  }
}

TEST_F(Csi2Rtl, MatchesTheModelAtAnyPaceAndWithAnyTimes) {
  for (int run = 0; run < 400; ++run) {
    if (run % 50 == 0) start(kQuickest);
    load(with_random_format(run % 4 ? random_times(random, 12) : kQuickest, random, run / 50));
    std::vector<Lines> offered(random.uniform(1, 3));
    for (Lines& lines : offered) lines = random_lines(random, 6, 90);
    ASSERT_NO_FATAL_FAILURE(send(offered, random.chance(0.3) ? 1 : kRandomGaps)) << run;
  }
}

TEST_F(Csi2Rtl, SendsLinesOfEachSizeOfLength) {
  start(kQuickest);
  Lines lines;
  for (int bit = 0; bit <= 13; ++bit) {
    for (int length = (1 << bit) - 1; length <= (1 << bit) + 4; ++length)
      lines.push_back(random_line(random, std::clamp(length, 1, 8191)));
  }
  send({lines});
}

TEST_F(Csi2Rtl, NumbersWrapTo1) {
  Csi2Settings next = kQuickest;
  next.numbering = 3;
  start(next);
  send({Lines(0x10001, Bytes(1)), Lines(1, Bytes(1))}, 1);
  send(std::vector<Lines>(0x10000), 1);
  EXPECT_EQ(frames.back().number, 3);
}

TEST_F(Csi2Rtl, SettingsMayBeRewrittenAtAnyTime) {
  start({.numbering = 3}, 96e6);
  const Lines lines(20, random_line(random, 75));
  offer(lines);
  while (frames.empty() && clocks < 200'000) load(settings);
  EXPECT_EQ(bursts, model::csi2_bursts(lines, settings, 0));
}

TEST_F(Csi2Rtl, ALineIsAsLongAsItSaysAndOnlyLinesInFramesCount) {
  start(kQuickest);
  const auto step = [&](bool frame, bool line, int data, int bytes) {
    steps.push_back({frame, line, static_cast<uint16_t>(data), static_cast<uint16_t>(bytes)});
  };
  step(false, true, 0x9999, 2);
  step(false, false, 0, 0);
  step(true, false, 0, 0);
  for (const int data : {0x0102, 0x0304, 0x0506}) step(true, true, data, 3);
  step(true, false, 0, 0);
  // The source gives up in mid-line.
  step(true, true, 0x0708, 6);
  step(false, false, 0x090A, 0);
  step(false, false, 0x0B0C, 0);
  step(false, false, 0, 0);
  step(true, false, 0, 0);
  step(false, true, 0x9999, 2);
  settle();
  ASSERT_EQ(frames.size(), 2);
  EXPECT_TRUE(frames[0] == frame_of({{1, 2, 3}, {7, 8, 9, 10, 11, 12}}, settings, 0));
  EXPECT_TRUE(frames[1] == frame_of({}, settings, 1));
}

TEST_F(Csi2Rtl, NeverStallsForAShortLineAfterARest) {
  start({}, 96e6);
  stalls = 0;
  send({Lines(4, random_line(random, 24))}, 200);
  EXPECT_EQ(stalls, 0);
}

// 1080p30 gives each line 2,800 clocks, of which the source steps through 1,920 and 64.
TEST_F(Csi2Rtl, LinesOf1080pTakeTheClocksThatTheManualGives) {
  start({}, 96e6);
  const Bytes line = random_line(random, 3840);
  const auto clocks_for = [&](int lines) {
    const int64_t began = clocks;
    send({Lines(lines, line)}, 64);
    return clocks - began;
  };
  struct Case {
    uint16_t continuous_clock, numbering;
    int clocks;
  };
  for (const Case& one : {Case{1, 1, 2002}, {0, 1, 2038}, {1, 3, 2044}, {0, 3, 2209}}) {
    load({.numbering = one.numbering, .continuous_clock = one.continuous_clock, .enable = 1});
    settle();
    const int64_t few = clocks_for(2), many = clocks_for(12);
    EXPECT_EQ(many - few, 10 * one.clocks);
  }
}

TEST_F(Csi2Rtl, SendsAWhole1080pFrameInItsTime) {
  start({}, 96e6);
  const PackedPicture packed = pack(model::csc(random.color(10, 1920, 1080), {}), tb::kCsi2Yuv422);
  const int64_t began = clocks;
  ASSERT_NO_FATAL_FAILURE(send({packed.lines}, 64));
  EXPECT_LT(clocks - began, 1080 * 2800 * 0.75);
  EXPECT_TRUE(tb::csi2_samples(frames[0]) == packed.samples);
}

}  // namespace
}  // namespace ifp::test
