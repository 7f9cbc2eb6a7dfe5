#include "tb/devices/ar0132_registers.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "tb/devices/hash.h"

namespace ifp::tb::ar0132 {
namespace {

constexpr double kHighConversionGain = 2.8;
constexpr double kAmplifierBoost = 1.25;
constexpr int kAddressBits = 12;
constexpr uint16_t kSequencerRewind = 0x8000;
constexpr uint16_t kFormat16To12 = 0x100C;

constexpr uint64_t kDieStream = ~uint64_t{0} / 4;  // apart from the noise and the defects

// The offset differs from die to die, so that a driver has to use the calibration words.
constexpr uint16_t kThermometerOn = 0x0011;
constexpr double kCodesPerDegree = 1.4;
constexpr int kLeastCodeAtFreezing = 300;
constexpr int kFreezingCodeSpread = 64;
constexpr double kHottestCode = 1023;

constexpr int kLongestT2 = 42;     // rows
constexpr int kHdrSpareRows = 45;  // of the frame, which T1 cannot use

// Far below a real part's limits, so that regressions can use small, quick frames.
constexpr int kMinWindow = 2;
constexpr int kMinLineBlanking = 12;
constexpr int kMinFrameBlanking = 1;

constexpr std::array kColorGains = {kRedGain, kGreen1Gain, kGreen2Gain, kBlueGain};  // by Site

// 1280 columns in HDR at 16x/16x, with 74.25 MHz from a 27 MHz clock.
constexpr std::pair<Register, uint16_t> kDefaults[] = {
    {kXEnd, 1279},       {kFrameLength, 990},  {kLineLength, 1650},      {kCoarseTime, 16},
    {kReset, 0x10D8},    {kPedestal, 168},     {kPixelClockDivider, 8},  {kSystemClockDivider, 1},
    {kPllDivider, 2},    {kPllMultiplier, 44}, {kOperationMode, 0x0028}, {kDigitalTest, 0x1300},
    {kHdrCompanding, 1},
};

}  // namespace

Registers::Registers(SensorPart part, std::optional<uint16_t> id, uint32_t seed)
    : part_(part), traits_(traits_of(part)) {
  for (const auto& [address, value] : kDefaults) words_[index(address)] = value;
  words_[index(kChipVersion)] = id.value_or(traits_.id);
  write(kYStart, traits_.first_row);
  write(kYEnd, traits_.first_row + traits_.rows - 1);
  write(kGlobalGain, traits_.unity_gain);

  const uint64_t die = hash(seed, kDieStream);
  for (int fuse = kFirstFuse; fuse <= kLastFuse; fuse += 2) {
    words_[index(fuse)] = 1 + hash(die, fuse) % 0xFFFF;
  }
  code_at_freezing_ = kLeastCodeAtFreezing + die % kFreezingCodeSpread;
  if (traits_.has_thermometer) {
    words_[index(kTemperatureAt55)] = temperature_code(55);
    words_[index(kTemperatureAt70)] = temperature_code(70);
  }
}

uint16_t Registers::read(uint16_t address, double celsius) const {
  address &= ~1;
  if (address == kTemperature && traits_.has_thermometer) {
    const bool on = (word(kThermometerControl) & kThermometerOn) == kThermometerOn;
    return on ? temperature_code(celsius) : 0;
  }
  return exists(address) ? word(address) : 0;
}

void Registers::write(uint16_t address, uint16_t value) {
  address &= ~1;
  if (!writable(address)) return;
  words_[index(address)] = value;
  if (address == kGlobalGain) {
    for (const Register gain : kColorGains) words_[index(gain)] = value;
  }
  if (address == kSequencerControl && value == kSequencerRewind) sequencer_.clear();
  if (address == kSequencerData) sequencer_.push_back(value);
}

bool Registers::writable(uint16_t address) const {
  if (address == kPedestal) return (word(kReset) & kLockBit) == 0;
  if (address == kTemperatureAt55 || address == kTemperatureAt70) return !traits_.has_thermometer;
  const bool is_fuse = address >= kFirstFuse && address <= kLastFuse;
  return exists(address) && address != kChipVersion && !is_fuse;
}

uint16_t Registers::temperature_code(double celsius) const {
  return std::lround(std::clamp(code_at_freezing_ + kCodesPerDegree * celsius, 0.0, kHottestCode));
}

Mode Registers::mode() const {
  if ((word(kReset) & kStreamBit) != 0) return Mode::kStreaming;
  return (word(kReset) & kInputPinsBit) != 0 ? Mode::kArmed : Mode::kIdle;
}

int Registers::field(Register address, int lowest_bit, int bits) const {
  return (word(address) >> lowest_bit) & ((1 << bits) - 1);
}

Window Registers::window() const {
  const int x = field(kXStart, 0, kAddressBits);
  const int y = field(kYStart, 0, kAddressBits);
  const bool halves = traits_.subsamples && word(kColumnStep) == 3 && word(kRowStep) == 3;
  const int step = halves ? 2 : 1;
  return {.x = x,
          .y = y,
          .width = std::max((field(kXEnd, 0, kAddressBits) - x + 1) / step, kMinWindow),
          .height = std::max((field(kYEnd, 0, kAddressBits) - y + 1) / step, kMinWindow),
          .mirror = field(kReadMode, 14, 1) != 0,
          .flip = field(kReadMode, 15, 1) != 0,
          .step = step,
          .binned = halves && field(kReadMode, 12, 2) == 3};
}

Exposure Registers::exposure() const {
  const int rows = word(kCoarseTime);
  if (traits_.exposures == 1 || field(kOperationMode, 0, 1) != 0) return {.rows = rows};
  const auto ratio = [&](int bit) { return 4 << std::min(field(kOperationMode, bit, 2), 2); };
  return {.rows = rows,
          .hdr = true,
          .ratio1 = ratio(2),
          .ratio2 = traits_.exposures == 3 ? ratio(4) : 1};
}

bool Registers::within_hdr_limits(const Exposure& exposure) const {
  if (!exposure.hdr) return true;
  const int longest = std::min(kLongestT2 * exposure.ratio1, word(kFrameLength) - kHdrSpareRows);
  return exposure.rows <= longest && exposure.rows >= exposure.ratio1 * exposure.ratio2 / 2;
}

double Registers::analog_gain() const {
  if (part_ == SensorPart::kAr0140) {
    return (1 << field(kAnalogGain, 4, 2)) * 32.0 / (32 - field(kAnalogGain, 0, 4));
  }
  const bool boosted = part_ == SensorPart::kAr0130 && field(kColumnAmplifier, 8, 1) != 0;
  return (1 << field(kDigitalTest, 4, 2)) * (boosted ? kAmplifierBoost : 1);
}

Gains Registers::gains() const {
  Gains gains = {.analog = analog_gain()};
  if (field(kAeControl, 2, 1) != 0) gains.analog *= kHighConversionGain;
  for (int site = 0; site < 4; ++site) {
    gains.digital[site] =
        field(kColorGains[site], 0, traits_.gain_bits) / static_cast<double>(traits_.unity_gain);
  }
  return gains;
}

Companding Registers::companding() const {
  if (field(kHdrCompanding, 0, 1) == 0) return Companding::kOff;
  if (part_ == SensorPart::kAr0140) {
    return word(kDataFormat) == kFormat16To12 ? Companding::kTo12Bits : Companding::kOff;
  }
  if (field(kHdrCompanding, 1, 1) == 0) return Companding::kTo12Bits;
  return hispi() ? Companding::kTo14SerialBits : Companding::kTo14Bits;
}

std::optional<HispiFormat> Registers::hispi() const {
  if ((word(kReset) & kSerialOffBit) || field(kHispiControl, 15, 1) == 0) return std::nullopt;
  return HispiFormat{.bits = field(kHdrCompanding, 0, 2) == 3 ? 14 : 12,
                     .packetized = field(kHispiControl, 2, 1) == 0};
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
  const int register_rows = kEmbeddedRows * field(kEmbeddedData, 8, 1);
  const int statistics_rows = kEmbeddedRows * field(kEmbeddedData, 7, 1);
  const int rows_sent = register_rows + area.height + statistics_rows;
  return {.width = area.width,
          .height = area.height,
          .line_length = std::max<int>(word(kLineLength), area.width + kMinLineBlanking),
          .frame_length =
              std::max<int>({word(kFrameLength), rows_sent + kMinFrameBlanking, exposure.rows + 1}),
          .pixel_clock_hz = pixel_clock_hz(extclk_hz),
          .register_rows = register_rows,
          .statistics_rows = statistics_rows,
          .step = area.step};
}

}  // namespace ifp::tb::ar0132
