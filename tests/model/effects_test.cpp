#include "model/output/effects.h"

#include <gtest/gtest.h>

#include <complex>
#include <numbers>

#include "model/firmware/as0260/hue_and_effects.h"

namespace ifp::test {
namespace {

ColorPixel after(const EffectsSettings& settings, const ColorPixel& pixel) {
  ColorImage picture(1, 1, 10);
  picture.pixels[0] = pixel;
  return model::effects(picture, settings)(0, 0);
}

TEST(EffectsModel, HueTurnsChromaByTheAngleAndKeepsItsSize) {
  const std::complex<double> color(-230, 170);
  for (int degrees = -30; degrees <= 30; ++degrees) {
    EffectsSettings settings;
    firmware::fit_hue(settings, degrees);
    const ColorPixel turned = after(settings, color_pixel(400, 512 - 230, 512 + 170));
    const auto expected =
        color * std::polar(1.0, std::clamp(degrees, -22, 22) * std::numbers::pi / 180);
    EXPECT_EQ(turned[0], 400);
    EXPECT_NEAR(turned[1] - 512, expected.real(), 0.56) << degrees;
    EXPECT_NEAR(turned[2] - 512, expected.imag(), 0.56) << degrees;
  }
}

TEST(EffectsModel, ATurnedColorStaysInTheLimitedRange) {
  EffectsSettings settings;
  firmware::fit_hue(settings, 22);
  EXPECT_EQ(after(settings, color_pixel(400, 960, 960))[2], 960);
  EXPECT_EQ(after(settings, color_pixel(400, 64, 64))[2], 64);
}

TEST(EffectsModel, EachEffectTreatsADarkAndABrightPixelAsItsNameSays) {
  const ColorPixel dark = color_pixel(64, 400, 600), bright = color_pixel(900, 400, 600);
  const std::tuple<uint8_t, ColorPixel, ColorPixel> cases[] = {
      {kNoEffect, dark, bright},
      {kMono, color_pixel(64, 512, 512), color_pixel(900, 512, 512)},
      {kSepia, color_pixel(64, 336, 635), color_pixel(900, 336, 635)},
      {kNegative, color_pixel(940, 624, 424), color_pixel(104, 624, 424)},
      {kSolarLuma, dark, color_pixel(104, 400, 600)},
      {kSolarColors, dark, color_pixel(104, 624, 424)},
      {6, dark, bright}};
  for (const auto& [control, from_dark, from_bright] : cases) {
    EffectsSettings settings;
    firmware::fit_effect(settings, {.control = control}, {});
    EXPECT_EQ(after(settings, dark), from_dark) << int{control};
    EXPECT_EQ(after(settings, bright), from_bright) << int{control};
  }
}

}  // namespace
}  // namespace ifp::test
