#include "model/firmware/sensor_driver.h"

#include <algorithm>
#include <bit>

namespace ifp::firmware {
namespace {

enum Register : uint16_t {
  kChipVersion = 0x3000,
  kFirstRow = 0x3002,
  kFirstColumn = 0x3004,
  kLastRow = 0x3006,
  kLastColumn = 0x3008,
  kFrameLength = 0x300A,
  kLineLength = 0x300C,
  kCoarseTime = 0x3012,
  kResetRegister = 0x301A,
  kPedestal = 0x301E,
  kPixelDivider = 0x302A,
  kSystemDivider = 0x302C,
  kPreDivider = 0x302E,
  kMultiplier = 0x3030,
  kEmbeddedData = 0x3064,
  kOperationMode = 0x3082,
  kDigitalTest = 0x30B0,
  kAeControl = 0x3100,
  kCompanding = 0x31D0,
};

constexpr uint8_t kDevices[] = {0x20, 0x30};
constexpr uint16_t kAr0132Id = 0x2400;

constexpr int kParallelIdle = 0x10D8, kLockBit = 0x0008, kStreamBit = 0x0004;
constexpr int kNoEmbeddedRows = 0x1802;
constexpr int kHdr16x16 = 0x0028, kLinear = 0x0029;
constexpr int kDigitalTestBase = 0x1300;

constexpr uint32_t kResetRecoveryClocks = 150'000;
constexpr uint32_t kPllLockMicroseconds = 1000;

}  // namespace

SensorPll solve_pll(uint32_t extclk_hz, uint32_t wanted_hz) {
  constexpr uint32_t kSlowestVcoHz = 384'000'000, kFastestVcoHz = 768'000'000;
  constexpr uint32_t kSlowestReferenceHz = 2'000'000;
  SensorPll best;
  // The divider after the VCO is 4 to 16, times a system divider that may be 1, 2, 4 or 8.
  for (uint32_t divider = 4; divider <= 128 && best.pixel_hz != wanted_hz;
       divider += std::bit_ceil(divider / 16 + 1)) {
    if (divider > kFastestVcoHz / wanted_hz) break;
    const uint32_t vco_hz = divider * wanted_hz;
    for (uint32_t pre = 1; vco_hz >= kSlowestVcoHz && extclk_hz / pre >= kSlowestReferenceHz;
         ++pre) {
      const uint32_t reference_hz = extclk_hz / pre;
      const uint32_t multiplier = vco_hz / reference_hz;
      const uint32_t pixel_hz = reference_hz * multiplier / divider;
      if (multiplier >= 32 && multiplier <= 255 && reference_hz * multiplier >= kSlowestVcoHz &&
          pixel_hz > best.pixel_hz) {
        best = {static_cast<uint16_t>(multiplier), static_cast<uint16_t>(pre),
                static_cast<uint16_t>(divider), pixel_hz};
      }
    }
  }
  return best;
}

uint8_t SensorDriver::find() {
  if (device_ != 0) return device_;
  hardware_.release_sensor_reset();
  hardware_.delay(kResetRecoveryClocks * 1000 / (hardware_.build().extclk_hz / 1000) + 1);
  for (const uint8_t device : kDevices) {
    if (hardware_.read_sensor(device, kChipVersion) == kAr0132Id) return device_ = device;
  }
  return 0;
}

bool SensorDriver::start(const StreamMode& mode, const SensorPll& pll, const Exposure& exposure) {
  const int system_divider = std::bit_ceil((pll.pixel_divider + 15U) / 16);
  const bool configured = write({
      {kResetRegister, kParallelIdle & ~kLockBit},
      {kPedestal, mode.black},
      {kResetRegister, kParallelIdle},
      // Analog trims on which the public drivers agree.
      {0x3044, 0x0404},
      {0x30BA, 0x0008},
      {0x30E0, 0x5470},
      {0x30E2, 0x7253},
      {0x30E4, 0x6372},
      {0x30E6, 0xC4CC},
      {0x30E8, 0x8050},
      {0x3ED6, 0x00BD},
      {0x3EDA, 0x0F03},
      {0x3EDC, 0x0070},
      {0x3EE2, 0xA46B},
      {0x3EE6, 0x8303},
      {kOperationMode, mode.hdr ? kHdr16x16 : kLinear},
      {kCompanding, mode.hdr},
      {kEmbeddedData, kNoEmbeddedRows},
      {kFirstRow, mode.top},
      {kFirstColumn, mode.left},
      {kLastRow, mode.top + mode.height - 1},
      {kLastColumn, mode.left + mode.width - 1},
      {kFrameLength, mode.frame_length},
      {kLineLength, mode.line_length},
      {kPixelDivider, pll.pixel_divider / system_divider},
      {kSystemDivider, system_divider},
      {kPreDivider, pll.pre_divider},
      {kMultiplier, pll.multiplier},
  });
  if (!configured || !set_exposure(exposure)) return false;
  hardware_.delay(kPllLockMicroseconds);
  return write({{kResetRegister, kParallelIdle | kStreamBit}});
}

bool SensorDriver::stop() { return write({{kResetRegister, kParallelIdle}}); }

bool SensorDriver::set_exposure(const Exposure& exposure) {
  // The time goes too, changed or not: a gain written alone would show a frame sooner.
  return write({
      {kCoarseTime, exposure.rows},
      {kDigitalTest, kDigitalTestBase | exposure.gain().column_gain_shift << 4},
      {kAeControl, exposure.gain().high_conversion_gain << 2},
  });
}

bool SensorDriver::write(std::initializer_list<Write> writes) {
  return std::all_of(writes.begin(), writes.end(), [&](const Write& next) {
    return hardware_.write_sensor(device_, next.address, next.value);
  });
}

}  // namespace ifp::firmware
