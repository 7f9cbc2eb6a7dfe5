// Frames on a HiSPi link, for the tests of the receiver's model and of its RTL.
#pragma once

#include <algorithm>
#include <functional>
#include <utility>

#include "model/pipeline/hispi.h"
#include "tb/devices/hispi_transmitter.h"

namespace ifp::test {

using Wire = std::vector<tb::LaneBits>;

inline HispiSettings receiver_for(const tb::HispiFormat& format, int width, int rows) {
  HispiSettings settings;
  settings.enable = 1;
  settings.wide = format.bits == 14;
  settings.packetized = format.packetized;
  settings.checksum = format.checksum;
  settings.width = width;
  settings.rows = rows;
  return settings;
}

// The first and last `embedded` rows are marked as such. `in_row` may disturb the transmitter.
inline void transmit(tb::HispiTransmitter& link, const tb::HispiFormat& format,
                     const BayerImage& frame, Wire& wire, int embedded = 0,
                     const std::function<void(int y)>& in_row = {}) {
  const auto clock = [&](bool line_valid, int code) {
    if (const auto bits = link.clock(line_valid, code)) wire.push_back(*bits);
  };
  link.start_frame(format, embedded, frame.height - 2 * embedded, embedded);
  for (int y = 0; y <= frame.height; ++y) {
    for (int n = 0; n < 30; ++n) clock(false, 0);
    if (y == frame.height) break;
    for (int x = 0; x < frame.width; ++x) {
      if (x == frame.width / 2 && in_row) in_row(y);
      clock(true, frame(x, y));
    }
  }
}

// Packs the same words onto both lanes, after `offset` bits of idle.
inline Wire wire_of(const std::vector<int>& words, int bits, int offset) {
  std::vector<bool> serial(16 + offset, true);
  for (const int word : words) {
    for (int n = 0; n < bits; ++n) serial.push_back(word >> n & 1);
  }
  serial.resize((serial.size() / 8 + 2) * 8, true);
  Wire wire(serial.size() / 8);
  for (size_t n = 0; n < serial.size(); ++n) {
    for (uint8_t& lane : wire[n / 8]) lane |= serial[n] << n % 8;
  }
  return wire;
}

// Lines of a real sensor's recording: 576 equal words on each lane.
struct RecordedLine {
  int data;
  int end_code;
  std::array<int, 2> checksum;

  std::vector<int> words() const {
    std::vector<int> all = {0xFFF, 0, 0, 0x003};
    all.insert(all.end(), 576, data);
    all.insert(all.end(), {0xFFF, 0, 0, end_code, checksum[0], checksum[1]});
    return all;
  }
};
inline constexpr RecordedLine kRecordedLines[] = {{0xFFF, 0x005, {0x1CF, 0x139}},
                                                  {0xFFF, 0x007, {0x1EC, 0x10A}},
                                                  {0x001, 0x005, {0x177, 0x1CA}},
                                                  {0x001, 0x007, {0x154, 0x1F9}}};

inline constexpr tb::HispiFormat kHispiFormats[] = {{12, true, true},  {14, true, true},
                                                    {12, true, false}, {14, true, false},
                                                    {12, false, true}, {14, false, true}};

}  // namespace ifp::test
