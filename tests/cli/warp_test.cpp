// `ifp warp`, and the AP0100's options of `ifp stage` and `ifp run`.

#include <fmt/format.h>
#include <gmock/gmock.h>

#include <regex>

#include "tests/cli/program.h"
#include "tests/support/lens_grid.h"

namespace ifp::test {
namespace {

using testing::HasSubstr;

class WarpCommand : public Program {
 protected:
  void save_lens(const std::string& model, const std::string& coefficients) {
    save("lens.yaml", fmt::format("{{image_width: 1280, image_height: 720, distortion_model: {}, "
                                  "camera_matrix: [620, 0, 639.5, 0, 620, 359.5, 0, 0, 1], "
                                  "distortion_coefficients: [{}]}}",
                                  model, coefficients));
  }

  ColorImage picture_of(const std::string& name) const {
    const tb::Photo photo = photo_of(name);
    return make_image(photo, 10, [&](int x, int y) {
      return color_pixel(photo(x, y)[0] >> (photo.bits - 10), 0, 0);
    });
  }

  // Through the RTL, which is also held against the model.
  void expect_straight_grid(const Distortion& distortion) {
    save_picture(
        "grid.png",
        make_image(ColorImage(1280, 720, 10), 10,
                   [&](int x, int y) {
                     return color_pixel(
                         static_cast<int>(std::lround(1023 * grid_light(x, y, distortion))), 512,
                         512);
                   }),
        16);
    ASSERT_EQ(ifp("warp lens.yaml -o lens.warp --source 568x384"), 0) << errors;
    ASSERT_EQ(ifp("stage warp grid.png --table lens.warp -o straight.png"), 0) << errors;
    ASSERT_EQ(
        ifp("stage scale grid.png --set width=720 --set height=487 --engine model -o bent.png"), 0);

    const std::array focal = {kGridFocal * 720 / 1280, kGridFocal * 487 / 720};
    int samples = 0;
    const double worst = worst_bend(picture_of("straight.png"), focal, samples);
    fmt::print("{} points of the grid are within {:.3f} pixels\n", samples, worst);
    EXPECT_LT(worst, 0.5);
    EXPECT_GT(samples, 250);
    EXPECT_GT(worst_bend(picture_of("bent.png"), focal, samples), 5);
  }
};

TEST_F(WarpCommand, AFisheyesGridComesOutStraight) {
  save_lens("fisheye", "-0.018, 0.004, 0, 0");
  expect_straight_grid(fisheye_radius);
}

TEST_F(WarpCommand, ABarrelledGridComesOutStraight) {
  save_lens("plumb_bob", "-0.2, 0.03, 0, 0, 0");
  expect_straight_grid(barrel_radius);
}

TEST_F(WarpCommand, RefusesAMeshThatNeedsMoreLinesAndNamesASourceThatFits) {
  save_lens("fisheye", "0, 0, 0, 0");
  save("lens.warp", "old");
  const std::string command = "warp lens.yaml -o lens.warp --size 1280x720 --pitch 5 ";
  ASSERT_EQ(ifp(command), 2);
  EXPECT_EQ(text_of("lens.warp"), "old");
  std::smatch match;
  const std::string refusal = errors;
  ASSERT_TRUE(std::regex_search(
      refusal, match,
      std::regex(R"(needs (\d+) lines of 1280 pixels, and the build has 50;.*(--source \w+))")))
      << errors;

  EXPECT_EQ(ifp(command + match.str(2)), 0) << errors;
  EXPECT_EQ(ifp(command + "--store 262144"), 0) << errors;
  EXPECT_THAT(text_of("stdout"), HasSubstr("in " + match.str(1) + " of 204 lines"));
}

TEST_F(WarpCommand, ZoomingInFitsOnceTheChipCropsWhatIsNotShown) {
  save_lens("fisheye", "0, 0, 0, 0");
  EXPECT_EQ(ifp("warp lens.yaml -o a.warp --zoom 1.5"), 2);
  EXPECT_EQ(ifp("warp lens.yaml -o a.warp --zoom 1.5 --crop 800x464+240+128"), 0);
  EXPECT_EQ(errors, "");
}

TEST_F(WarpCommand, SaysWhatIsWrong) {
  save_lens("fisheye", "0, 0, 0, 0");
  for (const auto& [arguments, message] :
       {std::pair("warp lens.yaml -o a --size 1282x4", "too large"),
        {"warp lens.yaml -o a --source 722x487", "multiple of 4"},
        {"warp lens.yaml -o a --crop 1280x720+2+0", "keep within 1280x720"},
        {"warp lens.yaml -o a --crop 1280x720", "not a rectangle"},
        {"warp lens.yaml -o a --aspect wide", "not a ratio"},
        {"warp lens.yaml -o a --yaw 120", "none of the picture"},
        {"warp lens.yaml -o lens.yaml", "replace the input"},
        {"stage gamma pattern:bars --size 16x16 -o a.png --table a.warp", "takes 0"},
        {"run pattern:bars -o a.png --composite b.png", "--chip ap0100"},
        {"run pattern:bars -o a.png --pitch 3", "--lens"},
        {"run pattern:bars -o a.png --lens lens.yaml", "not a scene"},
        {"run pattern:bars --size 16x16 -o a.png --chip ap0100 --engine model --composite b.png",
         "DAC off"}}) {
    EXPECT_EQ(ifp(arguments), 2) << arguments;
    EXPECT_THAT(errors, HasSubstr(message));
  }
  EXPECT_EQ(ifp("warp lens.yaml -o a --size 64x48 --zoom 0.2"), 0);
  EXPECT_THAT(errors, HasSubstr("is black"));
}

TEST_F(WarpCommand, TheOverlayStageTakesPngFiles) {
  save_picture("under.png", gradients(32, 16), 8);
  save_picture(
      "white.png",
      make_image(ColorImage(8, 4, 8), 8, [](int, int) { return color_pixel(255, 255, 255); }), 8);
  ASSERT_EQ(ifp("stage overlay under.png --table white.png --set left=5 -o out.png"), 0) << errors;
  const ColorImage out = picture_of("out.png");
  EXPECT_GE(out(12, 3)[0], 940);
  EXPECT_LT(out(4, 3)[0] + out(13, 3)[0] + out(12, 4)[0], 1300);
}

TEST_F(WarpCommand, ACameraWithALensAndAnImageSendsCompositeVideo) {
  save_lens("fisheye", "0, 0, 0, 0");
  save_picture("panorama.png", gradients(128, 64), 8);
  ASSERT_EQ(ifp("warp lens.yaml -o a.warp --mirror --source 568x384"), 0) << errors;
  save("camera.yaml",
       "{start: stream, warps: {0: a.warp}, settings: {IFP_SENSOR_LINK: 1, CAM_FRAME_SCAN_CONTROL: "
       "0, "
       "CAM_OUTPUT_WIDTH: 720, CAM_OUTPUT_HEIGHT: 487, load_warp: 0}}");
  const std::string run =
      "run panorama.png --lens lens.yaml --chip ap0100 --engine model --flash camera.yaml "
      "--noise off -o port.png --frames 2 ";
  ASSERT_EQ(ifp(run + "--composite dac.png"), 0) << errors;
  const tb::Photo port = photo_of("port.png"), dac = photo_of("dac.png");
  ASSERT_EQ(std::pair(dac.width, dac.height), std::pair(720, 487));
  EXPECT_GT(port(60, 240)[0], port(660, 240)[0] + 20)
      << "red rises to the right, before the mirror";
  for (const int x : {60, 360, 660}) {
    for (int c = 0; c < 3; ++c) EXPECT_NEAR(dac(x, 240)[c], port(x, 240)[c], 5);
  }
  ASSERT_EQ(ifp(run + "--composite dac.bin"), 0) << errors;
  EXPECT_EQ(file_size(folder / "dac.bin"), 2 * 2 * 525 * 1716);
}

}  // namespace
}  // namespace ifp::test
