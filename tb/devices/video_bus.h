// Which pins carry which samples on each width of the video bus.
#pragma once

#include "tb/devices/video_format.h"

namespace ifp::tb {

// The 16- and 20-bit buses are two lanes side by side, and the narrower ones a single lane.
class VideoBus {
 public:
  explicit VideoBus(const VideoFormat& format)
      : lanes_(format.bus_bits >= 16 ? 2 : 1),
        bits_(format.bus_bits / lanes_),
        shift_(lanes_ == 1 && format.msb_aligned ? 16 - bits_ : 0),
        used_pins_(lanes_ == 1 ? ((1 << bits_) - 1) << shift_ : 0xFFFF) {}

  int lanes() const { return lanes_; }
  int bits() const { return bits_; }  // of a sample
  bool uses_gpio() const { return lanes_ == 2 && bits_ == 10; }
  bool unused_pins_high(uint16_t dout) const { return (dout & ~used_pins_) != 0; }

  // A single lane is both the upper and the lower one.
  int upper(uint16_t dout, uint8_t gpio) const {
    return lanes_ == 1 ? dout >> shift_ : extend(dout >> 8, gpio >> 2);
  }
  int lower(uint16_t dout, uint8_t gpio) const {
    return lanes_ == 1 ? dout >> shift_ : extend(dout & 0xFF, gpio);
  }

 private:
  int extend(int byte, int gpio) const { return bits_ == 10 ? byte << 2 | (gpio & 3) : byte; }

  int lanes_;
  int bits_;
  int shift_;
  int used_pins_;
};

}  // namespace ifp::tb
