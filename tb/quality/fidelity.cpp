#include "tb/quality/fidelity.h"

#include <cmath>
#include <complex>
#include <numbers>

namespace ifp::quality {

BayerImage mosaic(const ColorImage& picture) {
  return make_image(picture, picture.bits, [&](int x, int y) -> int32_t {
    return picture(x, y)[channel_of(picture.site(x, y))];
  });
}

double psnr(const ColorImage& truth, const ColorImage& out) {
  constexpr int kBorder = 10;
  double squares = 0;
  for (int y = kBorder; y < truth.height - kBorder; ++y) {
    for (int x = kBorder; x < truth.width - kBorder; ++x) {
      for (int c = 0; c < 3; ++c) squares += std::pow(out(x, y)[c] - truth(x, y)[c], 2);
    }
  }
  const int samples = 3 * (truth.width - 2 * kBorder) * (truth.height - 2 * kBorder);
  return 10 * std::log10(std::pow(truth.max_value(), 2) * samples / squares);
}

// Pixels are binned by their distance, a quarter of a pixel to a bin, and the windowed slope of
// that profile is transformed.
double mtf50(const BayerImage& image, const std::function<double(int x, int y)>& distance) {
  constexpr int kBins = 64;
  std::array<double, kBins> sums{};
  std::array<double, kBins> counts{};
  for (int y = 0; y < image.height; ++y) {
    for (int x = 0; x < image.width; ++x) {
      const int bin = static_cast<int>(std::floor(4 * distance(x, y))) + kBins / 2;
      if (bin < 0 || bin >= kBins) continue;
      sums[bin] += image(x, y);
      counts[bin] += 1;
    }
  }
  const auto response = [&](double frequency) {
    std::complex<double> sum;
    for (int n = 1; n < kBins; ++n) {
      const double slope = sums[n] / counts[n] - sums[n - 1] / counts[n - 1];
      const double window = std::pow(std::sin(std::numbers::pi * n / kBins), 2);
      sum += slope * std::polar(window, std::numbers::pi * frequency * n / 2);
    }
    return std::abs(sum);
  };
  double frequency = 0;
  while (frequency < 1 && response(frequency) > response(0) / 2) frequency += 0.001;
  return frequency;
}

}  // namespace ifp::quality
