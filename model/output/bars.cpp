#include "model/output/bars.h"

#include <algorithm>

#include "model/common/pixel_map.h"
#include "model/common/test_patterns.h"

namespace ifp::model {
namespace {

constexpr ColorPixel ycbcr(int y, int cb, int cr) { return color_pixel(4 * y, 4 * cb, 4 * cr); }

// The AP0100CS data sheet's Table 10.
constexpr ColorPixel kWhite = ycbcr(235, 128, 128), kGrey = ycbcr(180, 128, 128),
                     kYellow = ycbcr(162, 44, 142), kCyan = ycbcr(131, 156, 44),
                     kGreen = ycbcr(112, 72, 58), kMagenta = ycbcr(84, 184, 198),
                     kRedBar = ycbcr(65, 100, 212), kBlueBar = ycbcr(35, 212, 114),
                     kBlack = ycbcr(16, 128, 128), kMinusI = ycbcr(16, 156, 97),
                     kPlusQ = ycbcr(16, 171, 148), kBelowBlack = ycbcr(7, 128, 128),
                     kAboveBlack = ycbcr(25, 128, 128);

constexpr ColorPixel kBars[] = {kGrey, kYellow, kCyan, kGreen, kMagenta, kRedBar, kBlueBar, kBlack};
constexpr ColorPixel kReversed[] = {kBlueBar, kBlack, kMagenta, kBlack, kCyan, kBlack, kGrey};
// Under the first five bars, and under the sixth.
constexpr ColorPixel kQuarters[] = {kMinusI, kWhite, kPlusQ, kBlack};
constexpr ColorPixel kThirds[] = {kBelowBlack, kBlack, kAboveBlack};

constexpr int kParts = 168, kBar = kParts / 7;

ColorPixel bottom_strip(int part) {
  if (part < 5 * kBar) return kQuarters[part * 4 / (5 * kBar)];
  return part < 6 * kBar ? kThirds[part % kBar * 3 / kBar] : kBlack;
}

}  // namespace

ColorImage bars(const ColorImage& in, const BarsSettings& settings) {
  if (settings.layout == kNoBars) return copy_of(in);
  return map_pixels(in, 10, [&](int x, int y) {
    const int part = std::min<int64_t>(int64_t{x} * settings.step >> 16, kParts - 1);
    if (settings.layout == kSmpteLayout && y >= settings.pluge_row) return bottom_strip(part);
    if (settings.layout == kSmpteLayout && y >= settings.reverse_row) return kReversed[part / kBar];
    const int bar = part * (settings.layout == kEightBars ? 8 : 7) / kParts;
    return bar == 0 && settings.full_white ? kWhite : kBars[bar];
  });
}

}  // namespace ifp::model
