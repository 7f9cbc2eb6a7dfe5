// Pictures and settings for the JPEG tests.
#pragma once

#include <algorithm>
#include <cmath>

#include "model/jpeg/encoder.h"
#include "tests/support/random.h"

namespace ifp::test {

// Full-range BT.601 in 10 bits.
inline ColorPixel ycc_of(double red, double green, double blue) {
  const double luma = 0.299 * red + 0.587 * green + 0.114 * blue;
  const auto code = [](double value) {
    return std::clamp<int>(std::lround(1023 * value), 0, 1023);
  };
  return color_pixel(code(luma), code(0.5 + (blue - luma) / 1.772),
                     code(0.5 + (red - luma) / 1.402));
}

// Shaded discs and fine stripes under some noise, which compress much as a photograph does.
inline ColorImage still_life(int width, int height, Random& random, double noise = 0.01) {
  return make_image(ColorImage(width, height, 10), 10, [&](int x, int y) {
    const double u = x % 97 - 48, v = y % 71 - 35,
                 grain = noise * (random.uniform(-100, 100) / 58.0);
    const double shade =
        std::hypot(u, v) < 30 ? 0.6 + u / 100 : 0.3 + 0.05 * std::sin(0.3 * x + 0.002 * x * y);
    return ycc_of(shade * (0.7 + 0.1 * (x / 97 % 4)) + grain,
                  shade * (1 - 0.15 * (y / 71 % 3)) + grain,
                  shade * (1.1 - 0.6 * x / width) + grain);
  });
}

// With the default tables at so many percent.
inline JpegSettings settings_for(const ColorImage& picture, int sampling = kJpeg422,
                                 int percent = 50) {
  JpegSettings settings;
  settings.width = picture.width;
  settings.height = picture.height;
  settings.sampling = sampling;
  for (uint16_t& step : settings.steps) step = std::clamp((step * percent + 50) / 100, 1, 255);
  return settings;
}

}  // namespace ifp::test
