// The data sheet's codes for the test patterns, which the hardware uses too.
#pragma once

namespace ifp {

enum TestPattern : int {
  kNoPattern = 0,
  kFlatPattern = 1,
  kBarsPattern = 2,
  kRandomPattern = 5,
  kFadePattern = 8,
  kRampPattern = 9,
};

}  // namespace ifp
