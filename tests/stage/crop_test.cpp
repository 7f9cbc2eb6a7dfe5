#include "model/output/crop.h"

#include <gtest/gtest.h>

#include "tests/support/stage_check.h"

namespace ifp::test {
namespace {

TEST(CropRtl, MatchesTheModel) {
  StageCheck check("crop");
  for (int frame = 0; frame < 150; ++frame) {
    const int length = check.random.uniform(1024, 2048);
    const ColorImage input = frame % 5 == 0   ? check.random.color(10, length, 3)
                             : frame % 5 == 1 ? check.random.color(10, 3, length)
                                              : check.random.color(10);
    Settings settings;
    CropSettings& crop = settings.crop;
    crop.enable = check.random.chance(0.9);
    crop.width = check.random.edgy(1, input.width);
    crop.height = check.random.edgy(1, input.height);
    crop.left = check.random.edgy(0, input.width - crop.width);
    crop.top = check.random.edgy(0, input.height - crop.height);
    check.frame(settings, input, model::crop(input, crop));
  }
}

}  // namespace
}  // namespace ifp::test
