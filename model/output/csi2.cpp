#include "model/output/csi2.h"

#include <array>
#include <bit>

namespace ifp::model {
namespace {

enum ShortPacket : uint8_t { kFrameStart, kFrameEnd, kLineStart, kLineEnd };

// The bits of the header that each bit of the ECC is the parity of.
constexpr std::array<uint32_t, 6> kEccMasks = {0xF12CB7, 0xF2555B, 0x749A6D,
                                               0xB8E38E, 0xDF03F0, 0xEFFC00};

// Numbers start from 1 and skip 0, which means that there is none.
uint16_t number_after(uint32_t count) { return count % 0xFFFF + 1; }

Csi2Bytes long_packet(uint8_t data_id, const Csi2Bytes& payload) {
  Csi2Bytes packet = csi2_header(data_id, payload.size());
  packet.reserve(payload.size() + 6);
  packet.insert(packet.end(), payload.begin(), payload.end());
  const uint16_t crc = csi2_crc(payload);
  packet.push_back(crc & 0xFF);
  packet.push_back(crc >> 8);
  return packet;
}

}  // namespace

Csi2Bytes csi2_header(uint8_t data_id, uint16_t count) {
  uint8_t ecc = 0;
  for (size_t bit = 0; bit < kEccMasks.size(); ++bit)
    ecc |= (std::popcount((count << 8 | data_id) & kEccMasks[bit]) & 1) << bit;
  return {data_id, static_cast<uint8_t>(count), static_cast<uint8_t>(count >> 8), ecc};
}

uint16_t csi2_crc(std::span<const uint8_t> payload) {
  uint16_t crc = 0xFFFF;
  for (const uint8_t byte : payload) {
    // Eight steps of x^16 + x^12 + x^5 + 1 at once, low bit first.
    uint8_t fed_back = crc ^ byte;
    fed_back ^= fed_back << 4;
    crc = crc >> 8 ^ fed_back << 8 ^ fed_back << 3 ^ fed_back >> 4;
  }
  return crc;
}

std::vector<Csi2Bytes> csi2_packets(std::span<const Csi2Bytes> lines, const Csi2Settings& settings,
                                    uint32_t frames_before) {
  std::vector<Csi2Bytes> packets;
  const auto mark = [&](ShortPacket type, uint16_t number) {
    packets.push_back(csi2_header((settings.data_id & 0xC0) | type, number));
  };
  const uint16_t frame = settings.numbering & kCsi2FrameNumbers ? number_after(frames_before) : 0;
  const bool marks_lines = settings.numbering & kCsi2LinePackets;
  mark(kFrameStart, frame);
  for (size_t line = 0; line < lines.size(); ++line) {
    if (marks_lines) mark(kLineStart, number_after(line));
    packets.push_back(long_packet(settings.data_id, lines[line]));
    if (marks_lines) mark(kLineEnd, number_after(line));
  }
  mark(kFrameEnd, frame);
  return packets;
}

std::vector<Csi2Burst> csi2_bursts(std::span<const Csi2Bytes> lines, const Csi2Settings& settings,
                                   uint32_t frames_before) {
  const size_t lanes = settings.two_lanes ? 2 : 1;
  std::vector<Csi2Burst> bursts;
  for (const Csi2Bytes& packet : csi2_packets(lines, settings, frames_before)) {
    Csi2Burst& burst = bursts.emplace_back(lanes);
    for (size_t lane = 0; lane < lanes; ++lane) {
      for (size_t n = lane; n < packet.size(); n += lanes) burst[lane].push_back(packet[n]);
    }
  }
  return bursts;
}

}  // namespace ifp::model
