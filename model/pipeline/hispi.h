// The HiSPi receiver.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "model/common/image.h"
#include "regs/settings.h"

namespace ifp::model {

// What it hands to the capture block.
struct LinkPixel {
  bool frame_over = false;  // and not a pixel
  bool starts_frame = false;
  bool starts_line = false;
  uint16_t code = 0;

  bool operator==(const LinkPixel&) const = default;
};

class Hispi {
 public:
  explicit Hispi(const HispiSettings& settings) : settings_(settings) {}

  // Eight bits of each lane, the first in bit 0.
  void take(std::array<uint8_t, 2> bits);

  std::vector<LinkPixel> pixels;
  uint16_t damaged_codes = 0;
  uint16_t wrong_checksums = 0;

 private:
  using Words = std::array<uint16_t, 2>;
  enum class Code { kNone, kLineStart, kFrameStart, kLineEnd, kFrameEnd, kBlankLine };
  enum class Place { kIdle, kPixels, kAfterPixels, kHighByte, kLowByte };

  int word_bits() const { return settings_.wide ? 14 : 12; }
  // `back` counts words before the one that ends on bit `last` of the newest byte.
  uint16_t word(int lane, int last, int back = 0) const;
  Code code(int lane, int last) const;
  Code believe(std::array<Code, 2> codes) const;
  void take_code(std::array<Code, 2> codes, bool slipped);
  void take_words(const Words& words);
  void add_to_checksums(const Words& words);

  HispiSettings settings_;
  std::array<uint64_t, 2> history_{};  // the newest bit is the highest
  int bits_needed_ = 1;
  Place place_ = Place::kIdle;
  int pixels_left_ = 0;
  int rows_left_ = 0;
  bool starts_frame_ = false;
  bool checksum_wrong_ = false;
  Words checksums_{};
};

// What a sound link delivers of a frame. It cannot carry a code of 0.
BayerImage over_hispi(const BayerImage& sent, const HispiSettings& settings);

}  // namespace ifp::model
