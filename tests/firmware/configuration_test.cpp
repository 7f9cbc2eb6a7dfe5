#include <gmock/gmock.h>

#include "tests/firmware/model_camera.h"
#include "tests/support/scenes.h"

namespace ifp::test {
namespace {

struct Change {
  uint16_t address;
  int bytes;
  uint32_t value;
};

template <typename T, int Count>
Change change(Variable<T, Count> variable, uint32_t value) {
  return {variable.address, sizeof(T), value};
}

TEST(Configuration, TheImpossibleIsRefusedAndTheStreamGoesOn) {
  const std::pair<Change, Result> kCases[] = {
      {change(var::kCamModeSelect, 4), Result::kInvalid},
      {change(var::kCamSensorControlOperationMode, 1), Result::kInvalid},
      {change(var::kIfpBayerOrder, 4), Result::kInvalid},
      {change(var::kCamAetAemode, 0x40), Result::kInvalid},
      {change(var::kCamAwbMode, 4), Result::kInvalid},
      {change(var::kCamAetFlickerFreqHz, 55), Result::kInvalid},
      {change(var::kIfpHdrRatios, 4), Result::kInvalid},
      {change(var::kCamCropWindowXoffset, 2), Result::kOutOfRange},
      {change(var::kCamCropWindowHeight, 0), Result::kOutOfRange},
      {change(var::kCamSensorCfgXAddrEnd, 0), Result::kOutOfRange},
      {change(var::kCamSensorCfgYAddrEnd, 2001), Result::kOutOfRange},
      {change(var::kCamSensorCfgPixclk, 0), Result::kOutOfRange},
      {change(var::kCamSensorCfgPixclk, 80'000'000), Result::kOutOfRange},
      {change(var::kCamSensorCfgLineLengthPck, 100), Result::kOutOfRange},
      {change(var::kCamSensorCfgFrameLengthLines, 100), Result::kOutOfRange},
      {change(var::kIfpBlackLevel, 3000), Result::kOutOfRange},
      {change(var::kCamOutputWidth, 66), Result::kOutOfRange}};
  for (const auto& [bad, result] : kCases) {
    ModelCamera camera(tiled_scene(64, 48));
    camera.start();
    camera.host.write(bad.address, bad.bytes, bad.value);
    EXPECT_EQ(camera.host.change_config(), result) << std::hex << bad.address;
    EXPECT_EQ(camera.host.get(var::kSysmgrCmdCompFailureId), bad.address);
    EXPECT_EQ(camera.host.capture().words.width, 64);
  }
}

}  // namespace
}  // namespace ifp::test
