#include "model/firmware/as0260/port.h"

#include "model/firmware/as0260/dphy_times.h"
#include "model/jpeg/format.h"
#include "regs/as0260.h"

namespace ifp::firmware {
namespace {

using namespace as0260;

constexpr Result kInvalid = Result::kInvalid, kOutOfRange = Result::kOutOfRange;

// The fields of CAM_OUTPUT_FORMAT, and the values of IFP_PACKING.
enum Format { kYcbcr, kRgb, kBayer, kJpeg };
constexpr int kRawTap = 0, kProcessedTap = 3;
constexpr int kM420 = 1, kLumaAlone = 2, kRaw8 = 1, kEightPlusTwo = 2;

// D-PHY's times, to enter and leave high speed three times over with the clock stopping.
constexpr int kLinkLineClocks = 3 * 100;

uint16_t has(int word, int bit) { return (word & bit) != 0; }

bool is_raw10(const FormatterSettings& port) { return port.serial && port.bus_bits == 10; }

void read_jpeg(const Variables& variables, StreamMode& mode, Verdict& verdict) {
  As0260Mode& own = mode.as0260;
  mode.port.compressed = 1;
  own.jpeg_sampling = variables.get(kIfpJpegSampling);
  own.jpeg_control = variables.get(kIfpJpegControl) | mode.port.serial * kIfpJpegControlSpoof;
  own.jpeg_restart = variables.get(kJpegRestart);
  own.jpeg_line_bytes = variables.get(kIfpJpegLineBytes);
  own.jpeg_spoof_lines = variables.get(kIfpJpegSpoofLines);
  verdict.require(own.jpeg_sampling <= kJpegGrey, kInvalid, kIfpJpegSampling);
  verdict.require(own.jpeg_line_bytes % 2 == 0 && own.jpeg_line_bytes >= kJpegShortestLine &&
                      own.jpeg_line_bytes <= kJpegLongestLine,
                  kOutOfRange, kIfpJpegLineBytes);
  verdict.require(own.jpeg_spoof_lines < 4096, kOutOfRange, kIfpJpegSpoofLines);
}

// Of the pixels that a line's bytes come in.
int width_multiple(const FormatterSettings& port) {
  if (is_raw10(port)) return 4;
  return port.pixels == kYcbcrPixels ? 2 : 1;
}

// For each row of the picture.
int port_clocks(const StreamMode& mode) {
  const FormatterSettings& port = mode.port;
  // The encoder's, as the port's depend on the picture: 33 for each 64 samples.
  if (port.compressed) return (port.width + 15) / 16 * 33 / 2 + kLeastPortBlanking;

  const bool is_lone = port.pixels == kLumaPixels || is_bayer(port.pixels);
  int bytes = is_lone && port.packing == kUsualPacking ? port.width : 2 * port.width;
  if (is_raw10(port)) bytes += bytes / 4;
  if (port.packing == kM420Packing) bytes /= 2;
  const int lanes =
      port.serial ? 1 + has(mode.as0260.port_control, kCamPortOutputControlTwoLanes) : 1;
  const int clocks = bytes / lanes + (port.serial ? kLinkLineClocks : kLeastPortBlanking);
  return port.packing == kM420Packing ? clocks * 3 / 2 : clocks;
}

int data_type(const FormatterSettings& port) {
  constexpr int kUserDefined = 0x30;
  constexpr uint8_t kTypes[] = {0x1E, 0x2A, 0x22, 0x21, 0x20, 0x20, 0x2A, 0x2A};
  if (port.compressed || port.packing != kUsualPacking) return kUserDefined;
  return kTypes[port.pixels] + is_raw10(port);
}

}  // namespace

void read_format(const Variables& variables, StreamMode& mode, Verdict& verdict) {
  FormatterSettings& port = mode.port;
  const int word = variables.get(kCamOutputFormat), packing = variables.get(kIfpPacking);
  const int control = variables.get(kCamPortOutputControl), own = variables.get(kIfpPortControl);
  mode.as0260.port_control = own << 8 | (control & 0xFF);
  port.serial = has(control, kCamPortOutputControlMipi);
  port.bus_bits = 8;
  mode.yuv_format = var::kCamOutputFormatYuvBt601;
  verdict.require(packing <= 2, kInvalid, kIfpPacking);

  switch ((word & kCamOutputFormatFormat) >> 8) {
    case kYcbcr:
      mode.yuv_format = variables.get(kCamOutputFormatYuv) &
                        (kCamOutputFormatYuvLimited | kCamOutputFormatYuvBt601);
      if (packing == kLumaAlone) port.pixels = kLumaPixels;
      if (packing == kM420) port.packing = kM420Packing;
      break;
    case kRgb:
      port.pixels = kRgb565Pixels + ((word & kCamOutputFormatRgbFormat) >> 12);
      break;
    case kBayer: {
      const int tap = (word & kCamOutputFormatBayerFormat) >> 10;
      verdict.require(tap == kRawTap || tap == kProcessedTap, Result::kNotSupported,
                      kCamOutputFormat);
      // A pattern enters after the raw tap.
      port.pixels = tap == kRawTap && mode.uses_sensor() ? kRawBayerPixels : kToneBayerPixels;
      if (packing == kEightPlusTwo) port.packing = kEightPlusTwoPacking;
      if (packing != kRaw8 && packing != kEightPlusTwo) port.bus_bits = 10;
      break;
    }
    default:
      read_jpeg(variables, mode, verdict);
  }

  if (word & kCamOutputFormatBt656Enable) {
    port.framing = kCodesFraming;
    verdict.require(port.pixels == kYcbcrPixels && port.packing == kUsualPacking && !port.serial &&
                        !port.compressed && !port.walking_ones,
                    kInvalid, kCamOutputFormat);
  }
  port.swap_colors = has(word, kCamOutputFormatSwapRedBlue);
  port.swap_bytes =
      has(word, kCamOutputFormatSwapBytes) |
      has(variables.get(kOutputFormatConfiguration), kOutputFormatConfigurationSwapBytes);
  port.mono = has(word, kCamOutputFormatMonoEnable);
  port.invert_clock = has(own, kIfpPortControlPixclkInvert);
  port.gate_clock = has(control, kCamPortOutputControlPixclkGate) && port.framing != kCodesFraming;
}

void fit_port(const Build& build, StreamMode& mode, Verdict& verdict) {
  const FormatterSettings& port = mode.port;
  const bool is_window = is_bayer(port.pixels);
  verdict.require(port.width % width_multiple(port) == 0, kOutOfRange,
                  is_window ? kCamSensorCfgXAddrEnd : kCamOutputWidth);
  verdict.require(port.packing != kM420Packing || port.height % 2 == 0, kOutOfRange,
                  kCamOutputHeight);
  if (port.compressed) {
    verdict.require(port.height >= kJpegMinHeight, kOutOfRange, kCamOutputHeight);
    verdict.require(jpeg_size_fits(port.width, port.height, mode.as0260.jpeg_sampling), kOutOfRange,
                    kCamOutputWidth);
  }

  mode.as0260.port_line_clocks = port_clocks(mode);
  const uint32_t line = mode.line_core_clocks(build);
  const int rows = (mode.as0260.port_line_clocks * port.height + line - 1) / line;
  verdict.require(rows <= mode.crop.height, kOutOfRange, kCamPortOutputControl);
}

JpegSettings jpeg_settings(const StreamMode& mode) {
  if (!mode.port.compressed) return {};
  const As0260Mode& own = mode.as0260;
  return {.width = mode.port.width,
          .height = mode.port.height,
          .sampling = own.jpeg_sampling,
          .restart_interval = own.jpeg_restart,
          .header = has(own.jpeg_control, kIfpJpegControlHeader),
          .huffman_tables = has(own.jpeg_control, kIfpJpegControlHuffmanTables),
          .wide = mode.port.serial,
          .line_bytes = own.jpeg_line_bytes,
          .spoof = has(own.jpeg_control, kIfpJpegControlSpoof),
          .spoof_lines = own.jpeg_spoof_lines,
          .status = has(own.jpeg_control, kIfpJpegControlStatus),
          .status_markers = has(own.jpeg_control, kIfpJpegControlStatusMarkers),
          .status_size = has(own.jpeg_control, kIfpJpegControlStatusSize)};
}

Csi2Settings csi2_settings(const StreamMode& mode, uint32_t core_hz) {
  const int control = mode.as0260.port_control, own = control >> 8;
  Csi2Settings settings = with_dphy_times({}, core_hz);
  settings.data_id = (own & kIfpPortControlChannel) | data_type(mode.port);
  settings.numbering =
      (has(own, kIfpPortControlNoFrameNumbers) ? 0 : 1) | has(own, kIfpPortControlLinePackets) << 1;
  settings.two_lanes = has(control, kCamPortOutputControlTwoLanes);
  settings.continuous_clock = has(control, kCamPortOutputControlContinuousClock);
  settings.enable = mode.port.serial;
  return settings;
}

}  // namespace ifp::firmware
