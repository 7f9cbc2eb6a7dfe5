#include "model/pipeline/black_gain.h"

#include <gtest/gtest.h>

#include "tests/support/random.h"

namespace ifp::test {
namespace {

TEST(BlackGainModel, IsWithinHalfACodeOfRealArithmetic) {
  Random random(1);
  for (int frame = 0; frame < 50; ++frame) {
    const BlackGainSettings settings = random.settings("black_gain").black_gain;
    const BayerImage in = random.bayer(20);
    const BayerImage out = model::black_gain(in, settings);
    for (int y = 0; y < in.height; ++y) {
      for (int x = 0; x < in.width; ++x) {
        const double exact = (in(x, y) - settings.black) * (settings.gain[in.site(x, y)] / 1024.0);
        ASSERT_NEAR(out(x, y), std::clamp<double>(exact, 0, settings.white), 0.5);
      }
    }
  }
}

}  // namespace
}  // namespace ifp::test
