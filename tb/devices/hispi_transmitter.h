// A sensor's HiSPi port on two lanes, as a deserialiser sees it. Shares no code with the receiver.
#pragma once

#include <array>
#include <cstdint>
#include <deque>
#include <optional>

namespace ifp::tb {

struct HispiFormat {
  int bits = 12;  // or 14
  bool packetized = true;
  bool checksum = true;
};

// Eight bits of each lane, the first in bit 0.
using LaneBits = std::array<uint8_t, 2>;

class HispiTransmitter {
 public:
  using Words = std::array<uint16_t, 2>;

  // Of the next frame. A change of format is a glitch on the wire.
  void start_frame(const HispiFormat& format, int rows_before, int rows, int rows_after);
  // One pixel clock of what the parallel bus would carry. Lines need 20 clocks between them.
  std::optional<LaneBits> clock(bool line_valid, uint16_t code);
  // Loses that many bits of the next word, or all of them, as a deserialiser that slips would.
  void slip(int bits) { bits_to_lose_ = bits; }

 private:
  void start_line();
  void end_line();
  void send_code(uint16_t type);
  void send(const Words& words);

  HispiFormat format_;
  int rows_before_ = 0;
  int picture_end_ = 0;
  int rows_ = 0;
  int row_ = 0;
  bool in_line_ = false;
  std::optional<uint16_t> first_of_pair_;
  Words crcs_{};

  std::deque<Words> queue_;
  bool word_is_due_ = false;
  int bits_to_lose_ = 0;
  std::array<uint32_t, 2> wire_{};
  int wire_bits_ = 0;
};

}  // namespace ifp::tb
