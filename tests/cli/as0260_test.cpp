#include "tb/io/jpeg.h"
#include "tests/cli/program.h"

namespace ifp::test {
namespace {

using testing::HasSubstr;

class As0260Run : public Program {
 protected:
  void SetUp() override { save_picture("scene.png", gradients(96, 64), 8); }

  int run(const std::string& arguments, const std::string& engine = "model") {
    return ifp("run scene.png --chip as0260 --size 96x64 --engine " + engine + " " + arguments);
  }
};

TEST_F(As0260Run, AJpegFileHasTheBytesThatLeftTheChip) {
  save("quick.yaml", "CAM_SENSOR_CFG_FRAME_LENGTH_LINES: 320\nCAM_AET_MAX_FRAME_RATE: 0\n");
  ASSERT_EQ(run("--config quick.yaml --frames 1 -o rtl.jpg", "both"), 0) << errors;
  save("jpeg.yaml", "CAM_OUTPUT_FORMAT: 0x0300\n");
  ASSERT_EQ(run("--config quick.yaml --config jpeg.yaml --frames 1 -o port.bin"), 0) << errors;
  EXPECT_EQ(text_of("rtl.jpg"), text_of("port.bin"));
  EXPECT_EQ(photo_of("rtl.jpg").width, 96);
}

TEST_F(As0260Run, EachFormatMakesAPicture) {
  for (const char* settings :
       {"CAM_HUE_ANGLE: 0", "CAM_OUTPUT_FORMAT: 0x0300", "{CAM_OUTPUT_FORMAT: 0, IFP_PACKING: 1}",
        "{CAM_OUTPUT_FORMAT: 0x0100, CAM_PORT_OUTPUT_CONTROL: 3}",
        "{CAM_OUTPUT_FORMAT: 0x0200, CAM_PORT_OUTPUT_CONTROL: 1}",
        "{CAM_OUTPUT_FORMAT: 0x0300, IFP_JPEG_CONTROL: 0, IFP_JPEG_SAMPLING: 1}"}) {
    save("format.yaml", settings);
    ASSERT_EQ(run("--config format.yaml --frames 2 -o out.png"), 0) << settings << errors;
    EXPECT_EQ(photo_of("out.png").width, 96);
    EXPECT_EQ(photo_of("out.png").height, 64);
  }
}

TEST_F(As0260Run, TakesItsOwnNamesInEachKindOfFile) {
  save("a.yaml", "CAM_OUTPUT_WIDTH: 48\n");
  save("b.ini",
       "[Half]\nFIELD_WR=CAM_OUTPUT_HEIGHT, 32\nFIELD_WR=SYSMGR_NEXT_STATE, 0x28\n"
       "FIELD_WR=COMMAND_REGISTER, 0x8002\n"
       "POLL_FIELD=COMMAND_REGISTER, SET_STATE, !=0, DELAY=10, TIMEOUT=100\n");
  ASSERT_EQ(run("--config a.yaml --config b.ini:Half --frames 1 -o out.png"), 0) << errors;
  EXPECT_EQ(photo_of("out.png").width, 48);
  EXPECT_EQ(photo_of("out.png").height, 32);
}

TEST_F(As0260Run, RefusesWhatItCannotDoAndSaysWhy) {
  save("other.yaml", "IFP_OUTPUT_BUS: 8\n");
  save("odd.yaml", "CAM_OUTPUT_WIDTH: 33\n");
  save("yuv.yaml", "CAM_OUTPUT_FORMAT: 0\n");
  for (const auto& [arguments, cause] :
       {std::pair{"--config other.yaml -o out.png", "no variable is called 'IFP_OUTPUT_BUS'"},
        {"--config odd.yaml -o out.png", "CAM_OUTPUT_WIDTH cannot be 33"},
        {"--config yuv.yaml -o out.jpg", "JPEG"}}) {
    EXPECT_EQ(run(arguments), 2);
    EXPECT_THAT(errors, HasSubstr(cause));
  }
  EXPECT_EQ(ifp("run scene.png -o out.jpg"), 2);
  EXPECT_THAT(errors, HasSubstr("as0260"));
  EXPECT_FALSE(std::filesystem::exists(folder / "out.jpg"));
}

}  // namespace
}  // namespace ifp::test
