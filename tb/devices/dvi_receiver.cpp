#include "tb/devices/dvi_receiver.h"

#include <algorithm>
#include <bit>
#include <stdexcept>
#include <string>
#include <tuple>
#include <utility>

namespace ifp::tb {
namespace {

constexpr int kClockWord = 0b00000'11111;
constexpr std::array kControlWords = {0x354, 0x0AB, 0x154, 0x2AB};

void require(bool holds, const char* otherwise) {
  if (!holds) throw std::runtime_error(std::string("DVI: ") + otherwise);
}

// The two control bits, or 4 for data.
int control_of(int word) {
  return std::find(kControlWords.begin(), kControlWords.end(), word) - kControlWords.begin();
}

// Every line must measure the same.
void measure(int& known, int seen) {
  require(known == 0 || known == seen, "a line's timing differs from the others'");
  known = seen;
}

}  // namespace

bool DviReceiver::bit(int lanes) {
  for (int lane = 0; lane < 4; ++lane) words_[lane] = words_[lane] >> 1 | (lanes >> lane & 1) << 9;
  if (bits_ < 0) {
    if (words_[3] == kClockWord && control_of(words_[0]) == 0) bits_ = 0;
    return false;
  }
  bits_ = (bits_ + 1) % 10;
  return bits_ == 0 && word();
}

uint8_t DviReceiver::decode(int channel) {
  const int word = words_[channel];
  const int excess = 2 * std::popcount(word & 0xFFU) - 8;
  require(balance_[channel] == 0 || excess == 0 ? !(word & 0x200) != !(word & 0x100)
                                                : (balance_[channel] > 0) != (excess > 0),
          "a word is not inverted as its lane's DC balance asks");
  balance_[channel] += 2 * std::popcount(static_cast<unsigned>(word)) - 10;
  const int chained = (word & 0x200 ? ~word : word) & 0xFF;
  const uint8_t data = chained ^ chained << 1 ^ (word & 0x100 ? 0 : 0xFE);
  const int ones = std::popcount(data);
  require(!(word & 0x100) == (ones > 4 || (ones == 4 && data % 2 == 0)),
          "a word has more transitions than it needs");
  return data;
}

bool DviReceiver::word() {
  require(words_[3] == kClockWord, "the clock lane has slipped");
  const int control = control_of(words_[0]);
  const bool active = control == 4;
  for (const int channel : {1, 2})
    require(control_of(words_[channel]) == (active ? 4 : 0), "the lanes disagree about blanking");
  if (active) {
    pixels_.push_back(color_pixel(decode(2), decode(1), decode(0)));
  } else {
    balance_ = {};
  }

  const bool hsync = control & 1, vsync = control & 2;
  const bool starts_line = hsync && !hsync_;
  require(vsync == vsync_ || starts_line, "VSYNC moves apart from the start of HSYNC");
  if (active != active_ || hsync != hsync_) horizontal_edge(active, hsync);
  ++run_;
  return starts_line && line_starts(vsync);
}

void DviReceiver::horizontal_edge(bool active, bool hsync) {
  // Until the first vertical sync, the source may still be finding its place.
  if (counting_.sync != 0) {
    if (active) measure(horizontal_.back_porch, run_);
    if (active_) measure(horizontal_.active, run_);
    if (hsync && line_has_picture_) measure(horizontal_.front_porch, run_);
    if (hsync_) measure(horizontal_.sync, run_);
  }
  line_has_picture_ |= active;
  std::tie(active_, hsync_, run_) = std::tuple(active, hsync, 0);
}

bool DviReceiver::line_starts(bool vsync) {
  if (std::exchange(line_has_picture_, false)) {
    ++counting_.active;
  } else {
    ++(vsync_                  ? counting_.sync
       : counting_.active == 0 ? counting_.back_porch
                               : counting_.front_porch);
  }
  if (std::exchange(vsync_, vsync) || !vsync) return false;

  vertical_ = std::exchange(counting_, {});
  frame_ = ColorImage(horizontal_.active, vertical_.active, 8);
  frame_.pixels = std::exchange(pixels_, {});
  return vertical_.sync != 0 && vertical_.active != 0;
}

}  // namespace ifp::tb
