// The values of the formatter's settings, and the rasters that it can send. Freestanding.
#pragma once

#include <cstdint>

namespace ifp {

enum PixelCode : uint16_t {
  kYcbcrPixels,
  kLumaPixels,
  kRgb565Pixels,
  kRgb555Pixels,
  kRgb444xPixels,
  kRgbX444Pixels,
  kToneBayerPixels,
  kRawBayerPixels
};

enum FramingCode : uint16_t {
  kValidPinsFraming,
  kCodesFraming,
  k720p60Framing,
  k720p50Framing,
  k720p30Framing,
  k720p25Framing,
  k525Framing,
  k625Framing
};

// The AS0260's.
enum PackingCode : uint16_t { kUsualPacking, kM420Packing, kEightPlusTwoPacking };
enum EffectCode : uint16_t { kNoEffect, kMono, kSepia, kNegative, kSolarLuma, kSolarColors };

constexpr bool is_rgb(int pixels) { return pixels >= kRgb565Pixels && pixels <= kRgbX444Pixels; }
constexpr bool is_bayer(int pixels) { return pixels >= kToneBayerPixels; }
constexpr bool is_raster(int framing) { return framing >= k720p60Framing; }

constexpr int clocks_per_pixel(int pixels, int bus_bits) {
  return bus_bits < 16 && (pixels == kYcbcrPixels || is_rgb(pixels)) ? 2 : 1;
}

// Outside a raster, the fewest clocks between two lines.
inline constexpr int kLeastPortBlanking = 64;

struct Raster {
  uint32_t hz;
  uint16_t line_clocks;
  uint16_t lines;  // of a frame
  uint16_t width;
  uint16_t height;
  uint16_t first_active_line;  // from 1
  uint16_t fields;

  constexpr int32_t field_clocks() const { return line_clocks * lines / fields; }
};

inline constexpr Raster kRasters[] = {
    {74'250'000, 1650, 750, 1280, 720, 26, 1}, {74'250'000, 1980, 750, 1280, 720, 26, 1},
    {74'250'000, 3300, 750, 1280, 720, 26, 1}, {74'250'000, 3960, 750, 1280, 720, 26, 1},
    {27'000'000, 1716, 525, 720, 487, 20, 2},  {27'000'000, 1728, 625, 720, 576, 23, 2}};

constexpr const Raster& raster_of(int framing) { return kRasters[framing - k720p60Framing]; }

}  // namespace ifp
