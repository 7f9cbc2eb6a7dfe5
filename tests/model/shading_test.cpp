#include "model/pipeline/shading.h"

#include <gtest/gtest.h>

#include <cmath>

#include "tests/support/random.h"

namespace ifp::test {
namespace {

TEST(ShadingModel, FlattensACosineFourthFalloffInEachChannel) {
  // The mesh's nodes hold the exact inverse; what is left is the error of interpolating it.
  const auto falloff = [](double across, double down, int site) {
    const double r2 = 0.76 * std::pow(2 * across - 1, 2) + 0.24 * std::pow(2 * down - 1, 2);
    return 1 / std::pow(1 + (0.25 + 0.05 * site) * r2, 2);
  };
  ShadingSettings settings;
  for (int n = 0; n < 512; ++n) {
    const int row = n / 16 % 8;
    settings.gains[n] = std::lround(1024 / falloff(n % 16 / 15.0, row / 7.0, n / 128));
  }
  const BayerImage shape(1280, 720, 20, BayerOrder::kGbrg);
  const BayerImage in = make_image(shape, 20, [&](int x, int y) -> int32_t {
    return std::lround(50000 * falloff(x / 1279.0, y / 719.0, shape.site(x, y)));
  });
  for (const int32_t pixel : model::shading(in, settings).pixels) ASSERT_NEAR(pixel, 50000, 500);
}

TEST(ShadingModel, InterpolatesBilinearly) {
  Random random(1);
  ShadingSettings settings = random.settings("shading").shading;
  settings.enable = 1;
  settings.step_x = settings.step_y = 4096;
  const BayerImage in = make_image(BayerImage(240, 112, 20), 20, [](int, int) { return 1024; });
  const BayerImage out = model::shading(in, settings);
  for (int y = 0; y < in.height; ++y) {
    for (int x = 0; x < in.width; ++x) {
      const uint16_t* node = &settings.gains[128 * in.site(x, y) + y / 16 * 16 + x / 16];
      const double across = x % 16 / 16.0;
      const double exact = std::lerp(std::lerp(node[0], node[1], across),
                                     std::lerp(node[16], node[17], across), y % 16 / 16.0);
      ASSERT_NEAR(out(x, y), exact, 1);
    }
  }
}

}  // namespace
}  // namespace ifp::test
