#include <gmock/gmock.h>

#include "tests/cli/program.h"

namespace ifp::test {
namespace {

using testing::HasSubstr;

class IfpRun : public Program {
 protected:
  IfpRun() {
    save_picture("scene.png", gradients(90, 70), 8);
    save("quick.yaml", "cam_sensor_cfg_frame_length_lines: 362\n");
  }
};

TEST_F(IfpRun, AllEnginesGiveTheSamePictureAndTheReportTellsWhatWasCompared) {
  const std::string job = "run scene.png --size 64x48 --config quick.yaml --frames 4";
  ASSERT_EQ(ifp(job + " -o both.png --report both.json --dump altm=both.pgm"), 0) << errors;
  ASSERT_EQ(ifp(job + " -o rtl.png --report rtl.json --engine rtl"), 0) << errors;
  ASSERT_EQ(ifp(job + " -o model.png --report model.json --dump altm=model.pgm --engine model"), 0);
  EXPECT_TRUE(text_of("both.png") == text_of("rtl.png"));
  EXPECT_TRUE(text_of("both.png") == text_of("model.png"));
  EXPECT_TRUE(text_of("both.pgm") == text_of("model.pgm"));

  const nlohmann::json report = json_of("both.json");
  EXPECT_EQ(report["width"], 64);
  EXPECT_EQ(report["height"], 48);
  EXPECT_EQ(report["mismatches"], 0);
  EXPECT_EQ(report["stages"]["demosaic"], 4 * 64 * 48);
  EXPECT_EQ(report["frames"].size(), 4);
  EXPECT_EQ(report["frames"], json_of("model.json")["frames"]);
  EXPECT_TRUE(json_of("rtl.json")["stages"].empty());
}

TEST_F(IfpRun, StopsWhenTheLoopsHaveSettled) {
  ASSERT_EQ(ifp("run scene.png --size 64x48 --engine model -o out.y4m --report r.json"), 0);
  const nlohmann::json frames = json_of("r.json")["frames"];
  EXPECT_EQ(frames.back()["settled"], true);
  EXPECT_EQ(frames[frames.size() - 2]["settled"], false);
  const std::string movie = text_of("out.y4m");
  EXPECT_THAT(movie, testing::StartsWith("YUV4MPEG2 W64 H48 F60:1"));
  EXPECT_EQ(movie.size() / (2 * 64 * 48), frames.size());
}

TEST_F(IfpRun, TheSeedMovesOnlyTheNoise) {
  const auto picture = [&](const std::string& options) {
    EXPECT_EQ(ifp("run scene.png --size 64x48 --engine model -o out.png " + options), 0);
    return text_of("out.png");
  };
  EXPECT_EQ(picture("--seed 5"), picture("--seed 5"));
  EXPECT_NE(picture("--seed 5"), picture("--seed 6"));
  EXPECT_EQ(picture("--seed 5 --noise off"), picture("--seed 6 --noise off"));
}

TEST_F(IfpRun, PlaysABayerFrameInItsOwnOrderAndCropsItWithANotice) {
  // Grey, with a red left end.
  const BayerImage shape(1400, 32, 12, BayerOrder::kGbrg);
  save_picture(
      "wide.pgm",
      make_image(shape, 12,
                 [&](int x, int y) {
                   const int channel = channel_of(shape.site(x, y));
                   return std::array{540, 1000, 690}[channel] / (x < 300 && channel != 0 ? 4 : 1);
                 }),
      16);
  ASSERT_EQ(ifp("run wide.pgm --bayer gbrg --black 0 --engine model -o out.png"), 0) << errors;
  EXPECT_THAT(errors, HasSubstr("cropped from 1400x32 to its centre 1280x32"));
  const tb::Photo out = photo_of("out.png");
  EXPECT_GT(out(100, 16)[0], out(100, 16)[2] + 60);
  EXPECT_NEAR(out(900, 16)[0], out(900, 16)[2], 3);
}

TEST_F(IfpRun, GreyStaysGreyWhetherOrNotTheFrameHasAPedestalOrIsBalanced) {
  for (const int pedestal : {0, 200}) {
    for (const bool balanced : {false, true}) {
      const BayerImage shape(96, 64, 12);
      save_picture(
          "ramp_rggb.pgm",
          make_image(shape, 12,
                     [&](int x, int y) -> int32_t {
                       const double sensitivity =
                           balanced ? 1 : std::array{0.54, 1.0, 0.69}[channel_of(shape.site(x, y))];
                       const int step = x / 8;
                       return pedestal + sensitivity * (100 + 200 * step);
                     }),
          16);
      ASSERT_EQ(ifp("run ramp_rggb.pgm --engine model -o out.png"), 0) << errors;
      for (const int x : {4, 60}) {
        const auto [r, g, b] = photo_of("out.png")(x, 32);
        EXPECT_LE(std::max({r, g, b}) - std::min({r, g, b}), 4)
            << pedestal << ", " << balanced << ", " << x;
      }
    }
  }
}

TEST_F(IfpRun, AnImpossibleSizeBecomesTheNearestWithANotice) {
  ASSERT_EQ(ifp("run pattern:bars --size 65x3000 --engine model -o out.png"), 0);
  EXPECT_THAT(errors, HasSubstr("using 64x960, not 65x3000"));
  EXPECT_EQ(photo_of("out.png").height, 960);
}

TEST_F(IfpRun, ConfigurationFilesApplyInOrder) {
  save("red.yaml",
       "# old line ends\rCAM_MODE_TEST_PATTERN_GREEN: 0\rCAM_MODE_TEST_PATTERN_BLUE: 0x0\r");
  save("yellow.yaml",
       "CAM_MODE_TEST_PATTERN_GREEN: 0xFFFFF\nCAM_OUTPUT_FORMAT_YUV: "
       "0\nAE_RULE_AE_WEIGHT_TABLE_4_4: 3\nIFP_AWB_EXCLUDE: [1, 2, 3, 4]\n");
  ASSERT_EQ(ifp("run pattern:flat --size 32x32 --engine model --config red.yaml --config "
                "yellow.yaml -o out.png"),
            0)
      << errors;
  EXPECT_THAT(photo_of("out.png")(8, 8),
              testing::ElementsAre(testing::Gt(252), testing::Gt(252), testing::Lt(3)));
}

TEST_F(IfpRun, WritesAWaveformAndItsLayout) {
  ASSERT_EQ(ifp("run pattern:ramp --size 16x16 --config quick.yaml -o out.png --wave w.fst"), 0)
      << errors;
  EXPECT_GT(text_of("w.fst").size(), 10'000);
  EXPECT_THAT(text_of("w.gtkw"), HasSubstr("dout_o[15:0]"));
}

TEST_F(IfpRun, BadInputGetsOneLineAndLeavesTheOutputAlone) {
  save("out.png", "precious");
  save("cut.png", text_of("scene.png").substr(0, 60));
  save("frame.raw", std::string(1000, 'x'));
  save_picture("tiny.pgm", BayerImage(8, 8, 12), 16);
  save("typo.yaml", "# first\nCAM_MODE_SELCT: 2\n");
  save("big.yaml", "CAM_MODE_SELECT: 256\n");
  save("status.yaml", "MON_FRAME_COUNT: 1\n");
  save("broken.yaml", "a: [\n");
  save("scaled.yaml", "CAM_OUTPUT_WIDTH: 1400\n");
  const std::pair<const char*, const char*> kCases[] = {
      {"missing.exr", "missing.exr"},
      {"cut.png", "cut.png"},
      {"notes.txt", "type of input"},
      {"frame.raw", "--size"},
      {"tiny.pgm --bayer rggb", "too small"},
      {"pattern:stripes", "no such pattern"},
      {"scene.png --size 64", "1280x720"},
      {"scene.png --frames 0", "--frames"},
      {"scene.png --engine fast", "--engine"},
      {"scene.png --chip as0261", "as0260"},
      {"scene.png --sensor full-hd", "--chip as0260"},
      {"scene.png --dump tone=x.png", "altm"},
      {"scene.png --dump altm=x.bmp", ".png or .pgm"},
      {"out.png", "replace the input"},
      {"scene.png --flash out.png", "replace the input"},
      {"scene.png --dump altm=out.png", "two outputs"},
      {"scene.png --report nowhere/r.json", "nowhere"},
      {"scene.png --config typo.yaml",
       "line 2: no variable is called 'CAM_MODE_SELCT'; did you mean CAM_MODE_SELECT?"},
      {"scene.png --config big.yaml", "0 to 255"},
      {"scene.png --config status.yaml", "written by the chip"},
      {"scene.png --config broken.yaml", "broken.yaml"},
      {"scene.png --config scaled.yaml", "ERANGE: CAM_OUTPUT_WIDTH cannot be 1400"},
      {"scene.png --config a.ini:Init", "a.ini"},
      {"scene.png --config a.cfg", ".trace"},
      {"scene.png --flash-part M1", "M25P16"},
      {"scene.png --flash frame.raw --flash-part m95010", "do not fit"}};
  const auto files = [&] {
    return std::distance(std::filesystem::directory_iterator(folder.path()), {});
  };
  const auto files_before = files() + 2;  // and the two streams
  for (const auto& [arguments, message] : kCases) {
    EXPECT_EQ(ifp(std::string("run -o out.png ") + arguments), 2) << arguments;
    EXPECT_THAT(errors, HasSubstr(message));
    EXPECT_EQ(std::count(errors.begin(), errors.end(), '\n'), 1) << errors;
  }
  EXPECT_EQ(text_of("out.png"), "precious");
  EXPECT_EQ(files(), files_before);
}

}  // namespace
}  // namespace ifp::test
