#include "model/output/composite.h"

#include <gtest/gtest.h>

#include <deque>

#include "Vcomposite/Vcomposite.h"
#include "model/common/output_format.h"
#include "tb/harness/simulation.h"
#include "tests/support/random.h"
#include "tests/support/seed.h"

namespace ifp::test {
namespace {

class CompositeRtl : public testing::Test {
 protected:
  void step(bool running, bool active, uint16_t word) {
    do {
      pins.step_i = stalls == 0 || !random.chance(stalls);
      pins.running_i = running;
      pins.active_i = active;
      pins.word_i = pins.step_i ? word : ~word & 0x3FF;
      for (const bool level : {false, true}) {
        pins.clk_i = level;
        pins.eval();
      }
    } while (!pins.step_i);
  }

  std::vector<uint16_t> random_line() {
    std::vector<uint16_t> samples(1440);
    const int kind = random.uniform(0, 2), flat = 4 * random.uniform(1, 8);
    for (int n = 0; n < 1440; ++n) {
      samples[n] = kind == 0       ? random.uniform(0, 1023)
                   : n % flat >= 4 ? samples[n - 4]
                   : kind == 1     ? 1023 * random.uniform(0, 1)
                                   : random.edgy(0, 1023);
    }
    return samples;
  }

  // A raster that is cut off after so many lines.
  void check(const FormatterSettings& port, int lines) {
    const Raster& raster = raster_of(port.framing);
    pins.pal_i = port.framing == k625Framing;
    pins.set_up_i = port.set_up;
    pins.swap_bytes_i = port.swap_bytes;
    pins.swap_colors_i = port.swap_colors;
    for (int n = 0; n < 24; ++n) step(false, false, 0);
    if (!std::exchange(powered_up, true)) simulation.start_checking();
    ASSERT_EQ(pins.dac_o, 0);

    std::deque<uint16_t> expected(model::kCompositeLatency, model::composite_line({}, 0, port)[0]);
    std::vector<uint16_t> samples;
    for (int line = 0; line < lines; ++line) {
      if (line % 16 == 0) samples = random_line();
      const bool active = line % 7 != 3;
      const auto codes =
          model::composite_line(active ? std::span(samples) : std::span<uint16_t>(), line, port);
      expected.insert(expected.end(), codes.begin(), codes.end());
      for (int n = 1440 - raster.line_clocks; n < 1440; ++n) {
        const int place = n ^ port.swap_bytes;
        step(true, active && n >= 0,
             n < 0 ? n & 0x3FF : samples[place % 2 == 0 && port.swap_colors ? place ^ 2 : place]);
        if (pins.dac_o != expected.front())
          FAIL() << "line " << line << ", word " << n << ": expected " << expected.front()
                 << ", actual " << pins.dac_o;
        expected.pop_front();
      }
    }
  }

  static FormatterSettings port_for(int framing, int options) {
    FormatterSettings port;
    port.framing = framing;
    port.set_up = !(options & 1);
    port.swap_bytes = options >> 1 & 1;
    port.swap_colors = options >> 2 & 1;
    return port;
  }

  Random random{test_seed()};
  tb::Simulation simulation{test_seed()};
  tb::Instance<Vcomposite> pins{simulation};
  double stalls = 0;
  bool powered_up = false;
};

TEST_F(CompositeRtl, MatchesTheModelThroughEightFieldsOfNtsc) {
  check(port_for(k525Framing, 0), 4 * 525 + 30);
}

TEST_F(CompositeRtl, MatchesTheModelThroughEightFieldsOfPal) {
  check(port_for(k625Framing, 0), 4 * 625 + 30);
}

TEST_F(CompositeRtl, StartsAfreshInEachOrderOfWordsAndWaitsForItsSteps) {
  stalls = 0.3;
  for (int options = 0; options < 8; ++options)
    check(port_for(options % 3 == 2 ? k625Framing : k525Framing, options), 26 + options);
}

}  // namespace
}  // namespace ifp::test
