// Gamma, colour and what follows the light level.

#include <gmock/gmock.h>

#include <cmath>

#include "model/firmware/color_matrix.h"
#include "model/firmware/gamma_curve.h"
#include "tb/quality/color.h"
#include "tests/firmware/model_camera.h"
#include "tests/support/scenes.h"

namespace ifp::test {
namespace {

constexpr int kKneeInputs[] = {0,   8,   16,   24,   32,   40,   48,   56,   64,   80,   96,
                               112, 128, 160,  192,  224,  256,  320,  384,  448,  512,  640,
                               768, 896, 1024, 1280, 1536, 1792, 2048, 2560, 3072, 3584, 4096};

class Rendering : public testing::Test {
 protected:
  Rendering() { variables.reset(); }

  firmware::VariableRam ram{};
  firmware::Variables variables{ram};
};

TEST_F(Rendering, TheDefaultWarmMatrixGoesWithTheDefaultDaylightOneAlone) {
  EXPECT_EQ(firmware::matrix_for_light(2800, variables)[8],
            variables.get(var::kIfpColorMatrixWarm, 8));
  variables.set(var::kIfpColorMatrix, 1500, 8);
  EXPECT_EQ(firmware::matrix_for_light(2800, variables)[8], 1500);
}

// The ratio of two greys in the picture, in linear light, over that in the scene.
double contrast_kept(float sun, uint16_t dull_boost) {
  ModelCamera camera(
      make_scene(256, 192,
                 [&](int x, int y) {
                   const float grey = x < 12 && y < 48 ? sun : x / 16 % 2 ? 0.12F : 0.1F;
                   return Rgb{grey, grey, grey};
                 }),
      {.noise = false});
  camera.host.set(var::kIfpToneDullBoost, dull_boost);
  camera.settle();
  const tb::CapturedFrame frame = camera.settle();
  const auto light = [&](int x) {
    return quality::srgb_to_linear(rgb_around(frame, x, 120)[1] / 255);
  };
  return std::log(light(152) / light(136)) / std::log(1.2);
}

TEST(Tone, RaisesFaintDetailInAWideBareSceneButNotInANarrowOne) {
  EXPECT_NEAR(contrast_kept(0.4F, 512), 1, 0.15);
  EXPECT_GT(contrast_kept(25, 512), 1.3 * contrast_kept(25, 256));
}

// Ten steps of a stop.
tb::Scene wedge_over_red() {
  return make_scene(320, 240, [](int x, int y) {
    const float step = std::ldexp(0.2F, x / 32);
    return y < 40 ? Rgb{step, step, step} : Rgb{0.2F, 0.01F, 0.01F};
  });
}

TEST(Tone, DoesNotHuntWhenHighlightsAreProtectedUnderDigitalGain) {
  ModelCamera camera(wedge_over_red(), {.noise = false});
  camera.sensor.set_light(0.1);
  const double gain = camera.settle().gain;
  for (int n = 0; n < 10; ++n) EXPECT_EQ(camera.host.capture().gain, gain);
}

TEST(Tone, KeepsHighlightsApartOverAColourfulGround) {
  ModelCamera camera(wedge_over_red(), {.noise = false});
  const tb::CapturedFrame frame = camera.settle();
  for (const int x : {240, 272})
    EXPECT_GT(rgb_around(frame, x + 32, 20)[1], rgb_around(frame, x, 20)[1] + 4) << x;
}

TEST(Tone, BacklightCompensationRaisesTheSubjectOfANarrowScene) {
  const auto subject = [](int compensation) {
    ModelCamera camera(
        make_scene(320, 240,
                   [](int x, int y) {
                     const bool middle = x >= 64 && x < 256 && y >= 48 && y < 192;
                     const float grey = middle ? 0.05F : x < 30 && y < 30 ? 0.45F : 0.12F;
                     return Rgb{grey, grey, grey};
                   }),
        {.noise = false});
    camera.host.set(var::kUvcBacklightCompensationControl, compensation);
    return rgb_around(camera.settle(), 160, 120)[1];
  };
  EXPECT_GT(subject(2), subject(0) + 6);
}

TEST_F(Rendering, GammaIsThePowerThatTheHostNames) {
  for (const int gamma : {100, 180, 220, 400}) {
    variables.set(var::kCamLlGamma, gamma);
    const firmware::GammaKnees knees = firmware::base_gamma(variables);
    for (int n = 0; n < 33; ++n)
      EXPECT_NEAR(knees[n], 1023 * std::pow(kKneeInputs[n] / 4096.0, 100.0 / gamma), 2.5) << gamma;
  }
}

TEST_F(Rendering, ContrastSteepensTheMiddleAndKeepsTheEndsAndTheOrder) {
  const firmware::GammaKnees plain = firmware::base_gamma(variables);
  for (const int gradient : {0, 16, 48, 64, 255}) {
    firmware::GammaKnees knees = plain;
    firmware::add_contrast(knees, gradient);
    EXPECT_TRUE(std::is_sorted(knees.begin(), knees.end()));
    EXPECT_EQ(std::tuple(knees[0], knees[22], knees[32]), std::tuple(0, plain[22], 1023));
    const double slope = std::clamp(gradient, 8, 128) / 32.0;
    EXPECT_NEAR(1.0 * (knees[23] - knees[21]) / (plain[23] - plain[21]), slope, 0.12 * slope);
  }
}

TEST_F(Rendering, TheMatrixIsInterpolatedInMireds) {
  const auto first_at = [&](int kelvin) {
    return firmware::matrix_for_light(kelvin, variables)[0];
  };
  variables.set(var::kIfpColorMatrixWarm, 2400);
  variables.set(var::kIfpColorMatrixMiddle, 1000);
  variables.set(var::kIfpColorMatrix, 1600);
  EXPECT_EQ(first_at(2500), 1600);
  variables.set(var::kIfpColorMatrixKelvins, 2500, 0);
  variables.set(var::kIfpColorMatrixKelvins, 5000, 2);
  EXPECT_NEAR(first_at(3333), 2000, 2);
  variables.set(var::kIfpColorMatrixKelvins, 4000, 1);
  for (const auto& [kelvin, value] : {std::pair(2000, 2400),
                                      {2500, 2400},
                                      {3077, 1700},
                                      {4000, 1000},
                                      {4444, 1300},
                                      {9000, 1600}})
    EXPECT_NEAR(first_at(kelvin), value, 2) << kelvin;
}

TEST_F(Rendering, HueTurnsAndSaturationScalesChromaAlone) {
  constexpr firmware::ColorMatrix kIdentity = {1024, 0, 0, 0, 1024, 0, 0, 0, 1024};
  const auto polar = [](const firmware::ColorMatrix& matrix, int primary) {
    const double r = matrix[primary], g = matrix[3 + primary], b = matrix[6 + primary];
    const double y = 0.2126 * r + 0.7152 * g + 0.0722 * b;
    const double cb = (b - y) / 1.8556, cr = (r - y) / 1.5748;
    return std::array{y, std::hypot(cb, cr), std::atan2(cr, cb) * 18000 / std::numbers::pi};
  };
  for (const auto& [saturation, hue] : {std::pair(256, 2200), {128, -1000}, {512, 0}}) {
    const firmware::ColorMatrix matrix =
        firmware::with_saturation_and_hue(kIdentity, saturation, hue);
    for (int primary = 0; primary < 3; ++primary) {
      const auto before = polar(kIdentity, primary), after = polar(matrix, primary);
      EXPECT_NEAR(after[0], before[0], 1);
      EXPECT_NEAR(after[1], before[1] * saturation / 256, 2);
      EXPECT_NEAR(after[2], before[2] + hue, 20);
      EXPECT_NEAR(matrix[3 * primary] + matrix[3 * primary + 1] + matrix[3 * primary + 2], 1024, 1);
    }
  }
}

double colorfulness(const tb::CapturedFrame& frame) {
  const auto [r, g, b] = rgb_around(frame, 30, 10);  // a red tile
  return r - g;
}

TEST(LowLight, TheLevelIsTheScenesWhateverTheExposure) {
  ModelCamera camera(make_scene(64, 64, [](int, int) { return Rgb{0.1F, 0.1F, 0.1F}; }));
  for (const double light : {1.0, 0.02, 20.0}) {
    camera.sensor.set_light(light);
    camera.settle();
    EXPECT_NEAR(camera.host.get(var::kIfpLightLevel) / 256.0, std::log2(70 * light), 0.15);
  }
}

TEST(LowLight, EachSettingActsInTheDarkAndNotInGoodLight) {
  const auto picture = [](double light, const std::function<void(tb::Host&)>& change) {
    ModelCamera camera(tiled_scene(160, 120));
    change(camera.host);
    camera.sensor.set_light(light);
    camera.start();
    for (int frame = 0; frame < 7; ++frame) camera.host.capture();
    return camera.host.capture();
  };
  const std::function<void(tb::Host&)> kChanges[] = {
      [](tb::Host& host) { host.set(var::kIfpLowLightSaturation, 256); },
      [](tb::Host& host) { host.set(var::kIfpLowLightNoise, 64); },
      [](tb::Host& host) { host.set(var::kIfpLowLightSharpness, 1024); },
      [](tb::Host& host) { host.set(var::kIfpContrastGradientDark, 16); }};
  const tb::CapturedFrame bright = picture(1, [](tb::Host&) {}),
                          dark = picture(0.03, [](tb::Host&) {});
  for (const auto& change : kChanges) {
    EXPECT_TRUE(picture(1, change) == bright) << &change - kChanges;
    EXPECT_FALSE(picture(0.03, change) == dark) << &change - kChanges;
  }
  EXPECT_LT(colorfulness(dark), 0.8 * colorfulness(picture(0.03, kChanges[0])));
}

TEST(LowLight, FadeToBlackRunsBetweenItsTwoLevels) {
  ModelCamera camera(make_scene(64, 64, [](int, int) { return Rgb{0.1F, 0.1F, 0.1F}; }));
  camera.host.set(var::kIfpFadeLevels, 6 * 256, 0);
  camera.host.set(var::kIfpFadeLevels, 4 * 256, 1);
  const auto luma_at = [&](int level) {
    camera.sensor.set_light(std::exp2(level) / 70);
    return tb::mean_luma(camera.settle().words) - 16;
  };
  const double whole = luma_at(7);
  EXPECT_GT(whole, 80);
  EXPECT_NEAR(luma_at(5), whole / 2, 0.08 * whole);
  EXPECT_EQ(luma_at(3), 0);
}

TEST(LowLight, NightIsGreyAndComesAndGoesWithHysteresis) {
  ModelCamera camera(tiled_scene(160, 120));
  const tb::CapturedFrame day = camera.settle();
  const int level = camera.host.get(var::kIfpLightLevel);
  camera.host.set(var::kIfpNightLevels, level - 256, 0);
  camera.host.set(var::kIfpNightLevels, level - 768, 1);
  const auto is_night_after = [&](double light, int frames) {
    camera.sensor.set_light(light);
    for (int frame = 0; frame < frames; ++frame) camera.host.capture();
    return (camera.host.get(var::kIfpConditions) & var::kIfpConditionsNight) != 0;
  };
  EXPECT_FALSE(is_night_after(0.25, 12));
  EXPECT_TRUE(is_night_after(0.06, 12));
  for (const uint16_t word : camera.host.capture().words.pixels)
    ASSERT_EQ(tb::chroma_of(word), 128);
  EXPECT_TRUE(is_night_after(1, 4)) << "passing headlamps";
  EXPECT_TRUE(is_night_after(0.25, 12));
  EXPECT_FALSE(is_night_after(1, 12));
  EXPECT_NEAR(colorfulness(camera.settle()), colorfulness(day), 3);
}

}  // namespace
}  // namespace ifp::test
