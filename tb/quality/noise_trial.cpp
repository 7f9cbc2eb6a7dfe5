#include "tb/quality/noise_trial.h"

#include <numbers>

#include "model/pipeline/adacd.h"
#include "tb/quality/fidelity.h"

namespace ifp::quality {

BayerImage denoised(const BayerImage& in, int gain) {
  AdacdSettings settings;
  firmware::fit_adacd(settings, at_gain(gain));
  return model::adacd(in, settings);
}

double flat_area_db(double green, int gain, std::mt19937& random) {
  constexpr std::array kColor = {0.7, 1.0, 1.0, 0.3};
  const Light shape(256, 256, 20);
  const Light light =
      make_image(shape, 20, [&](int x, int y) { return green * kColor[shape.site(x, y)]; });
  const BayerImage in = sense(light, at_gain(gain), random);
  return gained_db(light, in, denoised(in, gain));
}

double kept_sharpness(double contrast, bool upright, int gain, std::mt19937& random) {
  const auto distance = [&](int x, int y) {
    return upright ? x - 48 - (y - 1024) / 32.0 : y - 48 - (x - 1024) / 32.0;
  };
  const Light shape(upright ? 96 : 2048, upright ? 2048 : 96, 20);
  const Light light = make_image(shape, 20, [&](int x, int y) {
    const double covered = (1 + std::erf(distance(x, y) / 0.6 / std::numbers::sqrt2)) / 2;
    return 400 * (1 + (contrast - 1) * covered);
  });
  const BayerImage in = sense(light, at_gain(gain), random);
  return mtf50(denoised(in, gain), distance) / mtf50(in, distance);
}

}  // namespace ifp::quality
