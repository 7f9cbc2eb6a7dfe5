#include "tests/csi2/payloads.h"

namespace ifp::test {
namespace {

TEST(Csi2, HeadersHaveThePublishedEcc) {
  for (const Bytes& header : Lines{kPublishedHeader,
                                   {0x00, 0x01, 0x00, 0x1A},
                                   {0x01, 0x01, 0x00, 0x1D},
                                   {0x1E, 0x00, 0x0A, 0x11},
                                   {0x2B, 0x40, 0x06, 0x3B},
                                   {0x2C, 0x80, 0x07, 0x0D}})
    EXPECT_EQ(model::csi2_header(header[0], header[2] << 8 | header[1]), header);
}

TEST(Csi2, PayloadsHaveThePublishedCrc) {
  for (const Bytes& sent : kPublishedPayloads) {
    const Bytes packet = model::csi2_packets(Lines{without_checksum(sent)}, {}, 0).at(1);
    EXPECT_EQ(Bytes(packet.begin() + 4, packet.end()), sent);
  }
  EXPECT_EQ(model::csi2_crc(Bytes{'1', '2', '3', '4', '5', '6', '7', '8', '9'}), 0x6F91);
  EXPECT_EQ(model::csi2_crc({}), 0xFFFF);
}

TEST(Csi2, BytesGoToTheLanesInTurn) {
  const Lines lines = {{'1', '2', '3', '4', '5', '6', '7', '8', '9'}};
  const uint8_t ecc = model::csi2_header(0x1E, 9)[3];
  const std::vector<model::Csi2Burst> expected = {
      {{0x00, 0x00}, {0x01, 0x1A}},
      {{0x1E, 0, '1', '3', '5', '7', '9', 0x6F}, {9, ecc, '2', '4', '6', '8', 0x91}},
      {{0x01, 0x00}, {0x01, 0x1D}}};
  EXPECT_EQ(model::csi2_bursts(lines, {}, 0), expected);
  EXPECT_EQ(model::csi2_bursts(lines, {.two_lanes = 0}, 0).at(0), (Lines{{0, 1, 0, 0x1A}}));
}

TEST(Csi2, FrameNumbersSkipZero) {
  const auto number = [](uint32_t before, uint16_t numbering) {
    const Bytes start = model::csi2_packets({}, {.numbering = numbering}, before).at(0);
    return start[2] << 8 | start[1];
  };
  EXPECT_EQ(number(0xFFFE, model::kCsi2FrameNumbers), 0xFFFF);
  EXPECT_EQ(number(0xFFFF, model::kCsi2FrameNumbers), 1);
  EXPECT_EQ(number(7, model::kCsi2LinePackets), 0);
}

}  // namespace
}  // namespace ifp::test
