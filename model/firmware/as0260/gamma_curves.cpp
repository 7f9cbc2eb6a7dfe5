#include "model/firmware/as0260/gamma_curves.h"

#include "model/firmware/as0260/sensing.h"
#include "regs/as0260.h"

namespace ifp::firmware {
namespace {

using namespace as0260;

constexpr int kKnees = 19, kWhite = 4096;
constexpr Variable<uint8_t, kKnees> kCurves[] = {kLlGammaContrastCurve, kLlGammaNrcurve};

constexpr int32_t input_of(int knee) { return knee < 3 ? 64 * knee : 256 * (knee - 2); }

GammaCurves::Recipe read_recipe(const Variables& variables, int curve) {
  const int32_t percent = variables.get(kCamLlStartContrastLumaPercentage, curve);
  const int32_t inflection =
      percent * variables.get(kCamAetTargetAverageLuma) * kWhite / (100 * 255);
  return {std::clamp<int32_t>(variables.get(kCamLlGamma), 100, 400),
          std::clamp<int32_t>(variables.get(kCamLlStartContrastGradient, curve), 16, 64),
          std::clamp(inflection, 64, kWhite - 64)};
}

void compute(Variables& variables, int curve, const GammaCurves::Recipe& recipe) {
  const int32_t pivot = recipe.inflection, exponent = 8 * recipe.gradient;
  const PowerLaw below(pivot, pivot, exponent), above(kWhite - pivot, kWhite - pivot, exponent);
  const PowerLaw gamma(kWhite, 255, (51200 / recipe.gamma + 1) / 2);
  for (int knee = 0; knee < kKnees; ++knee) {
    const int32_t in = input_of(knee);
    variables.set(kCurves[curve], gamma(in <= pivot ? below(in) : kWhite - above(kWhite - in)),
                  knee);
  }
}

// How far `value` has come from one end to the other, U1.8.
int32_t progress(int32_t value, int32_t from, int32_t to) {
  if (to <= from) return value > from ? 256 : 0;
  return std::clamp(256 * (value - from) / (to - from), 0, 256);
}

int32_t darkness(const Variables& variables) {
  const int select = variables.get(kLlGammaSelect);
  if (select == 1 || select == 2) return 256 * (select - 1);
  return progress(variables.get(kCamLlInvBrightnessMetric), variables.get(kCamLlStartContrastBm),
                  variables.get(kCamLlStopContrastBm));
}

// What is left of the picture, U1.8.
int32_t fade(const Variables& variables) {
  const int32_t metric = variables.get(kCamLlInvBrightnessMetric);
  if (!(variables.get(kLlMode) & kLlModeFadeToBlack) || metric == 0) return 256;
  return progress(8 * kMetricLux / metric, variables.get(kCamLlStopFadeToBlackLuma),
                  variables.get(kCamLlStartFadeToBlackLuma));
}

}  // namespace

GammaKnees GammaCurves::knees(Variables& variables) {
  for (int curve = 0; curve < 2; ++curve) {
    const bool computes = variables.get(kCamLlLlmode) >> curve & 1;
    const Recipe recipe = computes ? read_recipe(variables, curve) : Recipe{};
    if (computes && recipe != computed_[curve]) compute(variables, curve, recipe);
    computed_[curve] = recipe;
  }

  const int32_t dark = darkness(variables), left = fade(variables);
  std::array<int32_t, kKnees> blended;  // with 8 fraction bits
  for (int knee = 0; knee < kKnees; ++knee) {
    blended[knee] =
        variables.get(kCurves[0], knee) * (256 - dark) + variables.get(kCurves[1], knee) * dark;
  }

  // The stage has the other chips' 33 knees, which take in all of these but four.
  GammaKnees knees;
  for (int knee = 0, upper = 1; knee < std::ssize(knees); ++knee) {
    const int32_t in = knee_input(knee);
    while (input_of(upper) < in) ++upper;
    const int32_t level = lerp(blended[upper - 1], blended[upper],
                               progress(in, input_of(upper - 1), input_of(upper)), 8);
    // 1027 / 256 takes 255 to 1023.
    knees[knee] = round_shift(round_shift(level * 1027, 8) * left, 16);
  }
  return knees;
}

}  // namespace ifp::firmware
