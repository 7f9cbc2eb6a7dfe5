// The simulated sensor's register file, and what its contents mean.
#pragma once

#include <array>
#include <cstdint>

#include "model/common/image.h"

namespace ifp::tb {

struct SensorTiming {
  int width = 0;
  int height = 0;
  int line_length = 0;   // clocks, blanking included
  int frame_length = 0;  // rows, blanking included
  double pixel_clock_hz = 0;
};

namespace ar0132 {

enum Register : uint16_t {
  kChipVersion = 0x3000,
  kYStart = 0x3002,
  kXStart = 0x3004,
  kYEnd = 0x3006,
  kXEnd = 0x3008,
  kFrameLength = 0x300A,
  kLineLength = 0x300C,
  kCoarseTime = 0x3012,
  kReset = 0x301A,
  kPedestal = 0x301E,
  kPixelClockDivider = 0x302A,
  kSystemClockDivider = 0x302C,
  kPllDivider = 0x302E,
  kPllMultiplier = 0x3030,
  kFrameCount = 0x303A,
  kReadMode = 0x3040,
  kGreen1Gain = 0x3056,
  kBlueGain = 0x3058,
  kRedGain = 0x305A,
  kGreen2Gain = 0x305C,
  kGlobalGain = 0x305E,
  kOperationMode = 0x3082,
  kDigitalTest = 0x30B0,
  kAeControl = 0x3100,
  kHdrCompanding = 0x31D0,
};

// Bits of kReset.
constexpr uint16_t kSoftResetBit = 1 << 0;
constexpr uint16_t kStreamBit = 1 << 2;
constexpr uint16_t kLockBit = 1 << 3;

struct Window {
  int x = 0;
  int y = 0;
  int width = 0;
  int height = 0;
  bool mirror = false;
  bool flip = false;

  BayerOrder order() const { return static_cast<BayerOrder>(site_at(BayerOrder::kGrbg, x, y)); }

  // Array addresses. Reversed readout begins one past the end, which keeps the Bayer order.
  int column(int output_x) const { return x + (mirror ? width - output_x : output_x); }
  int row(int output_y) const { return y + (flip ? height - output_y : output_y); }

  bool operator==(const Window&) const = default;
};

struct Exposure {
  int rows = 0;  // of T1
  bool hdr = false;
  int ratio1 = 1;  // T1 / T2
  int ratio2 = 1;  // T2 / T3
};

struct Gains {
  double analog = 1;
  std::array<double, 4> digital = {1, 1, 1, 1};  // by Site
};

enum class Companding { kOff, kTo12Bits, kTo14Bits };

// Addresses 0x3000 to 0x3FFE hold what is written to them, and all others read as zero.
class Registers {
 public:
  Registers();

  uint16_t read(uint16_t address) const { return exists(address) ? words_[index(address)] : 0; }
  void write(uint16_t address, uint16_t value);

  bool streaming() const { return (read(kReset) & kStreamBit) != 0; }
  Window window() const;
  Exposure exposure() const;
  Gains gains() const;
  Companding companding() const;

  // Lengths too short for the window or the exposure are stretched.
  SensorTiming timing(double extclk_hz, const Exposure& exposure) const;

 private:
  static bool exists(uint16_t address) { return address >> 12 == 3; }
  static int index(uint16_t address) { return (address & 0xFFF) / 2; }
  int field(Register address, int lowest_bit, int bits) const;
  double pixel_clock_hz(double extclk_hz) const;

  std::array<uint16_t, 0x800> words_{};
};

}  // namespace ar0132
}  // namespace ifp::tb
