#include "model/pipeline/hispi.h"

#include <algorithm>
#include <utility>

#include "model/common/pixel_map.h"

namespace ifp::model {
namespace {

int32_t restored(int32_t code, const HispiSettings& settings) {
  return code == 1 && settings.restores_marks ? 0 : code;
}

}  // namespace

uint16_t Hispi::word(int lane, int last, int back) const {
  return history_[lane] >> (57 + last - (back + 1) * word_bits()) & ((1 << word_bits()) - 1);
}

Hispi::Code Hispi::code(int lane, int last) const {
  if (word(lane, last, 3) != (1 << word_bits()) - 1 || word(lane, last, 2) != 0 ||
      word(lane, last, 1) != 0)
    return Code::kNone;
  switch (word(lane, last)) {
    case 0x01:
    case 0x11:
      return Code::kLineStart;
    case 0x03:
    case 0x13:
      return Code::kFrameStart;
    case 0x05:
      return Code::kLineEnd;
    case 0x07:
      return Code::kFrameEnd;
    case 0x09:
      return Code::kBlankLine;
    default:
      return Code::kNone;
  }
}

// A byte ends at most one word. A sync code on either lane decides where.
void Hispi::take(std::array<uint8_t, 2> bits) {
  for (int lane = 0; lane < 2; ++lane)
    history_[lane] = history_[lane] >> 8 | uint64_t{bits[lane]} << 56;

  const int due = bits_needed_ - 1;
  for (int last = 0; last < 8; ++last) {
    const std::array codes = {code(0, last), code(1, last)};
    if (codes[0] == Code::kNone && codes[1] == Code::kNone) continue;
    bits_needed_ = word_bits() - (7 - last);
    if (place_ == Place::kAfterPixels) add_to_checksums({word(0, last), word(1, last)});
    return take_code(codes, last != due);
  }
  bits_needed_ -= 8;
  if (bits_needed_ > 0) return;
  bits_needed_ += word_bits();
  take_words({word(0, due), word(1, due)});
}

Hispi::Code Hispi::believe(std::array<Code, 2> codes) const {
  if (codes[0] == Code::kNone || codes[0] == codes[1]) return codes[1];
  if (codes[1] == Code::kNone) return codes[0];
  const bool in_frame = rows_left_ != 0;
  const Code due = settings_.packetized && place_ == Place::kAfterPixels
                       ? (in_frame ? Code::kLineEnd : Code::kFrameEnd)
                       : (in_frame ? Code::kLineStart : Code::kFrameStart);
  return codes[0] == due || codes[1] == due ? due : Code::kNone;
}

void Hispi::take_code(std::array<Code, 2> codes, bool slipped) {
  const Code code = believe(codes);
  const bool end_is_due = settings_.packetized && place_ == Place::kAfterPixels;
  const bool ends = code == Code::kLineEnd || code == Code::kFrameEnd;
  damaged_codes += codes[0] != codes[1] || (slipped && rows_left_ != 0) ||
                   place_ == Place::kPixels || (end_is_due && !ends);

  place_ = ends && end_is_due && settings_.checksum ? Place::kHighByte : Place::kIdle;
  if (code == Code::kFrameStart || code == Code::kLineStart) {
    starts_frame_ = code == Code::kFrameStart;
    rows_left_ = std::max((starts_frame_ ? settings_.rows : rows_left_) - 1, 0);
    place_ = Place::kPixels;
    pixels_left_ = settings_.width;
    checksums_.fill(0xFFFF);
  } else if (code == Code::kFrameEnd || code == Code::kBlankLine) {
    rows_left_ = 0;
    pixels.push_back({.frame_over = true});
  }
}

void Hispi::take_words(const Words& words) {
  const auto differs = [&](int shift) {
    return words[0] != 0x100 + (checksums_[0] >> shift & 0xFF) ||
           words[1] != 0x100 + (checksums_[1] >> shift & 0xFF);
  };
  switch (place_) {
    case Place::kPixels:
      for (const uint16_t word : words) {
        pixels.push_back({.starts_frame = std::exchange(starts_frame_, false),
                          .starts_line = pixels_left_-- == settings_.width,
                          .code = static_cast<uint16_t>(restored(word, settings_))});
      }
      if (pixels_left_ == 0) place_ = Place::kAfterPixels;
      [[fallthrough]];
    case Place::kAfterPixels:
      return add_to_checksums(words);
    case Place::kHighByte:
      checksum_wrong_ = differs(8);
      place_ = Place::kLowByte;
      return;
    case Place::kLowByte:
      wrong_checksums += checksum_wrong_ || differs(0);
      place_ = Place::kIdle;
      return;
    case Place::kIdle:
      return;
  }
}

void Hispi::add_to_checksums(const Words& words) {
  for (int lane = 0; lane < 2; ++lane) {
    uint16_t& crc = checksums_[lane];
    for (int bit = 0; bit < word_bits(); ++bit)
      crc = crc >> 1 ^ ((crc ^ words[lane] >> bit) & 1) * 0x8408;
  }
}

BayerImage over_hispi(const BayerImage& sent, const HispiSettings& settings) {
  return map_pixels(sent, sent.bits,
                    [&](int x, int y) { return restored(std::max(sent(x, y), 1), settings); });
}

}  // namespace ifp::model
