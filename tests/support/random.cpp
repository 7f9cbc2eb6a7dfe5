#include "tests/support/random.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numbers>

#include "model/common/fixed.h"
#include "model/common/settings_access.h"

namespace ifp::test {

// The standard distributions differ between libraries, and a seed must mean the same everywhere.
int Random::uniform(int low, int high) {
  return low + static_cast<int>(engine_() % (int64_t{high} - low + 1));
}

bool Random::chance(double probability) { return engine_() < probability * 0x1p32; }

double Random::normal() {
  const double radius = std::sqrt(-2 * std::log((engine_() + 1.0) * 0x1p-32));
  return radius * std::cos(2 * std::numbers::pi * engine_() * 0x1p-32);
}

int Random::edgy(int low, int high) {
  if (chance(0.2)) return chance(0.5) ? low : high;
  if (chance(0.5)) return uniform(low, high);
  const int reach = 1 << uniform(0, std::bit_width(static_cast<unsigned>(high - low)));
  const int origin = std::clamp(0, low, high);
  return uniform(std::max(low, origin - reach), std::min(high, origin + reach));
}

Settings Random::settings(std::string_view block) {
  Settings settings;
  for (const SettingsField& field : kSettingsFields) {
    if (field.block != block || (field.as0260 && block == "formatter")) continue;
    for (int n = 0; n < field.count; ++n) {
      set_field(settings, field, n, edgy(field.minimum, field.maximum));
    }
  }
  return settings;
}

tb::Pacing Random::pacing() {
  if (chance(0.4)) return {};
  return {.idle_chance = uniform(0, 7) / 10.0, .line_gap = tb::kMinLineGap + edgy(0, 40)};
}

BayerImage Random::bayer(int bits) {
  const int width = 2 * edgy(8, 32);
  return bayer(bits, width, 2 * edgy(8, 16));
}

BayerImage Random::bayer(int bits, int width, int height) {
  const BayerImage shape(width, height, bits, static_cast<BayerOrder>(uniform(0, 3)));
  const int top = shape.max_value();
  const int noise = edgy(0, top / 16);
  const auto noisy = [&](int value) { return saturate(value + uniform(-noise, noise), bits); };

  switch (uniform(0, 4)) {
    case 0:
      return make_image(shape, bits, [&](int, int) { return uniform(0, top); });
    case 1:
      return make_image(shape, bits, [&](int, int) { return edgy(0, top); });
    case 2:
      return make_image(shape, bits, [&](int, int) { return chance(0.5) ? 0 : top; });
    case 3: {
      const int start = edgy(0, top);
      const int across = edgy(-top / 16, top / 16);
      const int down = edgy(-top / 16, top / 16);
      return make_image(shape, bits,
                        [&](int x, int y) { return noisy(start + across * x + down * y); });
    }
    default: {
      BayerImage patches(width / 6 + 1, height / 6 + 1, bits);
      for (int32_t& patch : patches.pixels) patch = edgy(0, top);
      return make_image(shape, bits, [&](int x, int y) { return noisy(patches(x / 6, y / 6)); });
    }
  }
}

ColorImage Random::color(int bits) {
  const int width = 2 * edgy(8, 32);
  return color(bits, width, 2 * edgy(8, 16));
}

ColorImage Random::color(int bits, int width, int height) {
  const BayerImage first = bayer(bits, width, height);
  const bool grey = chance(0.2);
  const BayerImage second = grey ? first : bayer(bits, first.width, first.height);
  const BayerImage third = grey ? first : bayer(bits, first.width, first.height);
  return make_image(first, bits, [&](int x, int y) {
    return color_pixel(first(x, y), second(x, y), third(x, y));
  });
}

}  // namespace ifp::test
