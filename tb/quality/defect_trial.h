// Measures the defect stage behind a linear 12-bit sensor, or an HDR one if the light needs it.
#pragma once

#include "tb/quality/light.h"

namespace ifp::quality {

// Stuck at the long exposure's full scale or above, stuck at the pedestal, and marked with 0.
enum Flaw { kHot, kDead, kMarked };

struct Tally {
  int bad = 0;
  int mended = 0;
  double share() const { return 1.0 * mended / bad; }
};

// Spoils 0.1% of the pixels, a fifth of them in pairs. A pixel is mended if it ends within three
// standard deviations of the range that it and the ring of its colour had before.
void spoil_and_mend(const Light& light, Flaw flaw, std::mt19937& random, Tally& tally);

// With no bad pixels.
double defect_loss_db(const Light& light, std::mt19937& random);

}  // namespace ifp::quality
