#include <gmock/gmock.h>

#include "tests/cli/program.h"

namespace ifp::test {
namespace {

using testing::HasSubstr;
using IfpFlash = Program;

constexpr std::string_view kCamera = "settings: {CAM_AET_FLICKER_FREQ_HZ: 50}\nstart: stream\n";

TEST_F(IfpFlash, ChecksBuildsAndLists) {
  save("camera.yaml", kCamera);
  ASSERT_EQ(ifp("flash camera.yaml"), 0) << errors;
  EXPECT_EQ(text_of("stdout"), "camera.yaml: 37 bytes, 2 records\n");
  ASSERT_EQ(ifp("flash camera.yaml -o camera.bin"), 0) << errors;
  EXPECT_EQ(text_of("stdout"), "camera.bin: 37 bytes, 2 records\n");

  ASSERT_EQ(ifp("flash camera.bin"), 0) << errors;
  EXPECT_THAT(text_of("stdout"), HasSubstr("CAM_AET_FLICKER_FREQ_HZ: 50"));
  ASSERT_EQ(ifp("flash camera.bin -o listed.yaml"), 0) << errors;
  ASSERT_EQ(ifp("flash listed.yaml -o again.bin"), 0) << errors;
  EXPECT_EQ(text_of("again.bin"), text_of("camera.bin"));
}

TEST_F(IfpFlash, AFailureLeavesFilesAsTheyWere) {
  save("camera.yaml", kCamera);
  save("bad.yaml", "start: steam\n");
  ASSERT_EQ(ifp("flash camera.yaml -o camera.bin"), 0) << errors;
  const std::string image = text_of("camera.bin");

  EXPECT_EQ(ifp("flash bad.yaml -o camera.bin"), 2);
  EXPECT_THAT(errors, HasSubstr("bad.yaml: line 1"));
  for (const char* arguments :
       {"camera.bin -o camera.bin", "camera.bin -o other.bin", "camera.yaml -o bad.yaml"}) {
    EXPECT_EQ(ifp(std::string("flash ") + arguments), 2) << arguments;
  }
  EXPECT_EQ(text_of("camera.bin"), image);
  EXPECT_EQ(text_of("bad.yaml"), "start: steam\n");
}

}  // namespace
}  // namespace ifp::test
