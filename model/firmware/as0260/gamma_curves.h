// The AS0260's two curves of 19 knees, blended by the scene's brightness, and its fade to black.
#pragma once

#include "model/firmware/gamma_curve.h"

namespace ifp::firmware {

class GammaCurves {
 public:
  // Also brings the variables of the curves that the chip computes up to date.
  GammaKnees knees(Variables& variables);

  // What a curve is computed from.
  struct Recipe {
    int32_t gamma = 0;
    int32_t gradient = 0;
    int32_t inflection = 0;  // of 4096

    bool operator==(const Recipe&) const = default;
  };

 private:
  std::array<Recipe, 2> computed_{};
};

}  // namespace ifp::firmware
