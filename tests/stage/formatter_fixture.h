// The formatter's RTL on its bench, with the model as its scoreboard.
#pragma once

#include <gtest/gtest.h>

#include "model/output/formatter.h"
#include "tb/harness/formatter_bench.h"
#include "tb/harness/scoreboard.h"
#include "tests/support/random.h"
#include "tests/support/seed.h"

namespace ifp::test {

class FormatterFixture : public testing::Test {
 protected:
  ~FormatterFixture() override {
    EXPECT_EQ(scoreboard.mismatches(), 0) << scoreboard.first_failure();
  }

  Picture random_picture() {
    Picture picture = random.color(10, port.width, port.height);
    if (is_bayer(port.pixels)) picture = random.bayer(12, port.width, port.height);
    std::visit([](auto& image) { image.order = {}; }, picture);
    return picture;
  }

  void expect_frame(const Picture& picture) {
    const tb::VideoFrame frame = bench.next_frame();
    scoreboard.compare_port(frames++, model::formatter(picture, port, frame.field), frame);
  }

  static ColorImage black_from(ColorImage picture, int row) {
    std::fill(picture.pixels.begin() + row * picture.width, picture.pixels.end(),
              color_pixel(64, 512, 512));
    return picture;
  }

  Random random{test_seed()};
  tb::Scoreboard scoreboard{test_seed()};
  tb::FormatterBench bench{test_seed()};
  Settings settings;
  FormatterSettings& port = settings.formatter;
  int frames = 0;
};

}  // namespace ifp::test
