#include "tb/quality/defect_trial.h"

#include "model/pipeline/defect.h"

namespace ifp::quality {
namespace {

firmware::NoiseConditions conditions_for(const Light& light) {
  if (std::ranges::max(light.pixels) + kPedestal > 4095) return {};
  return {.first_ratio_shift = 0, .second_ratio_shift = 0};
}

BayerImage mended(const BayerImage& in, const firmware::NoiseConditions& conditions) {
  DefectSettings settings;
  firmware::fit_defect(settings, conditions);
  return model::defect(in, settings);
}

}  // namespace

void spoil_and_mend(const Light& light, Flaw flaw, std::mt19937& random, Tally& tally) {
  constexpr std::array<std::array<int, 2>, 6> kPartners = {
      {{1, 0}, {0, 1}, {1, 1}, {2, 0}, {0, 2}, {2, 2}}};
  const firmware::NoiseConditions conditions = conditions_for(light);
  const BayerImage clean = sense(light, conditions, random);
  BayerImage spoilt = clean;
  const auto spoil = [&](int x, int y) {
    spoilt(x, y) = std::array{clean(x, y) < 4095 ? 4095 : 0xFFFFF, kPedestal, 0}[flaw];
  };
  for (int n = 0; n < light.width * light.height * 9 / 10000; ++n) {
    const int x = random() % (light.width - 2);
    const int y = random() % (light.height - 2);
    spoil(x, y);
    const auto [dx, dy] = kPartners[random() % kPartners.size()];
    if (n % 9 == 0) spoil(x + dx, y + dy);
  }

  const BayerImage out = mended(spoilt, conditions);
  for (int y = 0; y < out.height; ++y) {
    for (int x = 0; x < out.width; ++x) {
      if (spoilt(x, y) == clean(x, y)) continue;
      int32_t low = clean(x, y);
      int32_t high = low;
      for (int n = 0; n < 9; ++n) {
        const int32_t value = clean.mirrored(x + n % 3 * 2 - 2, y + n / 3 * 2 - 2);
        low = std::min(low, value);
        high = std::max(high, value);
      }
      const double slack = 3 * deviation(light(x, y), kPedestal + light(x, y), conditions);
      ++tally.bad;
      tally.mended += out(x, y) >= low - slack && out(x, y) <= high + slack;
    }
  }
}

double defect_loss_db(const Light& light, std::mt19937& random) {
  const firmware::NoiseConditions conditions = conditions_for(light);
  const BayerImage in = sense(light, conditions, random);
  return -gained_db(light, in, mended(in, conditions));
}

}  // namespace ifp::quality
