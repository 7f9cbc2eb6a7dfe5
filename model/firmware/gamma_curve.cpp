#include "model/firmware/gamma_curve.h"

#include "model/common/fixed.h"
#include "model/firmware/stops.h"

namespace ifp::firmware {
namespace {

constexpr int32_t kWhite = 1023;
constexpr int kGreyKnee = 22;  // at 19% of white

// The data sheet's abscissas: steps of 8 up to 64, and from there four to a stop.
uint32_t knee_input(int knee) { return knee < 4 ? 8 * knee : (4 + knee % 4) << (knee / 4 + 2); }

// Scales a power law to run from 0 to a given point. The exponent has 8 fraction bits.
class PowerLaw {
 public:
  PowerLaw(uint32_t end_in, int32_t end_out, int32_t exponent)
      : end_stops_(to_stops(end_in)), end_out_(end_out), exponent_(exponent) {}

  int32_t operator()(uint32_t in) const {
    if (in == 0) return 0;
    const Stops below = round_shift((end_stops_ - to_stops(in)) * exponent_, 8);
    return round_shift(end_out_ * from_stops(14 * kStop - below), 14);
  }

 private:
  Stops end_stops_;
  int32_t end_out_;
  int32_t exponent_;
};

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
