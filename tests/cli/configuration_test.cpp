// `ifp run` with traces, DevWare files and an SPI memory.

#include "tests/cli/program.h"

namespace ifp::test {
namespace {

using testing::HasSubstr;

class IfpConfig : public Program {
 protected:
  IfpConfig() { save_picture("scene.png", gradients(90, 70), 8); }

  int run(const std::string& options, const std::string& engine = "model") {
    return ifp("run scene.png --size 128x32 -o out.png --report r.json --engine " + engine + " " +
               options);
  }
};

constexpr const char* kChangeConfig =
    "w16 0xFC00 0x2800\nw16 0x0040 0x8100\npoll16 0x0040 0xFFFF 0\n";

TEST_F(IfpConfig, ATraceAnIniAndYamlAllReachTheSameBars) {
  save("bars.trace", std::string("expect16 0 0xFFFF 0x0062\nw8 0xC88C 2\n") + kChangeConfig);
  save("camera.ini",
       "[Other]\nREG=0xC88F, 5\n[Bars]\nFIELD_WR= CAM_MODE_SELECT, 0x0002\nLoad = Change-Config\n");
  save("bars.yaml", "CAM_MODE_SELECT: 2\n");
  ASSERT_EQ(run("--config bars.yaml"), 0) << errors;
  const std::string bars = text_of("out.png");
  ASSERT_EQ(run("--config camera.ini:Bars"), 0) << errors;
  EXPECT_TRUE(text_of("out.png") == bars);
  ASSERT_EQ(run("--chip ap0100 --config bars.trace", "both"), 0) << errors;
  EXPECT_TRUE(text_of("out.png") == bars);
}

TEST_F(IfpConfig, FilesAreSentInTheOrderGiven) {
  save("time.yaml", "{CAM_AET_AEMODE: 0x20, CAM_AET_EXPOSURE_TIME_MS: 512}\n");
  save("gain.trace", "expect16 0xC8C0 0xFFFF 512\nw16 0xC8C2 384\nw8 0xC842 1\ndelay 60\n");
  save("rate.yaml", "CAM_SENSOR_CFG_FRAME_LENGTH_LINES: 1500\n");
  ASSERT_EQ(run("--config time.yaml --config gain.trace --config rate.yaml --frames 2"), 0)
      << errors;
  const nlohmann::json report = json_of("r.json");
  EXPECT_EQ(report["frames"][0]["exposure_ms"], 4);
  EXPECT_NEAR(report["frames"][0]["gain"], 3, 0.02);
  EXPECT_NEAR(report["frame_rate"], 30, 0.01);
}

TEST_F(IfpConfig, ThePictureShowsAScriptsLastWrite) {
  save("late.trace", "delay 300\nw8 0xC8BC 0x20\nw16 0xC8C0 256\nw16 0x0040 0x8606\n");
  ASSERT_EQ(run("--config late.trace"), 0) << errors;
  EXPECT_EQ(json_of("r.json")["frames"].back()["exposure_ms"], 2);
}

TEST_F(IfpConfig, AFailedCheckExitsWithOneAndKeepsThePicture) {
  save("out.png", "precious");
  save("other.trace", "# for an AP0100\nexpect16 0x0000 0xFFFF 0x0062\n");
  EXPECT_EQ(run("--config other.trace"), 1);
  EXPECT_THAT(errors,
              testing::AllOf(HasSubstr("other.trace"), HasSubstr("line 2"), HasSubstr("0x0160")));
  EXPECT_EQ(text_of("out.png"), "precious");
}

TEST_F(IfpConfig, ASuspendedChipGetsANotice) {
  save("suspend.trace", "w8 0xFC00 0x40\nw16 0x0040 0x8100\n");
  EXPECT_EQ(run("--config suspend.trace"), 0);
  EXPECT_THAT(errors, HasSubstr("suspended"));
  EXPECT_FALSE(std::filesystem::exists(folder / "out.png"));
}

TEST_F(IfpConfig, ADevWareLogOutlastsTheLockOutAndAWindowThatItOverrulesGetsANotice) {
  save("log.ini", "REG=0x001A, 0x0E05\nREG=0xC88C, 0x02\nREG=0xFC00, 0x2800\nREG=0x0040, 0x8100\n");
  ASSERT_EQ(run("--config log.ini --frames 1"), 0) << errors;
  EXPECT_EQ(json_of("r.json")["frames"][0]["exposure_ms"], 0) << "a test pattern";
  EXPECT_THAT(errors, HasSubstr("1280x720, not 128x32"));
}

TEST_F(IfpConfig, ARefusalThatAScriptIgnoresGetsANoticeWhateverAccessItLeaves) {
  save("blind.trace", "w8 0xC8D1 55\nw16 0xFC00 0x2800\nw16 0x0040 0x8100\nw16 0x098A 0x4750\n");
  ASSERT_EQ(run("--config blind.trace --frames 1"), 0) << errors;
  EXPECT_THAT(errors, HasSubstr("EINVAL: CAM_AET_FLICKER_FREQ_HZ cannot be 55"));
  EXPECT_EQ(json_of("r.json")["width"], 128);
}

TEST_F(IfpConfig, ABayerFrameKeepsItsDescriptionThroughADriversReset) {
  const BayerImage shape(1280, 720, 12, BayerOrder::kBggr);
  save_picture(
      "red.pgm",
      make_image(shape, 12, [&](int x, int y) { return shape.site(x, y) == kRed ? 3000 : 600; }),
      16);
  save("reset.trace", "w16 0x001A 0x0E05\n");
  const std::string job = "run red.pgm --bayer bggr --black 0 --engine model --frames 1 -o ";
  ASSERT_EQ(ifp(job + "out.png --config reset.trace"), 0) << errors;
  EXPECT_THAT(errors, HasSubstr("sent again"));
  ASSERT_EQ(ifp(job + "plain.png"), 0) << errors;
  EXPECT_TRUE(text_of("out.png") == text_of("plain.png"));
}

TEST_F(IfpConfig, TheBoardPulsesFrameSyncAndFlickersAsAsked) {
  save("slave.yaml", "{CAM_MODE_SELECT: 3, CAM_MODE_SYNC_TYPE: 3}\n");
  ASSERT_EQ(run("--config slave.yaml --frame-sync 25 --sensor ar0140"), 0) << errors;
  EXPECT_NEAR(json_of("r.json")["frame_rate"], 25, 0.01);
  ASSERT_EQ(run("--frames 1"), 0);
  const std::string steady = text_of("out.png");
  ASSERT_EQ(run("--frames 1 --flicker 50"), 0);
  EXPECT_FALSE(text_of("out.png") == steady);
}

TEST_F(IfpConfig, AnImageConfiguresTheChipAndADamagedOneGetsANotice) {
  save("camera.yaml", "settings: {CAM_AWB_MODE: 2, CAM_AWB_COLOR_TEMPERATURE: 3100}\n");
  ASSERT_EQ(ifp("flash camera.yaml -o camera.bin"), 0) << errors;
  ASSERT_EQ(run("--flash camera.bin --flash-part m95010 --frames 1 --wave buses.vcd", "both"), 0)
      << errors;
  EXPECT_EQ(json_of("r.json")["frames"][0]["color_temperature"], 3100);
  EXPECT_THAT(text_of("buses.vcd"), HasSubstr("SPI_SCLK"));

  save("cut.bin", text_of("camera.bin").substr(0, 30));
  ASSERT_EQ(run("--flash cut.bin"), 0) << errors;
  EXPECT_THAT(errors, HasSubstr("took its defaults"));
}

}  // namespace
}  // namespace ifp::test
