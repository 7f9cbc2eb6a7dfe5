#include <gtest/gtest.h>

#include "model/pipeline/pipeline.h"
#include "tests/support/stage_check.h"

namespace ifp::test {
namespace {

class WindowedStage : public testing::TestWithParam<const char*> {};
INSTANTIATE_TEST_SUITE_P(, WindowedStage,
                         testing::Values("defect", "adacd", "altm", "demosaic", "aperture"),
                         [](const auto& test) { return test.param; });

TEST_P(WindowedStage, MatchesTheModelInEachBayerOrderFromTheSmallestFrameToTheWidest) {
  const model::Stage& stage = *model::find_stage(GetParam());
  const int bits = stage.input.bits;
  StageCheck check(GetParam());
  model::PipelineState state;
  for (int order = 0; order < 4; ++order) {
    for (const auto& [width, height] : {std::pair(16, 16), {18, 22}, {1280, 16}}) {
      const BayerImage shape(width, height, bits, static_cast<BayerOrder>(order));
      // Rough, but not so much that the filters leave it alone.
      const auto sample = [&] {
        return check.random.uniform(1000, check.random.chance(0.1) ? 4095 : 1200);
      };
      Picture input = make_image(shape, bits, [&](int, int) { return sample(); });
      if (stage.input.kind != model::Format::kBayer)
        input = make_image(shape, bits, [&](int, int) {
          return ColorPixel{color_pixel(sample(), sample(), sample())};
        });
      check.frame({}, input, stage.run(input, {}, state));
    }
  }
}

}  // namespace
}  // namespace ifp::test
