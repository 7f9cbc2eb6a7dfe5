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

// The AP0100's, for interlaced output. The data sheet shows them and leaves out their codes.
enum TelevisionPattern : int {
  kEiaSevenBars = 0x14,
  kEiaEightBars = 0x15,
  kSmpteBars = 0x16,
  kEiaFullWhiteBars = 0x17,
  kEbuSevenBars = 0x1E,
  kEbuEightBars = 0x1F,
};

// The values of the bars stage's layout.
enum BarsLayout : int { kNoBars, kSevenBars, kEightBars, kSmpteLayout };

}  // namespace ifp
