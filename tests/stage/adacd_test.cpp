#include "model/pipeline/adacd.h"

#include <gtest/gtest.h>

#include <cmath>

#include "model/common/fixed.h"
#include "model/firmware/noise_profile.h"
#include "tests/support/stage_check.h"

namespace ifp::test {
namespace {

TEST(AdacdRtl, MatchesTheModel) {
  StageCheck check("adacd");
  for (int frame = 0; frame < 150; ++frame) {
    const Settings settings = check.random.settings("adacd");
    const BayerImage input = check.random.bayer(check.random.chance(0.3) ? 12 : 20);
    check.frame(settings, input, model::adacd(input, settings.adacd));
  }
}

// Noise as large as the table expects, so that differences fall on both sides of each limit.
TEST(AdacdRtl, MatchesTheModelOnNoisyEdges) {
  StageCheck check("adacd");
  Random& random = check.random;
  for (int frame = 0; frame < 80; ++frame) {
    const int gain = random.edgy(1, 22);
    Settings settings;
    firmware::fit_adacd(settings.adacd, {.analog_gain = static_cast<uint16_t>(256 * gain)});
    const int dark = random.edgy(0, 1 << random.uniform(4, 19));
    const int bright = dark + random.edgy(0, 1 << 19);
    const int slope = random.uniform(-2, 2);
    const BayerImage input = make_image(random.bayer(20), 20, [&](int x, int y) {
      const double light = x - 8 > slope * (y - 8) ? bright : dark;
      const double ratio = light < 4096 ? 1 : light < 65536 ? 16 : 256;
      const double noise = std::sqrt(light * ratio * gain / 3.5) + 1.5 * gain;
      return saturate(std::llround(168 + light + noise * random.normal()), 20);
    });
    check.frame(settings, input, model::adacd(input, settings.adacd));
  }
}

TEST(AdacdRtl, CarriesTheLargestCorrections) {
  StageCheck check("adacd");
  Settings settings;
  settings.adacd.reach.fill(0xFFFF);
  settings.adacd.edge_threshold = 255;
  for (const int32_t field : {0, 0xFFFF, 0xF0000, 0xFFFFF}) {
    const BayerImage input = make_image(BayerImage(32, 32, 20), 20, [&](int x, int y) {
      return x % 5 == 2 && y % 5 == 2 ? field ^ 0xFFFF : field;
    });
    check.frame(settings, input, model::adacd(input, settings.adacd));
  }
}

}  // namespace
}  // namespace ifp::test
