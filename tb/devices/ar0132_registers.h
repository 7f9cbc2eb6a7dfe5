// The simulated sensor's register file, and what its contents mean.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "model/common/image.h"
#include "tb/devices/ar0132_parts.h"
#include "tb/devices/hispi_transmitter.h"

namespace ifp::tb {

struct SensorTiming {
  static constexpr int kFrameValidMargin = 6;  // clocks by which FV leads and trails LV

  int width = 0;
  int height = 0;        // of the picture
  int line_length = 0;   // clocks, blanking included
  int frame_length = 0;  // rows, blanking included
  double pixel_clock_hz = 0;
  int register_rows = 0;    // embedded before the picture
  int statistics_rows = 0;  // and after it
  int step = 1;             // of the array's pixels for each that is sent, along a side

  int rows_sent() const { return register_rows + height + statistics_rows; }

  // With FV high, and with it low.
  int64_t frame_clocks() const {
    return int64_t{rows_sent() - 1} * line_length + width + 2 * kFrameValidMargin;
  }
  int64_t blanking_clocks() const { return int64_t{frame_length} * line_length - frame_clocks(); }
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
  kAnalogGain = 0x3060,
  kEmbeddedData = 0x3064,
  kOperationMode = 0x3082,
  kSequencerData = 0x3086,
  kSequencerControl = 0x3088,
  kColumnStep = 0x30A2,
  kRowStep = 0x30A6,
  kDigitalTest = 0x30B0,
  kTemperature = 0x30B2,
  kThermometerControl = 0x30B4,
  kTemperatureAt70 = 0x30C6,
  kTemperatureAt55 = 0x30C8,
  kAeControl = 0x3100,
  kDataFormat = 0x31AC,
  kHispiControl = 0x31C6,
  kHdrCompanding = 0x31D0,
  kFirstFuse = 0x31F4,
  kLastFuse = 0x31FA,
  kColumnAmplifier = 0x3EE4,
};

// Bits of kReset.
constexpr uint16_t kSoftResetBit = 1 << 0;
constexpr uint16_t kStreamBit = 1 << 2;
constexpr uint16_t kLockBit = 1 << 3;
constexpr uint16_t kInputPinsBit = 1 << 8;
constexpr uint16_t kSerialOffBit = 1 << 12;

constexpr int kEmbeddedRows = 2;  // of each kind

enum class Mode { kIdle, kStreaming, kArmed };

struct Window {
  int x = 0;
  int y = 0;
  int width = 0;
  int height = 0;
  bool mirror = false;
  bool flip = false;
  bool keeps_order = true;  // when reversed
  int step = 1;             // as SensorTiming's; the sizes are of what is sent
  bool binned = false;

  BayerOrder order() const {
    return static_cast<BayerOrder>(keeps_order ? site_at(BayerOrder::kGrbg, x, y)
                                               : site_at(BayerOrder::kGrbg, column(0), row(0)));
  }

  // Array addresses. Reversed readout keeps the Bayer order by beginning one past the end.
  int column(int output_x) const { return x + (mirror ? reversed(output_x, width) : output_x); }
  int row(int output_y) const { return y + (flip ? reversed(output_y, height) : output_y); }
  int reversed(int index, int size) const { return size - index - (keeps_order ? 0 : 1); }

  bool operator==(const Window&) const = default;
};

struct Exposure {
  int rows = 0;  // of T1
  bool hdr = false;
  int ratio1 = 1;  // T1 / T2
  int ratio2 = 1;  // T2 / T3, or 1 if there is no T3
};

struct Gains {
  double analog = 1;
  std::array<double, 4> digital = {1, 1, 1, 1};  // by Site
};

// The parallel bus has only the top twelve of 14 bits.
enum class Companding { kOff, kTo12Bits, kTo14Bits, kTo14SerialBits };

// Addresses 0x3000 to 0x3FFE hold what is written to them, and all others read as zero.
class Registers {
 public:
  // The seed stands for the die: it sets the fuses and the thermometer's offset.
  Registers(SensorPart part, std::optional<uint16_t> id, uint32_t seed);

  // `celsius` is the die's temperature.
  uint16_t read(uint16_t address, double celsius) const;
  void write(uint16_t address, uint16_t value);

  const std::vector<uint16_t>& sequencer() const { return sequencer_; }
  Mode mode() const;
  Window window() const;
  Exposure exposure() const;
  Gains gains() const;
  Companding companding() const;
  // Empty while the parallel bus is in use.
  std::optional<HispiFormat> hispi() const;

  // Whether a real part could take this exposure in the programmed frame length.
  bool within_hdr_limits(const Exposure& exposure) const;

  // Lengths too short for the window or the exposure are stretched.
  SensorTiming timing(double extclk_hz, const Exposure& exposure) const;

 private:
  static bool exists(uint16_t address) { return address >> 12 == 3; }
  static int index(uint16_t address) { return (address & 0xFFF) / 2; }
  uint16_t word(uint16_t address) const { return words_[index(address)]; }
  bool writable(uint16_t address) const;
  uint16_t temperature_code(double celsius) const;
  double analog_gain() const;
  int field(Register address, int lowest_bit, int bits) const;
  double pixel_clock_hz(double extclk_hz) const;

  SensorPart part_;
  PartTraits traits_;
  int code_at_freezing_;
  std::array<uint16_t, 0x800> words_{};
  std::vector<uint16_t> sequencer_;
};

}  // namespace ar0132
}  // namespace ifp::tb
