#include "tb/devices/ar0132_defects.h"

#include "tb/devices/hash.h"

namespace ifp::tb::ar0132 {
namespace {

constexpr uint64_t kDefectStream = ~uint64_t{0} / 2;  // beyond any frame's noise
constexpr std::array kKinds = {Defect::kHot, Defect::kHot, Defect::kDead, Defect::kMarked};
constexpr int kFlawsPerPair = 8;
constexpr int kPairDistance = 2;  // the next pixel of the same colour: the hardest to correct
constexpr int kLeastLeak = 1000;
constexpr int kLeakSpread = 3000;

}  // namespace

std::vector<Defect> find_defects(const Window& window, uint32_t seed, double rate) {
  const uint64_t key = hash(seed, kDefectStream);
  const double flaw_rate = rate * kFlawsPerPair / (kFlawsPerPair + 1);
  const auto threshold = static_cast<uint64_t>(flaw_rate * 0x1p32);
  const auto is_flaw = [&](uint64_t draw) { return draw >> 32 < threshold; };

  std::vector<Defect> defects;
  for (int y = 0; y < window.height; ++y) {
    for (int x = 0; x < window.width; ++x) {
      uint64_t draw = hash_pixel(key, window.column(x), window.row(y));
      if (!is_flaw(draw)) {
        draw = hash_pixel(key, window.column(x) + kPairDistance, window.row(y));
        if (!is_flaw(draw) || hash(draw, 0) % kFlawsPerPair != 0) continue;
      }
      defects.push_back({.x = x,
                         .y = y,
                         .kind = kKinds[hash(draw, 1) % kKinds.size()],
                         .leak = kLeastLeak + static_cast<int>(hash(draw, 2) % kLeakSpread)});
    }
  }
  return defects;
}

}  // namespace ifp::tb::ar0132
