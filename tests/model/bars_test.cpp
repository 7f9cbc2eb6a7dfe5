#include "model/output/bars.h"

#include <gtest/gtest.h>

#include "model/firmware/ap0100/television.h"

namespace ifp::test {
namespace {

using Stripes = std::vector<std::pair<int, std::array<int, 3>>>;  // first column, and Y, Cb and Cr

Stripes stripes(int pattern, int row) {
  const ColorImage picture =
      model::bars(ColorImage(720, 487, 10), firmware::fit_bars(pattern, 720, 487));
  Stripes found;
  for (int x = 0; x < 720; ++x) {
    const auto [y, cb, cr] = picture(x, row);
    if (x == 0 || picture(x, row) != picture(x - 1, row))
      found.push_back({x, {y / 4, cb / 4, cr / 4}});
  }
  return found;
}

Stripes evenly(int bars, int white) {
  const std::array<int, 3> table[] = {{white, 128, 128}, {162, 44, 142}, {131, 156, 44},
                                      {112, 72, 58},     {84, 184, 198}, {65, 100, 212},
                                      {35, 212, 114},    {16, 128, 128}};
  Stripes all;
  for (int n = 0; n < bars; ++n) all.emplace_back((720 * n + bars - 1) / bars, table[n]);
  return all;
}

TEST(Bars, FullFieldPatternsHaveTheValuesOfTable10) {
  for (const int row : {0, 486}) {
    EXPECT_EQ(stripes(kEiaSevenBars, row), evenly(7, 180));
    EXPECT_EQ(stripes(kEiaEightBars, row), evenly(8, 180));
    EXPECT_EQ(stripes(kEiaFullWhiteBars, row), evenly(8, 235));
    EXPECT_EQ(stripes(kEbuSevenBars, row), evenly(7, 235));
    EXPECT_EQ(stripes(kEbuEightBars, row), evenly(8, 235));
  }
}

TEST(Bars, SmpteHasItsThreeStrips) {
  constexpr std::array kBlack = {16, 128, 128};
  EXPECT_EQ(stripes(kSmpteBars, 325), evenly(7, 180));
  const Stripes reversed = {{0, {35, 212, 114}},   {103, kBlack},         {206, {84, 184, 198}},
                            {309, kBlack},         {412, {131, 156, 44}}, {515, kBlack},
                            {618, {180, 128, 128}}};
  EXPECT_EQ(stripes(kSmpteBars, 326), reversed);
  EXPECT_EQ(stripes(kSmpteBars, 364), reversed);
  EXPECT_EQ(stripes(kSmpteBars, 365), (Stripes{{0, {16, 156, 97}},
                                               {129, {235, 128, 128}},
                                               {258, {16, 171, 148}},
                                               {386, kBlack},
                                               {515, {7, 128, 128}},
                                               {549, kBlack},
                                               {583, {25, 128, 128}},
                                               {618, kBlack}}));
}

}  // namespace
}  // namespace ifp::test
