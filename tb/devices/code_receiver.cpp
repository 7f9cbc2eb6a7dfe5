#include "tb/devices/code_receiver.h"

#include <fmt/core.h>

#include <stdexcept>
#include <utility>

namespace ifp::tb {
namespace {

constexpr int kCodeWords = 4;
constexpr int kLeastBlanking = 8;  // words between EAV and SAV, without a raster
constexpr int kBlankLuma = 0x10;
constexpr int kBlankChroma = 0x80;

constexpr int protected_code(int f, int v, int h) {
  return 0x80 | f << 6 | v << 5 | h << 4 | (v ^ h) << 3 | (f ^ h) << 2 | (f ^ v) << 1 | (f ^ v ^ h);
}

VideoFormat checked(const VideoFormat& format) {
  const int bits = format.bus_bits;
  if (format.framing == Framing::kValidPins) {
    throw std::invalid_argument("video framed by FV and LV has no timing codes");
  }
  if (bits != 8 && bits != 10 && bits != 16 && bits != 20) {
    throw std::invalid_argument(fmt::format("a {}-bit bus has no timing codes", bits));
  }
  return format;
}

}  // namespace

CodeReceiver::CodeReceiver(const VideoFormat& format)
    : format_(checked(format)),
      bus_(format),
      raster_(raster_of(format.framing)),
      ones_((1 << bus_.bits()) - 1),
      scale_(1 << (bus_.bits() - 8)) {
  frame_.format = format;
  if (!raster_) return;
  const int words_per_pixel = 2 / bus_.lanes();
  raster_active_ = raster_->active_length * words_per_pixel;
  raster_blanking_ = raster_->line_length * words_per_pixel - raster_active_ - 2 * kCodeWords;
}

bool CodeReceiver::clock(const PortPins& pins) {
  if (bus_.unused_pins_high(pins.dout)) {
    fail(fmt::format("unused pins are high in DOUT = {:04X}", pins.dout));
  }
  const int upper = bus_.upper(pins.dout, pins.gpio);
  const int lower = bus_.lower(pins.dout, pins.gpio);
  if (code_words_ > 0 || (upper == ones_ && lower == ones_)) return code_word(pins, upper, lower);
  if (upper == ones_ || lower == ones_) {
    fail(fmt::format("only one stream has the reserved value {:X} that opens a code", ones_));
  }
  if (upper == 0 && lower == 0 && !pins.fv && !pins.lv) return stop();
  if (part_ == Part::kStopped) fail("the stream does not start with an EAV");

  in_picture() ? picture_word(pins, upper, lower) : blanking_word(pins, upper, lower);
  count_word();
  return false;
}

bool CodeReceiver::code_word(const PortPins& pins, int upper, int lower) {
  if (code_words_++ == 0) code_pins_ = {};
  (pins.fv ? code_pins_.fv_high : code_pins_.fv_low) = true;
  if (pins.lv) code_pins_.lv_high = true;

  if (code_words_ > 1 && code_words_ < kCodeWords && (upper != 0 || lower != 0)) {
    fail(fmt::format("the reserved value {:X} is not followed by two zeros", ones_));
  }
  if (code_words_ < kCodeWords) return false;
  if (upper != lower) {
    fail(fmt::format("the streams carry different codes, {:X} and {:X}", upper, lower));
  }
  const bool complete = take_code(upper);
  code_words_ = 0;
  words_ = 0;
  return complete;
}

void CodeReceiver::picture_word(const PortPins& pins, int upper, int lower) {
  for (const int sample : {upper, lower}) {
    if (sample < scale_ || sample > ones_ - scale_) {
      fail(fmt::format("picture word {} has the reserved value {:X}", words_, sample));
    }
  }
  if (!pins.fv) fail(fmt::format("FV is low on picture word {}", words_));
  if (!pins.lv) fail(fmt::format("LV is low on picture word {}", words_));
  growing_.pixels.push_back(pins.dout);
  if (bus_.uses_gpio()) growing_.gpio.push_back(pins.gpio);
}

void CodeReceiver::blanking_word(const PortPins& pins, int upper, int lower) {
  const auto check = [&](int sample, bool second) {
    const int level = (second == format_.swap_bytes ? kBlankChroma : kBlankLuma) * scale_;
    if (sample == level) return;
    fail(fmt::format("word {} after the {} is {:X}, not the blanking level {:X}", words_,
                     part_ == Part::kAfterEav ? "EAV" : "SAV", sample, level));
  };
  if (bus_.lanes() == 1) {
    check(upper, words_ % 2 != 0);
  } else {
    check(upper, false);
    check(lower, true);
  }
  if (pins.lv) fail("LV is high in blanking");
  if (pins.fv && v_) fail("FV is high in a blank line");
}

// A raster's part is refused as it overruns, because the code that would end it may never come.
void CodeReceiver::count_word() {
  ++words_;
  if (!raster_) return;
  const bool active = part_ == Part::kAfterSav;
  const int most = active ? raster_active_ : raster_blanking_;
  if (words_ > most) {
    fail(fmt::format("the {} has more than {} words", active ? "active part" : "blanking", most));
  }
}

bool CodeReceiver::take_code(int xyz) {
  const int flags = xyz / scale_;
  const int f = flags >> 6 & 1, v = flags >> 5 & 1, h = flags >> 4 & 1;
  if (xyz != protected_code(f, v, h) * scale_) {
    fail(fmt::format("the code {:X} has wrong protection bits", xyz));
  }
  if (code_pins_.lv_high) fail("LV is high during a code");
  if (h != 0) return take_eav(f != 0, v != 0);
  take_sav(f != 0, v != 0);
  return false;
}

void CodeReceiver::take_sav(bool f, bool v) {
  if (part_ == Part::kStopped) fail("the stream does not start with an EAV");
  if (part_ == Part::kAfterSav) fail("an SAV follows an SAV");
  if (f != f_ || v != v_) fail("F or V changes at an SAV");
  const int least = raster_ ? raster_blanking_ : kLeastBlanking;
  if (words_ < least) fail(fmt::format("the blanking has {} words, fewer than {}", words_, least));
  if (v && code_pins_.fv_high) fail("FV is high in a blank line");
  if (!v && code_pins_.fv_low) fail("FV is low during the SAV of an active line");
  part_ = Part::kAfterSav;
}

bool CodeReceiver::take_eav(bool f, bool v) {
  if (part_ == Part::kAfterEav) fail("an EAV follows an EAV");
  const bool complete = v && !v_;
  if (part_ == Part::kAfterSav) {
    end_line();
    const bool last = raster_ ? line_ == raster_->lines : complete;
    line_ = last ? 1 : line_ + 1;
  } else if (!v) {
    fail("the stream starts with an active line");
  }

  if (f && !format_.interlaced()) fail("F is 1 in progressive video");
  if (raster_ && (f != raster_->f(line_) || v != raster_->v(line_))) {
    fail(fmt::format("F and V are {:d} and {:d}, but the raster has {:d} and {:d}", f, v,
                     raster_->f(line_), raster_->v(line_)));
  }
  if (complete) end_frame();
  f_ = f;
  v_ = v;
  part_ = Part::kAfterEav;
  return complete;
}

void CodeReceiver::end_line() {
  if (words_ < raster_active_) {
    fail(fmt::format("the active part has {} words, fewer than {}", words_, raster_active_));
  }
  if (v_) return;
  if (words_ == 0) fail("an active line is empty");
  if (growing_.height > 0 && words_ != growing_.width) {
    fail(fmt::format("the active part has {} words, but those before it have {}", words_,
                     growing_.width));
  }
  growing_.width = words_;
  ++growing_.height;
}

void CodeReceiver::end_frame() {
  growing_.bits = 16;
  growing_.format = format_;
  growing_.field = f_ ? 1 : 0;
  std::swap(frame_, growing_);
  growing_.pixels.clear();
  growing_.gpio.clear();
  growing_.height = 0;
}

bool CodeReceiver::stop() {
  if (part_ == Part::kStopped) return false;
  const bool at_end = raster_ ? line_ == raster_->lines && words_ == raster_active_ : v_;
  if (part_ != Part::kAfterSav || !at_end) fail("the stream stops before the end of a frame");

  // The 525-line raster ends on an active line.
  const bool complete = !v_;
  end_line();
  if (complete) end_frame();
  part_ = Part::kStopped;
  line_ = 1;
  v_ = true;
  return complete;
}

void CodeReceiver::fail(std::string_view cause) const {
  throw std::runtime_error(fmt::format("coded output: line {}: {}", line_, cause));
}

}  // namespace ifp::tb
