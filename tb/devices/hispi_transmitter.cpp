#include "tb/devices/hispi_transmitter.h"

#include <algorithm>
#include <utility>

namespace ifp::tb {
namespace {

constexpr uint16_t kIsCode = 0x01, kOfFrame = 0x02, kEnds = 0x04, kBlank = 0x08, kEmbedded = 0x10;

}  // namespace

void HispiTransmitter::start_frame(const HispiFormat& format, int rows_before, int rows,
                                   int rows_after) {
  format_ = format;
  rows_before_ = rows_before;
  picture_end_ = rows_before + rows;
  rows_ = picture_end_ + rows_after;
  row_ = 0;
}

void HispiTransmitter::send(const Words& words) {
  queue_.push_back(words);
  for (int lane = 0; lane < 2; ++lane) {
    uint16_t crc = crcs_[lane] ^ words[lane];
    for (int n = 0; n < format_.bits; ++n) crc = crc % 2 != 0 ? crc / 2 ^ 0x8408 : crc / 2;
    crcs_[lane] = crc;
  }
}

void HispiTransmitter::send_code(uint16_t type) {
  for (const int word : {(1 << format_.bits) - 1, 0, 0, kIsCode | type})
    send({static_cast<uint16_t>(word), static_cast<uint16_t>(word)});
}

void HispiTransmitter::start_line() {
  send_code((row_ == 0) * kOfFrame | (row_ < rows_before_ || row_ >= picture_end_) * kEmbedded);
  crcs_ = {0xFFFF, 0xFFFF};
  first_of_pair_.reset();
}

void HispiTransmitter::end_line() {
  const bool last = ++row_ == rows_;
  if (!format_.packetized) {
    if (last) send_code(kBlank);
    return;
  }
  send_code(kEnds | last * kOfFrame);
  if (!format_.checksum) return;
  for (const int shift : {8, 0}) {
    const auto byte = [&](int lane) -> uint16_t { return 0x100 | (crcs_[lane] >> shift & 0xFF); };
    queue_.push_back({byte(0), byte(1)});
  }
}

std::optional<LaneBits> HispiTransmitter::clock(bool line_valid, uint16_t code) {
  if (line_valid != std::exchange(in_line_, line_valid)) line_valid ? start_line() : end_line();
  if (line_valid) {
    code = std::max<uint16_t>(code, 1);
    if (first_of_pair_) send({*first_of_pair_, code});
    first_of_pair_ = first_of_pair_ ? std::nullopt : std::optional(code);
  }

  word_is_due_ = !word_is_due_;
  if (word_is_due_) {
    const uint16_t idle = (1 << format_.bits) - 1;
    const Words words = queue_.empty() ? Words{idle, idle} : queue_.front();
    if (!queue_.empty()) queue_.pop_front();
    const int lost = std::min(std::exchange(bits_to_lose_, 0), format_.bits);
    for (int lane = 0; lane < 2; ++lane) wire_[lane] |= words[lane] >> lost << wire_bits_;
    wire_bits_ += format_.bits - lost;
  }

  if (wire_bits_ < 8) return std::nullopt;
  const LaneBits bits = {static_cast<uint8_t>(wire_[0]), static_cast<uint8_t>(wire_[1])};
  for (uint32_t& lane : wire_) lane >>= 8;
  wire_bits_ -= 8;
  return bits;
}

}  // namespace ifp::tb
