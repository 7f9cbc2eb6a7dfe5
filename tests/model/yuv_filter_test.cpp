#include "model/pipeline/yuv_filter.h"

#include <gtest/gtest.h>

#include <cmath>

#include "tests/support/random.h"

namespace ifp::test {
namespace {

// A binomial filter of n + 1 taps scales a sine of frequency w by cos(w / 2)^n, with no shift.
TEST(YuvFilterModel, HasTheFrequencyResponseOfABinomial) {
  for (uint16_t luma = 0; luma < 3; ++luma) {
    for (uint16_t chroma = 0; chroma < 3; ++chroma) {
      for (const double w : {0.0, 0.7, 1.5, 3.1}) {
        const ColorImage in = make_image(ColorImage(32, 16, 10), 10, [&](int x, int) {
          const int wave = std::lround(512 + 400 * std::cos(w * x));
          return color_pixel(wave, wave, wave);
        });
        const ColorImage out = model::yuv_filter(in, {luma, chroma});
        for (int x = 0; x < 30; ++x) {
          for (int c = 0; c < 3; ++c) {
            const double response = std::pow(std::cos(w / 2), 2 * (c == 0 ? luma : chroma));
            ASSERT_NEAR(out(x, 0)[c], 512 + 400 * response * std::cos(w * x), 1);
          }
        }
      }
    }
  }
}

}  // namespace
}  // namespace ifp::test
