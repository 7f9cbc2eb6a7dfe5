#include "model/firmware/gamma_curve.h"

namespace ifp::firmware {
namespace {

constexpr int32_t kWhite = 1023;
constexpr int kGreyKnee = 22;  // at 19% of white

}  // namespace

GammaKnees base_gamma(const Variables& variables) {
  const int32_t gamma = variables.get(var::kCamLlGamma);
  const PowerLaw curve(4096, kWhite, (51200 / std::clamp(gamma, 100, 400) + 1) / 2);
  GammaKnees knees;
  for (int knee = 0; knee < std::ssize(knees); ++knee) {
    knees[knee] = gamma != 0 ? curve(knee_input(knee))
                             : std::min<int32_t>(variables.get(var::kIfpGammaKnees, knee), kWhite);
  }
  return knees;
}

void add_contrast(GammaKnees& knees, int32_t gradient) {
  if (gradient == 32) return;
  const int32_t exponent = 8 * std::clamp(gradient, 8, 128);
  const int32_t pivot = knees[kGreyKnee];
  const PowerLaw below(pivot, pivot, exponent), above(kWhite - pivot, kWhite - pivot, exponent);
  for (uint16_t& knee : knees) knee = knee <= pivot ? below(knee) : kWhite - above(kWhite - knee);
}

}  // namespace ifp::firmware
