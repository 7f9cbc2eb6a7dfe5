#include "tests/csi2/payloads.h"

namespace ifp::test {
namespace {

using model::csi2_header;

tb::Csi2Frame received(const Lines& lines, const Csi2Settings& settings, int frames_before = 0) {
  tb::Csi2Receiver receiver;
  int ends = 0;
  for (const auto& burst : model::csi2_bursts(lines, settings, frames_before))
    ends += receiver.take(burst);
  EXPECT_EQ(ends, 1);
  EXPECT_FALSE(receiver.in_frame());
  return receiver.frame();
}

// To packets on one lane.
std::string answer(const Lines& packets) {
  tb::Csi2Receiver receiver;
  return complaint([&] {
    for (const Bytes& packet : packets) receiver.take({packet});
  });
}

Bytes joined(Bytes first, const Bytes& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

void flip(Bytes& bytes, int bit) { bytes[bit / 8] ^= 1 << bit % 8; }

const Bytes kStart = csi2_header(0, 1), kEnd = csi2_header(1, 1);
const Bytes kLine = joined(csi2_header(0x2A, 24), kPublishedPayloads[0]);

TEST(Csi2Receiver, TakesThePublishedCheckValues) {
  for (const Bytes& payload : kPublishedPayloads)
    EXPECT_EQ(answer({kStart, joined(csi2_header(0x2A, 24), payload), kEnd}), "");
  const Bytes packet = model::csi2_packets(Lines{Bytes(0x1F0)}, {}, 0)[1];
  tb::Csi2Receiver receiver;
  receiver.take({{0x00, 0x01, 0x00, 0x1A}});
  EXPECT_TRUE(receiver.in_frame());
  receiver.take({joined(kPublishedHeader, {packet.begin() + 4, packet.end()})});
  ASSERT_TRUE(receiver.take({{0x01, 0x01, 0x00, 0x1D}}));
  EXPECT_TRUE(receiver.frame() == (tb::Csi2Frame{0, 1, {{0x37, 0, Bytes(0x1F0)}}}));
  EXPECT_EQ(receiver.corrected_headers(), 0);
}

TEST(Csi2Receiver, GetsTheModelsLines) {
  Random random(test_seed());
  for (int run = 0; run < 300; ++run) {
    const Csi2Settings settings = with_random_format({}, random, random.uniform(0, 3));
    const Lines lines = random_lines(random, 5, 300);
    const int before = random.edgy(0, 0x10000);
    ASSERT_TRUE(received(lines, settings, before) == frame_of(lines, settings, before)) << run;
  }
}

TEST(Csi2Receiver, GetsTheModelsPictureInEachType) {
  Random random(test_seed());
  for (const uint16_t type : kPictureTypes) {
    for (int run = 0; run < 8; ++run) {
      const PackedPicture picture = pack(random.color(10, 4 * random.uniform(4, 12), 16), type);
      EXPECT_TRUE(tb::csi2_samples(received(picture.lines, {.data_id = type})) == picture.samples);
    }
  }
}

TEST(Csi2Receiver, UnpacksKnownBytes) {
  using Samples = std::vector<uint16_t>;
  const auto unpack = [](int type, const Bytes& bytes) {
    return tb::csi2_samples({.lines = {{type, 0, bytes}}}).pixels;
  };
  EXPECT_EQ(unpack(0x2B, {0xFF, 0x00, 0x55, 0xAA, 0x93}), (Samples{0x3FF, 0, 0x155, 0x2AA}));
  EXPECT_EQ(unpack(0x22, {0x1F, 0x00, 0x00, 0xF8}), (Samples{0, 0, 0xF8, 0xF8, 0, 0}));
  EXPECT_EQ(unpack(0x22, {0xE0, 0x07}), (Samples{0, 0xFC, 0}));
  EXPECT_EQ(unpack(0x21, {0xE0, 0x07}), (Samples{0, 0xF8, 0}));
  EXPECT_EQ(unpack(0x20, {0x61, 0x08, 0x02, 0x12}), (Samples{0, 0, 0, 0x10, 0x40, 0x10}));
}

TEST(Csi2Receiver, RefusesToUnpackWhatIsNoPicture) {
  const auto refusal = [](const std::vector<tb::Csi2Line>& lines) {
    return complaint([&] { tb::csi2_samples({.lines = lines}); });
  };
  EXPECT_SAYS(refusal({}), "no lines");
  EXPECT_SAYS(refusal({{0x30, 0, Bytes(4)}}), "not a known picture");
  for (const int type : {0x1E, 0x22, 0x2B}) EXPECT_SAYS(refusal({{type, 0, Bytes(7)}}), "7 bytes");
  EXPECT_SAYS(refusal({{0x2A, 0, Bytes(4)}, {0x2A, 0, Bytes(5)}}), "line 1 differs");
  EXPECT_SAYS(refusal({{0x2A, 0, Bytes(4)}, {0x1E, 0, Bytes(4)}}), "line 1 differs");
}

TEST(Csi2Receiver, MendsAnyOneBitOfAHeaderAndReportsAnyTwo) {
  const tb::Csi2Frame expected = {0, 1, {{0x2A, 0, without_checksum(kPublishedPayloads[0])}}};
  for (int first = 0; first < 32; ++first) {
    Bytes line = kLine;
    flip(line, first);
    tb::Csi2Receiver receiver;
    for (const Bytes& packet : {kStart, line, kEnd}) receiver.take({packet});
    EXPECT_TRUE(receiver.frame() == expected) << first;
    EXPECT_EQ(receiver.corrected_headers(), 1);
    for (int second = 0; second < first; ++second) {
      Bytes worse = line;
      flip(worse, second);
      EXPECT_SAYS(answer({kStart, worse}), "cannot mend");
    }
  }
}

TEST(Csi2Receiver, ReportsAnyWrongBitOfAPayloadOrItsChecksum) {
  for (size_t bit = 32; bit < 8 * kLine.size(); ++bit) {
    Bytes line = kLine;
    flip(line, bit);
    EXPECT_SAYS(answer({kStart, line}), "checksum");
  }
}

TEST(Csi2Receiver, ReportsBurstsOfTheWrongLength) {
  EXPECT_SAYS(answer({{0, 1, 0}}), "no header");
  EXPECT_SAYS(answer({joined(kStart, {0})}), "burst of 5");
  EXPECT_SAYS(answer({kStart, joined(kLine, {0})}), "burst of 31");
  EXPECT_SAYS(answer({kStart, {kLine.begin(), kLine.end() - 1}}), "burst of 29");
  EXPECT_SAYS(complaint([] { tb::Csi2Receiver().take({{0}, {1, 0, 0x1A}}); }), "lane 0 has 1");
}

TEST(Csi2Receiver, ReportsPacketsOutOfOrder) {
  const Bytes open = csi2_header(2, 1), close = csi2_header(3, 1);
  EXPECT_EQ(answer({kStart, open, kLine, close, kEnd, kStart, open}), "");
  for (const Bytes& packet : {kLine, kEnd, open, close})
    EXPECT_SAYS(answer({packet}), "outside a frame");
  EXPECT_SAYS(answer({csi2_header(0x40, 1), kLine}), "outside a frame");
  EXPECT_SAYS(answer({kStart, kStart}), "frame 1 starts inside");
  EXPECT_SAYS(answer({kStart, csi2_header(1, 2)}), "frame 1 ends as 2");
  EXPECT_SAYS(answer({kStart, kEnd, csi2_header(0, 3)}), "frame 3 follows frame 1");
  EXPECT_SAYS(answer({kStart, open, open}), "line 1 starts inside");
  EXPECT_SAYS(answer({kStart, open, close, open}), "line 1 follows line 1");
  EXPECT_SAYS(answer({kStart, close}), "has not started");
  EXPECT_SAYS(answer({kStart, open, csi2_header(3, 2)}), "has not started");
  EXPECT_SAYS(answer({kStart, open, kEnd}), "ends inside a line");
  EXPECT_SAYS(answer({kStart, csi2_header(4, 0)}), "reserved");
}

TEST(Csi2Receiver, KeepsChannelsApartAndSkipsFiller) {
  tb::Csi2Receiver receiver;
  for (const Bytes& packet : {kStart, csi2_header(0x80, 9), kLine, csi2_header(0x08, 77),
                              joined(csi2_header(0x10, 0), {0xFF, 0xFF})})
    EXPECT_FALSE(receiver.take({packet}));
  ASSERT_TRUE(receiver.take({csi2_header(0x81, 9)}));
  EXPECT_TRUE(receiver.frame() == (tb::Csi2Frame{2, 9}));
  ASSERT_TRUE(receiver.take({kEnd}));
  EXPECT_EQ(receiver.frame().lines.size(), 1);
}

}  // namespace
}  // namespace ifp::test
