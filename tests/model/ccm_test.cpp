#include "model/pipeline/ccm.h"

#include <gtest/gtest.h>

#include "tests/support/random.h"

namespace ifp::test {
namespace {

TEST(CcmModel, IsWithinHalfACodeOfRealArithmetic) {
  Random random(1);
  for (int frame = 0; frame < 50; ++frame) {
    const CcmSettings settings = random.settings("ccm").ccm;
    const ColorImage in = random.color(12);
    const ColorImage out = model::ccm(in, settings);
    for (size_t n = 0; n < in.pixels.size(); ++n) {
      const auto [r, g, b] = in.pixels[n];
      for (int c = 0; c < 3; ++c) {
        const int16_t* row = &settings.matrix[3 * c];
        const double exact = row[0] / 1024.0 * r + row[1] / 1024.0 * g + row[2] / 1024.0 * b;
        ASSERT_NEAR(out.pixels[n][c], std::clamp(exact, 0.0, 4095.0), 0.5);
      }
    }
  }
}

}  // namespace
}  // namespace ifp::test
