// Seeded stimulus that leans towards the values where hardware goes wrong.
#pragma once

#include <random>
#include <string_view>

#include "model/common/image.h"
#include "regs/settings.h"
#include "tb/harness/stage_bench.h"

namespace ifp::test {

class Random {
 public:
  explicit Random(uint32_t seed) : engine_(seed) {}

  int uniform(int low, int high);
  bool chance(double probability);
  double normal();

  // From `low` to `high`: often an end of the range, and otherwise of any magnitude.
  int edgy(int low, int high);

  // The defaults, with every field of one block drawn from its range. The formatter's that only the
  // AS0260 has are left alone.
  Settings settings(std::string_view block);

  tb::Pacing pacing();

  // Small frames of random size and Bayer order: noise, extremes, ramps, or flat patches.
  BayerImage bayer(int bits);
  BayerImage bayer(int bits, int width, int height);
  ColorImage color(int bits);
  ColorImage color(int bits, int width, int height);

 private:
  std::mt19937 engine_;
};

}  // namespace ifp::test
