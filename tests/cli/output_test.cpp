#include "tests/cli/program.h"

namespace ifp::test {
namespace {

using testing::HasSubstr;

class IfpOutput : public Program {
 protected:
  int run(const std::string& variables, const std::string& arguments) {
    save("output.yaml", variables);
    return ifp("run " + arguments + " --config output.yaml --engine model --report r.json");
  }

  std::pair<int, int> size() const {
    return {json_of("r.json")["width"], json_of("r.json")["height"]};
  }

  std::string probe(const std::string& file) {
    const std::string entries = "width,height,pix_fmt,field_order,r_frame_rate,nb_read_frames";
    EXPECT_EQ(shell("ffprobe -v error -count_frames -of csv=p=0 -show_entries stream=" + entries +
                    " " + file),
              0);
    return text_of("stdout");
  }
};

TEST_F(IfpOutput, APictureHasExactlyTheSizeAskedFor) {
  save_picture("scene.png", gradients(128, 96), 8);
  ASSERT_EQ(run("{CAM_OUTPUT_WIDTH: 37, CAM_OUTPUT_HEIGHT: 21, IFP_OUTPUT_BUS: 10}",
                "scene.png --size 128x96 -o out.png"),
            0)
      << errors;
  EXPECT_EQ(errors, "");
  const tb::Photo out = photo_of("out.png");
  EXPECT_EQ(std::tuple(out.width, out.height, out.bits), std::tuple(37, 21, 16));
  EXPECT_GT(out(35, 10)[0], out(1, 10)[0]);
}

TEST_F(IfpOutput, FfmpegMakesTheSamePictureOfTheBytesAndOfTheMovie) {
  for (const char* file : {"out.bin", "out.y4m"})
    ASSERT_EQ(
        run("IFP_OUTPUT_BUS: 8", std::string("pattern:fade --size 64x32 --frames 2 -o ") + file),
        0);
  ASSERT_EQ(
      shell("ffmpeg -v error -f rawvideo -pix_fmt uyvy422 -s 64x32 -i out.bin -pix_fmt yuv422p "
            "-f rawvideo a.yuv && ffmpeg -v error -i out.y4m -f rawvideo b.yuv"),
      0);
  EXPECT_EQ(text_of("a.yuv").size(), 2 * 64 * 32 * 2);
  EXPECT_TRUE(text_of("a.yuv") == text_of("b.yuv"));
}

TEST_F(IfpOutput, ARastersMovieHasItsSizeAndRate) {
  ASSERT_EQ(run("CAM_FRAME_SCAN_CONTROL: 2", "pattern:bars --size 720x576 --frames 2 -o pal.y4m"),
            0)
      << errors;
  EXPECT_EQ(errors, "");
  EXPECT_EQ(probe("pal.y4m"), "720,576,yuv422p,tt,25/1,2\n");

  ASSERT_EQ(run("IFP_OUTPUT_SYNC: 3", "pattern:bars --size 64x32 -o hd.y4m"), 0) << errors;
  EXPECT_THAT(errors, HasSubstr("1280x720, not 64x32: the raster has black around the picture"));
  EXPECT_EQ(probe("hd.y4m"), "1280,720,yuv422p10le,progressive,50/1,1\n");
}

TEST_F(IfpOutput, BayerIgnoresTheOutputSizeWithANotice) {
  save_picture("scene.png", gradients(64, 48), 8);
  ASSERT_EQ(run("{CAM_MODE_SELECT: 1, CAM_OUTPUT_WIDTH: 32}", "scene.png --size 64x48 -o raw.pgm"),
            0);
  EXPECT_THAT(errors, HasSubstr("Bayer output is the sensor's whole window"));
  EXPECT_EQ(size(), std::pair(64, 48));
}

TEST_F(IfpOutput, AFormatThatIsTooSlowIsExplainedAndAFasterClockCuresIt) {
  const std::string variables = "{IFP_OUTPUT_BUS: 8, CAM_SENSOR_CFG_PIXCLK: 49500000}";
  EXPECT_EQ(run(variables, "pattern:bars --size 1280x16 -o out.png"), 2);
  EXPECT_THAT(errors, HasSubstr("ERANGE: IFP_OUTPUT_BUS cannot be 8"));
  EXPECT_EQ(run(variables, "pattern:bars --size 1280x16 -o out.png --core-clock 84"), 0) << errors;
  save_picture("scene.png", gradients(16, 16), 8);
  EXPECT_EQ(ifp("run scene.png -o out.png --engine model --core-clock 50"), 2);
  EXPECT_THAT(errors, HasSubstr("CAM_SENSOR_CFG_PIXCLK"));
}

TEST_F(IfpOutput, APortThatIsOffGivesANoticeAndNoPicture) {
  EXPECT_EQ(run("CAM_PORT_PARALLEL_CONTROL: 0", "pattern:bars --size 32x32 -o out.png"), 0);
  EXPECT_THAT(errors, HasSubstr("turns the video port off"));
  EXPECT_FALSE(std::filesystem::exists(folder / "out.png"));
}

TEST_F(IfpOutput, CropAndScaleRunAloneWithinThePicture) {
  ASSERT_EQ(ifp("stage scale pattern:bars --size 64x32 --set width=21 --set height=5 -o out.png"),
            0);
  EXPECT_EQ(photo_of("out.png").width, 21);
  EXPECT_EQ(ifp("stage crop pattern:bars --size 64x32 --set left=1 -o out.png"), 2);
  EXPECT_THAT(errors, HasSubstr("keep within 64x32"));
}

}  // namespace
}  // namespace ifp::test
