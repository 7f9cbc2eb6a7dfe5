#pragma once

#include "model/common/output_format.h"

namespace ifp::test {

struct PortMode {
  int pixels;
  int bus_bits;
  int framing;
};

// All that the port sends outside a raster.
inline constexpr PortMode kPortModes[] = {
    {kYcbcrPixels, 8, 0},     {kYcbcrPixels, 10, 0},     {kYcbcrPixels, 16, 0},
    {kYcbcrPixels, 20, 0},    {kYcbcrPixels, 8, 1},      {kYcbcrPixels, 10, 1},
    {kYcbcrPixels, 16, 1},    {kYcbcrPixels, 20, 1},     {kLumaPixels, 8, 0},
    {kLumaPixels, 10, 0},     {kRgb565Pixels, 8, 0},     {kRgb565Pixels, 16, 0},
    {kRgb555Pixels, 8, 0},    {kRgb555Pixels, 16, 0},    {kRgb444xPixels, 8, 0},
    {kRgb444xPixels, 16, 0},  {kRgbX444Pixels, 8, 0},    {kRgbX444Pixels, 16, 0},
    {kRawBayerPixels, 12, 0}, {kToneBayerPixels, 10, 0}, {kToneBayerPixels, 12, 0}};

}  // namespace ifp::test
