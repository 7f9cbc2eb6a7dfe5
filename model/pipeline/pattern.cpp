#include "model/pipeline/pattern.h"

#include <utility>

#include "model/common/fixed.h"
#include "model/common/pixel_map.h"
#include "model/common/test_patterns.h"

namespace ifp::model {
namespace {

constexpr int32_t kFull = 0xFFFFF;
constexpr uint32_t kRandomSeed = 0x9E3779B9;

// White, yellow, cyan, green, magenta, red, blue, black.
constexpr uint8_t kBars[8][3] = {{1, 1, 1}, {1, 1, 0}, {0, 1, 1}, {0, 1, 0},
                                 {1, 0, 1}, {1, 0, 0}, {0, 0, 1}, {0, 0, 0}};

uint32_t xorshift32(uint32_t state) {
  state ^= state << 13;
  state ^= state >> 17;
  return state ^ state << 5;
}

}  // namespace

BayerImage pattern(const BayerImage& in, const PatternSettings& settings) {
  if (settings.select == kNoPattern)
    return map_pixels(in, 20, [&](int x, int y) { return in(x, y); });

  const auto bar = [&](int x, int y, int32_t fade) {
    const bool lit = kBars[std::min(x / settings.bar_width, 7)][channel_of(in.site(x, y))];
    return lit ? kFull - fade : fade;
  };
  uint32_t random = kRandomSeed;

  return make_image(in, 20, [&](int x, int y) -> int32_t {
    switch (settings.select) {
      case kFlatPattern:
        return settings.flat[channel_of(in.site(x, y))];
      case kBarsPattern:
        return bar(x, y, 0);
      case kRandomPattern:
        return std::exchange(random, xorshift32(random)) >> 12;
      case kFadePattern:
        return bar(x, y, saturate(int64_t{y} * settings.fade_step, 19));
      case kRampPattern:
        return saturate(int64_t{x} * settings.ramp_step, 20);
      default:
        return in(x, y);
    }
  });
}

}  // namespace ifp::model
