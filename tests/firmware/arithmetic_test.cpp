#include <gmock/gmock.h>

#include <cmath>

#include "model/firmware/geometry.h"
#include "model/firmware/sensor_pll.h"
#include "model/firmware/stops.h"
#include "model/firmware/tone_curve.h"
#include "model/stats/statistics.h"
#include "tests/support/random.h"

namespace ifp::test {
namespace {

TEST(Stops, AgreeWithRealLogarithmsAndPowers) {
  for (double value = 1; value < 4e9; value *= 1.013) {
    const auto whole = static_cast<uint32_t>(value);
    ASSERT_NEAR(firmware::to_stops(whole), 256 * std::log2(whole), 0.8);
  }
  for (int stops = -600; stops < 31 * 256; ++stops) {
    const double exact = std::exp2(stops / 256.0);
    ASSERT_NEAR(firmware::from_stops(stops), exact, 0.5 + 3e-4 * exact);
  }
}

TEST(SensorPll, IsLegalAndCloseForAnyWantedClock) {
  EXPECT_EQ(firmware::solve_pll(27'000'000, 74'250'000).pixel_hz, 74'250'000);
  EXPECT_EQ(firmware::solve_pll(24'000'000, 74'250'000).pixel_hz, 74'250'000);
  for (const uint32_t extclk : {6'000'000, 25'000'000, 27'000'000}) {
    for (uint32_t wanted = 6'000'000; wanted <= 74'250'000; wanted += 1'234'567) {
      const firmware::SensorPll pll = firmware::solve_pll(extclk, wanted);
      const double vco = 1.0 * extclk * pll.multiplier / pll.pre_divider;
      ASSERT_THAT(vco, testing::AllOf(testing::Ge(384e6), testing::Le(768e6)));
      ASSERT_NEAR(pll.pixel_hz, vco / pll.pixel_divider, 30);
      ASSERT_THAT(pll.pixel_hz, testing::AllOf(testing::Le(wanted), testing::Ge(0.99 * wanted)));
    }
  }
}

TEST(ToneCurve, NeverFallsAndNeverSteepensWhateverTheHistogram) {
  Random random(1);
  firmware::VariableRam ram{};
  const firmware::Variables variables(ram);
  for (int n = 0; n < 300; ++n) {
    const BayerImage frame = random.bayer(20, 40, 40);
    Settings settings;
    firmware::fit_geometry(settings, 40, 40);
    const Statistics statistics = model::statistics(frame, settings.statistics);
    const firmware::ToneAim aim = {random.edgy(-32768, 32767), random.edgy(0, 65535), 20 * 256};
    const firmware::ToneCurve curve =
        design_tone_curve(statistics, meter(statistics, settings.statistics, variables), aim).curve;
    for (size_t point = 1; point < curve.size(); ++point) {
      ASSERT_THAT(curve[point] - curve[point - 1],
                  testing::AllOf(testing::Ge(0), testing::Le(129)));
    }
  }
}

}  // namespace
}  // namespace ifp::test
