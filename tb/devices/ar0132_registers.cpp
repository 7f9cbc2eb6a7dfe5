#include "tb/devices/ar0132_registers.h"

#include <algorithm>
#include <utility>

namespace ifp::tb::ar0132 {
namespace {

constexpr uint16_t kUnityGain = 0x20;
constexpr double kHighConversionGain = 2.8;
constexpr int kAddressBits = 12;

// Far below a real part's limits, so that regressions can use small, quick frames.
constexpr int kMinWindow = 2;
constexpr int kMinLineBlanking = 12;
constexpr int kMinFrameBlanking = 1;

constexpr std::array kColorGains = {kRedGain, kGreen1Gain, kGreen2Gain, kBlueGain};  // by Site

// 1280x960 in HDR at 16x/16x, with 74.25 MHz from a 27 MHz clock.
constexpr std::pair<Register, uint16_t> kDefaults[] = {
    {kChipVersion, 0x2400},
    {kYStart, 2},
    {kYEnd, 961},
    {kXEnd, 1279},
    {kFrameLength, 990},
    {kLineLength, 1650},
    {kCoarseTime, 16},
    {kReset, 0x10D8},
    {kPedestal, 168},
    {kPixelClockDivider, 8},
    {kSystemClockDivider, 1},
    {kPllDivider, 2},
    {kPllMultiplier, 44},
    {kOperationMode, 0x0028},
    {kDigitalTest, 0x1300},
    {kHdrCompanding, 1},
};

}  // namespace

Registers::Registers() {
  for (const auto& [address, value] : kDefaults) words_[index(address)] = value;
  write(kGlobalGain, kUnityGain);
}

void Registers::write(uint16_t address, uint16_t value) {
  address &= ~1;
  if (!exists(address) || address == kChipVersion) return;
  if (address == kPedestal && (read(kReset) & kLockBit) != 0) return;
  words_[index(address)] = value;
  if (address == kGlobalGain) {
    for (const Register gain : kColorGains) words_[index(gain)] = value;
  }
}

int Registers::field(Register address, int lowest_bit, int bits) const {
  return (read(address) >> lowest_bit) & ((1 << bits) - 1);
}

Window Registers::window() const {
  const int x = field(kXStart, 0, kAddressBits);
  const int y = field(kYStart, 0, kAddressBits);
  return {.x = x,
          .y = y,
          .width = std::max(field(kXEnd, 0, kAddressBits) - x + 1, kMinWindow),
          .height = std::max(field(kYEnd, 0, kAddressBits) - y + 1, kMinWindow),
          .mirror = field(kReadMode, 14, 1) != 0,
          .flip = field(kReadMode, 15, 1) != 0};
}

Exposure Registers::exposure() const {
  const int rows = read(kCoarseTime);
  if (field(kOperationMode, 0, 1) != 0) return {.rows = rows};
  const auto ratio = [&](int bit) { return 4 << std::min(field(kOperationMode, bit, 2), 2); };
  return {.rows = rows, .hdr = true, .ratio1 = ratio(2), .ratio2 = ratio(4)};
}

Gains Registers::gains() const {
  Gains gains;
  gains.analog = 1 << field(kDigitalTest, 4, 2);
  if (field(kAeControl, 2, 1) != 0) gains.analog *= kHighConversionGain;
  for (int site = 0; site < 4; ++site) {
    gains.digital[site] = field(kColorGains[site], 0, 8) / double{kUnityGain};
  }
  return gains;
}

Companding Registers::companding() const {
  if (field(kHdrCompanding, 0, 1) == 0) return Companding::kOff;
  return field(kHdrCompanding, 1, 1) == 0 ? Companding::kTo12Bits : Companding::kTo14Bits;
}

double Registers::pixel_clock_hz(double extclk_hz) const {
  const bool pll_bypassed = field(kDigitalTest, 14, 1) != 0;
  if (pll_bypassed) return extclk_hz;
  const auto factor = [&](Register address, int bits) {
    return std::max(field(address, 0, bits), 1);
  };
  return extclk_hz * factor(kPllMultiplier, 8) /
         (factor(kPllDivider, 6) * factor(kSystemClockDivider, 5) * factor(kPixelClockDivider, 5));
}

SensorTiming Registers::timing(double extclk_hz, const Exposure& exposure) const {
  const Window area = window();
  return {.width = area.width,
          .height = area.height,
          .line_length = std::max<int>(read(kLineLength), area.width + kMinLineBlanking),
          .frame_length = std::max<int>(
              {read(kFrameLength), area.height + kMinFrameBlanking, exposure.rows + 1}),
          .pixel_clock_hz = pixel_clock_hz(extclk_hz)};
}

}  // namespace ifp::tb::ar0132
