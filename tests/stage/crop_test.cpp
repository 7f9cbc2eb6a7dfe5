#include "model/output/crop.h"

#include <gtest/gtest.h>

#include "tests/support/stage_check.h"

namespace ifp::test {
namespace {

TEST(CropRtl, MatchesTheModel) {
  StageCheck check("crop");
  for (int frame = 0; frame < 150; ++frame) {
    const ColorImage input = check.random.color(10);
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
