#include <gmock/gmock.h>

#include "model/pipeline/pipeline.h"
#include "tests/cli/program.h"

namespace ifp::test {
namespace {

using testing::HasSubstr;
using IfpStage = Program;

TEST_F(IfpStage, EveryStageRunsAloneOnEveryKindOfInput) {
  save_picture("photo.png", gradients(40, 24), 8);
  save_picture("mosaic_grbg.pgm",
               make_image(BayerImage(40, 24, 12), 12, [](int x, int y) { return 60 * x + 9 * y; }),
               16);
  save("scene.hdr",
       "#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 24 +X 40\n" + std::string(4 * 40 * 24, '\x80'));
  for (const model::Stage& stage : model::stages()) {
    const std::string name(stage.name);
    for (const char* input :
         {"photo.png", "mosaic_grbg.pgm", "scene.hdr", "pattern:fade --size 40x24"}) {
      ASSERT_EQ(ifp("stage " + name + " " + input + " -o out.png --report r.json"), 0)
          << name << ": " << errors;
      EXPECT_GE(json_of("r.json")["stages"][name], 40 * 24);
      EXPECT_EQ(photo_of("out.png").bits, 16);
    }
  }
}

TEST_F(IfpStage, DemosaicGivesAPhotographBackAtFullRange) {
  const ColorImage original = gradients(64, 48);
  save_picture("photo.png", original, 8);
  ASSERT_EQ(ifp("stage demosaic photo.png --bayer bggr -o out.png"), 0) << errors;
  const tb::Photo out = photo_of("out.png");
  for (int c = 0; c < 3; ++c) EXPECT_NEAR(out(30, 20)[c] / 257.0, original(30, 20)[c], 1);
}

TEST_F(IfpStage, SetTakesOneValueAListOrAnElement) {
  save_picture("photo.png", gradients(32, 32), 8);
  ASSERT_EQ(ifp("stage ccm photo.png -o out.png --set matrix=0,0,1024,0,-512,0,0,0,0 --set "
                "'matrix[7]=0x200'"),
            0)
      << errors;
  EXPECT_THAT(photo_of("out.png")(0, 16),
              testing::ElementsAre(testing::Gt(119 * 257), 0, testing::Lt(61 * 257)));
  ASSERT_EQ(ifp("stage gamma photo.png -o out.png --set knees=1023"), 0) << errors;
  EXPECT_THAT(photo_of("out.png")(5, 5), testing::Each(65535));
}

TEST_F(IfpStage, AWrongNameOrValueIsExplained) {
  const std::pair<const char*, const char*> kCases[] = {
      {"debayer", "demosaic"},
      {"aperture --set gian=1", "gain, threshold"},
      {"aperture --set gain=256", "0 to 255"},
      {"aperture --set gain", "--set gain=32"},
      {"ccm --set matrix=1,2", "give 1 or 9"},
      {"ccm --set 'matrix[9]=1'", "0 to 8"}};
  for (const auto& [arguments, message] : kCases) {
    EXPECT_EQ(ifp(std::string("stage ") + arguments + " pattern:bars --size 32x32 -o out.png"), 2);
    EXPECT_THAT(errors, HasSubstr(message));
  }
}

}  // namespace
}  // namespace ifp::test
