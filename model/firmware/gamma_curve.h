// The knees of the gamma stage.
#pragma once

#include "model/common/fixed.h"
#include "model/firmware/stops.h"
#include "model/firmware/variables.h"

namespace ifp::firmware {

using GammaKnees = std::array<uint16_t, 33>;

// The data sheet's abscissas: steps of 8 up to 64, and from there four to a stop.
constexpr uint32_t knee_input(int knee) {
  return knee < 4 ? 8 * knee : (4 + knee % 4) << (knee / 4 + 2);
}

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

// The host's curve, or the one that CAM_LL_GAMMA gives.
GammaKnees base_gamma(const Variables& variables);

// An S-curve with this slope, U3.5, about the output for middle grey. Black and white stay.
void add_contrast(GammaKnees& knees, int32_t gradient);

}  // namespace ifp::firmware
