#include "model/firmware/output_mode.h"

#include <algorithm>

#include "model/firmware/raster_lock.h"

namespace ifp::firmware {
namespace {

constexpr Result kInvalid = Result::kInvalid, kOutOfRange = Result::kOutOfRange;

// For each pixel code, a bit for each width of bus that can carry it.
constexpr uint32_t kBuses[] = {1 << 8 | 1 << 10 | 1 << 16 | 1 << 20,
                               1 << 8 | 1 << 10,
                               1 << 8 | 1 << 16,
                               1 << 8 | 1 << 16,
                               1 << 8 | 1 << 16,
                               1 << 8 | 1 << 16};

// The fewest rows of the crop for which the port can send the output's lines as fast as they come.
int fewest_rows(const Build& build, const StreamMode& mode, int bus_bits) {
  const FormatterSettings& port = mode.port;
  const uint32_t clocks =
      mode.as0260.port_line_clocks != 0
          ? mode.as0260.port_line_clocks
          : port.width * clocks_per_pixel(port.pixels, bus_bits) + kLeastPortBlanking;
  const uint32_t line = mode.line_core_clocks(build);
  return std::max<int>(mode.warps() ? mode.source_height : port.height,
                       (clocks * port.height + line - 1) / line);
}

// The real part's output clock comes from these, so they tell what a driver's receiver expects.
bool asks_for_two_clocks(const Variables& variables, const Build& build, const StreamMode& mode) {
  const uint32_t divider = variables.get(var::kCamSysctlPllDividerMN1Clk);
  const uint32_t post_divider = (variables.get(var::kCamSysctlPllDividerP1Clk) >> 4 & 15) + 1;
  const uint32_t half_khz =
      build.extclk_hz / 1000 * (divider & 0xFF) / ((divider >> 8 & 63) + 1) / post_divider;
  return half_khz >= mode.pixel_hz / 1000;
}

int usual_bus(const Variables& variables, const Build& build, const StreamMode& mode) {
  if (mode.raster()) return raster_of(mode.port.framing).fields == 2 ? 8 : 20;
  if (mode.port.pixels == kLumaPixels) return 8;
  const bool narrow = asks_for_two_clocks(variables, build, mode) &&
                      fewest_rows(build, mode, 8) <= mode.crop.height;
  return narrow ? 8 : 16;
}

void read_bus(const Variables& variables, const Build& build, StreamMode& mode, Verdict& verdict) {
  FormatterSettings& port = mode.port;
  port.pixels = variables.get(var::kIfpOutputFormat);
  verdict.require(port.pixels < kToneBayerPixels, kInvalid, var::kIfpOutputFormat);
  if (!verdict) return;
  port.bus_bits = variables.get(var::kIfpOutputBus);
  if (port.bus_bits == 0) port.bus_bits = usual_bus(variables, build, mode);
  verdict.require(port.bus_bits <= 20 && (kBuses[port.pixels] >> port.bus_bits & 1), kInvalid,
                  var::kIfpOutputBus);
}

void place_in_raster(const Build& build, StreamMode& mode, Verdict& verdict) {
  FormatterSettings& port = mode.port;
  const Raster& raster = raster_of(port.framing);
  port.external_clock = raster.fields == 2;
  verdict.require((port.bus_bits < 16) == port.external_clock, kInvalid, var::kIfpOutputBus);
  verdict.require(mode.trigger == Trigger::kNone, kInvalid, var::kCamModeSelect);
  verdict.require(port.width <= raster.width, kOutOfRange, var::kCamOutputWidth);
  verdict.require(port.height <= raster.height && port.height >= raster.fields, kOutOfRange,
                  var::kCamOutputHeight);

  // Receivers allow half a percent, which takes in the rates that are divided by 1.001.
  const uint32_t hz = port.external_clock ? build.extclk_hz : build.core_hz;
  const bool clocks_suit =
      hz >= raster.hz - raster.hz / 200 && hz <= raster.hz + raster.hz / 200 &&
      (!port.external_clock ||
       ((build.video_on_extclk || port.composite_only) && build.core_hz >= 2 * hz + hz / 8));
  if (!clocks_suit) verdict.blame(Result::kNotSupported, framing_variable(mode));

  port.left = (raster.width - port.width) / 4 * 2;
  port.top = (raster.height - port.height) / 4 * 2;
  mode.yuv_format =
      var::kCamOutputFormatYuvLimited | port.external_clock * var::kCamOutputFormatYuvBt601;
}

// One axis of the crop, shrunk about its centre and moved as far as the window allows.
void zoom_axis(int& start, int& size, int factor, int pan, int window) {
  const int zoomed = size * 256 / factor;
  start = std::clamp(start + (size - zoomed) / 2 + pan, 0, window - zoomed);
  size = zoomed;
}

Rectangle zoom(const Variables& variables, const StreamMode& mode, int least_height) {
  Rectangle crop = mode.crop;
  if (mode.warps()) return crop;  // whose mesh was made for it
  const int most = std::min(crop.width * 256 / mode.port.width, crop.height * 256 / least_height);
  const int factor = std::max(std::min<int>(variables.get(var::kIfpZoom), most), 256);
  zoom_axis(crop.left, crop.width, factor, variables.get(var::kIfpPan, 0), mode.width);
  zoom_axis(crop.top, crop.height, factor, variables.get(var::kIfpPan, 1), mode.height);
  return crop;
}

}  // namespace

uint16_t read_framing(const Variables& variables, Verdict& verdict) {
  const uint16_t scan = variables.get(var::kCamFrameScanControl);
  if (!(scan & var::kCamFrameScanControlProgressive)) {
    const int standard = (scan & var::kCamFrameScanControlStandard) >> 1;
    verdict.require(standard <= 1, kInvalid, var::kCamFrameScanControl);
    return standard == 0 ? k525Framing : k625Framing;
  }
  const uint16_t framing = variables.get(var::kIfpOutputSync);
  verdict.require(framing <= k720p25Framing, kInvalid, var::kIfpOutputSync);
  return framing;
}

void read_output_mode(const Variables& variables, const Build& build, StreamMode& mode,
                      Verdict& verdict) {
  FormatterSettings& port = mode.port;
  if (is_bayer(port.pixels)) {
    mode.crop = {0, 0, mode.width, mode.height};
    port.width = mode.width;
    port.height = mode.height + (port.pixels == kRawBayerPixels) * mode.embedded_rows();
  } else {
    port.width = variables.get(var::kCamOutputWidth);
    port.height = variables.get(var::kCamOutputHeight);
    read_bus(variables, build, mode, verdict);
  }
  const bool has_codes = port.framing != kValidPinsFraming;
  if (has_codes && port.pixels != kYcbcrPixels) verdict.blame(kInvalid, framing_variable(mode));

  const uint16_t control = variables.get(var::kCamPortParallelControl);
  const auto set = [](uint16_t word, uint16_t bit) -> uint16_t { return (word & bit) != 0; };
  port.enable = set(control, var::kCamPortParallelControlEnable) | port.composite_only;
  if (!port.enable && mode.raster()) verdict.blame(kInvalid, var::kCamPortParallelControl.address);
  port.msb_align = set(control, var::kCamPortParallelControlMsbAlign);
  port.swap_bytes = set(control, var::kCamPortParallelControlSwapBytes);
  port.invert_clock = set(control, var::kCamPortParallelControlPixclkInvert);
  port.gate_clock = !port.enable || port.composite_only ||
                    (set(control, var::kCamPortParallelControlPixclkGate) && !has_codes);
  port.swap_colors = set(mode.yuv_format, var::kCamOutputFormatYuvSwapRedBlue);
  port.mono = set(mode.yuv_format, var::kCamOutputFormatYuvMonoEnable);
  if (port.pixels != kYcbcrPixels) mode.yuv_format = var::kCamOutputFormatYuvBt601;

  if (!verdict || !mode.raster()) return;
  place_in_raster(build, mode, verdict);
  // The sensor's timing follows from the crop, which therefore stays as it is now.
  if (verdict) mode.crop = zoom(variables, mode, port.height);
}

Verdict fit_output_timing(const Build& build, StreamMode& mode) {
  if (mode.raster()) return fit_raster_timing(build, mode);
  Verdict verdict;
  verdict.require(is_bayer(mode.port.pixels) ||
                      fewest_rows(build, mode, mode.port.bus_bits) <= mode.crop.height,
                  kOutOfRange, var::kIfpOutputBus);
  return verdict;
}

Rectangle zoomed_crop(const Variables& variables, const Build& build, const StreamMode& mode) {
  if (mode.raster() || is_bayer(mode.port.pixels)) return mode.crop;
  return zoom(variables, mode, fewest_rows(build, mode, mode.port.bus_bits));
}

}  // namespace ifp::firmware
