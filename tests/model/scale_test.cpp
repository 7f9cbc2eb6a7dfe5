#include "model/output/scale.h"

#include <gtest/gtest.h>

#include <cmath>

#include "model/output/crop.h"
#include "model/output/packer.h"
#include "tests/support/random.h"
#include "tests/support/seed.h"

namespace ifp::test {
namespace {

ColorImage scaled(const ColorImage& in, uint16_t width, uint16_t height) {
  return model::scale(
      in, {1, static_cast<uint16_t>(in.width), static_cast<uint16_t>(in.height), width, height});
}

// How much of output pixel `out` lies under input pixel `in`.
double overlap(int in, int from, int out, int to) {
  const double ratio = 1.0 * to / from;
  return std::max(std::min((in + 1) * ratio, out + 1.0) - std::max(in * ratio, 1.0 * out), 0.0);
}

TEST(ScaleModel, IsTheMeanOverEachPixelsArea) {
  Random random(test_seed());
  for (int round = 0; round < 40; ++round) {
    const ColorImage in = random.color(10);
    const int width = random.uniform(in.width / 4, in.width);
    const ColorImage out = scaled(in, width, random.uniform(in.height / 4, in.height));
    for (int n = 0; n < std::ssize(out.pixels); ++n) {
      const int x = n % out.width, y = n / out.width;
      double mean = 0;
      for (int m = 0; m < std::ssize(in.pixels); ++m) {
        mean += in.pixels[m][n % 3] * overlap(m % in.width, in.width, x, out.width) *
                overlap(m / in.width, in.height, y, out.height);
      }
      // Two roundings, and edges that are placed to 1/2048 of a pixel.
      ASSERT_NEAR(out(x, y)[n % 3], mean, 3);
    }
  }
}

TEST(ScaleModel, EveryInputPixelCounts) {
  for (const int to : {3, 427, 640, 1279}) {
    for (int x = 0; x < 1280; ++x) {
      ColorImage line(1280, 1, 10);
      line(x, 0)[0] = 1023;
      int sum = 0;
      for (const ColorPixel& pixel : scaled(line, to, 1).pixels) sum += pixel[0];
      ASSERT_NEAR(sum, 1023.0 * to / 1280, 1.5) << x << " to " << to;
    }
  }
}

// On a ramp, a sample's value tells its position.
TEST(ScaleModel, ChromaStaysSitedOnTheEvenLumaSamples) {
  const ColorImage ramp = make_image(ColorImage(250, 1, 10), 10,
                                     [](int x, int) { return color_pixel(4 * x, 4 * x, 4 * x); });
  for (const int to : {50, 83, 125, 200}) {
    const auto words = model::packer(scaled(ramp, to, 1), {.bus_bits = 10, .smooth_chroma = 1});
    for (int x = 2; x < to - 1; x += 2) {
      const double centre = (x + 0.5) * 250 / to - 0.5;
      for (const int sample : {words(x, 0)[1], words(x, 0)[0], words(x + 1, 0)[0]})
        ASSERT_NEAR(sample / 4.0, centre, 0.25) << x << " of " << to;
    }
  }
}

TEST(CropModel, TakesTheRectangleAndRefusesOneOutside) {
  const ColorImage in =
      make_image(ColorImage(20, 16, 10), 10, [](int x, int y) { return color_pixel(x, y, 0); });
  const ColorImage out = model::crop(in, {1, 3, 5, 17, 2});
  EXPECT_EQ(out.pixels.front(), color_pixel(3, 5, 0));
  EXPECT_EQ(out.pixels.back(), color_pixel(19, 6, 0));
  EXPECT_THROW(model::crop(in, {1, 4, 5, 17, 2}), std::out_of_range);
}

}  // namespace
}  // namespace ifp::test
