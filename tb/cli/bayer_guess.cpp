#include "tb/cli/bayer_guess.h"

#include <algorithm>
#include <cmath>

namespace ifp::cli {
namespace {

// Calls `visit(red, green, blue)` for each 2x2 block.
template <typename Visit>
void for_each_block(const BayerImage& image, Visit visit) {
  for (int y = 0; y + 1 < image.height; y += 2) {
    for (int x = 0; x + 1 < image.width; x += 2) {
      std::array<double, 4> sites{};
      for (int n = 0; n < 4; ++n)
        sites[image.site(x + n % 2, y + n / 2)] = image(x + n % 2, y + n / 2);
      visit(sites[kRed], (sites[kGreenR] + sites[kGreenB]) / 2, sites[kBlue]);
    }
  }
}

}  // namespace

int guess_black_level(const BayerImage& image) {
  // A few zeros are faults; many mean that there is no pedestal.
  std::vector<std::pair<double, double>> blocks;  // green, and the mean of red and blue
  for_each_block(image, [&](double red, double green, double blue) {
    if (red > 0 && green > 0 && blue > 0) blocks.emplace_back(green, (red + blue) / 2);
  });
  if (400 * blocks.size() < 99 * image.pixels.size()) return 0;

  const size_t count = blocks.size() / 200 + 1;
  std::nth_element(
      blocks.begin(), blocks.begin() + count - 1, blocks.end(),
      [](const auto& a, const auto& b) { return a.first + a.second < b.first + b.second; });
  const auto mean_of_first = [&](size_t first) {
    std::pair<double, double> mean;
    for (size_t n = 0; n < first; ++n) {
      mean.first += blocks[n].first / first;
      mean.second += blocks[n].second / first;
    }
    return mean;
  };
  const auto [green, others] = mean_of_first(count);
  const auto [all_green, all_others] = mean_of_first(blocks.size());

  // The darkest blocks hold the pedestal, which is the same in every channel, and a little light,
  // of which green sees more. A pedestal that is a small part of them is not to be trusted, and no
  // usual one is over a sixteenth of the range.
  const double green_ratio =
      std::clamp((all_green - green) / std::max(all_others - others, 1.0), 1.25, 2.0);
  const double black = std::min(green, others) - std::abs(green - others) / (green_ratio - 1);
  if (black < others / 2) return 0;
  return std::min<int>(std::lround(black), (1 << image.bits) / 16);
}

bool looks_white_balanced(const BayerImage& image, int black) {
  // For grey, log2(R B / G G) is about -1.4 straight from a sensor, whatever the light.
  int like_a_sensor = 0, balanced = 0;
  for_each_block(image, [&](double red, double green, double blue) {
    if (std::min({red, green, blue}) <= black ||
        std::max({red, green, blue}) > 0.9 * image.max_value())
      return;
    const double tint = std::log2((red - black) * (blue - black) / std::pow(green - black, 2));
    like_a_sensor += std::abs(tint + 1.4) < 0.6;
    balanced += std::abs(tint) < 0.4;
  });
  return balanced > like_a_sensor;
}

}  // namespace ifp::cli
