#include <gmock/gmock.h>

#include <optional>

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
Change change(Variable<T, Count> variable, uint32_t value, int index = 0) {
  return {static_cast<uint16_t>(variable.address + index * sizeof(T)), sizeof(T), value};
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

TEST(Configuration, EachPictureVariableActs) {
  const auto picture_with = [](std::optional<Change> setting) {
    ModelCamera camera(tiled_scene(128, 96, {1.2F, 1, 0.8F}), {.defect_rate = 0.01});
    if (setting) camera.host.write(setting->address, setting->bytes, setting->value);
    camera.start();
    for (int frame = 0; frame < 5; ++frame) camera.host.capture();
    camera.sensor.set_light(0.7);
    for (int frame = 0; frame < 5; ++frame) camera.host.capture();
    return camera.host.capture().words;
  };
  const tb::VideoFrame usual = picture_with(std::nullopt);
  ASSERT_TRUE(picture_with(std::nullopt) == usual);
  for (const Change& setting : {change(var::kCamSensorControlOperationMode, 0),
                                change(var::kIfpBayerOrder, 2),
                                change(var::kIfpBlackLevel, 300),
                                change(var::kIfpLensFalloff, 0, 3),
                                change(var::kIfpAeTimeLimits, 400, 1),
                                change(var::kIfpAeMaxGain, 128),
                                change(var::kIfpAeThreshold, 255),
                                change(var::kIfpAeSpeed, 2),
                                change(var::kIfpAwbDaylightGains, 4000),
                                change(var::kIfpToneBrightness, 100),
                                change(var::kIfpToneLocalContrast, 0),
                                change(var::kIfpToneMaxGain, 0),
                                change(var::kIfpToneSpeed, 1),
                                change(var::kIfpDefectControl, 1),
                                change(var::kIfpDefectControl, 2),
                                change(var::kIfpNoiseStrength, 0),
                                change(var::kIfpDemosaicThreshold, 500),
                                change(var::kIfpApertureThreshold, 500),
                                change(var::kIfpApertureGain, 0),
                                change(var::kIfpLumaFilter, 2),
                                change(var::kIfpChromaFilter, 0),
                                change(var::kIfpColorKillThreshold, 400),
                                change(var::kIfpColorMatrix, 0, 1),
                                change(var::kIfpColorMatrixKelvins, 3000),
                                change(var::kCamLlGamma, 180),
                                change(var::kCamLlContrastGradientBright, 40),
                                change(var::kNtscAetFlickerFreqHz, 50),
                                change(var::kUvcBacklightCompensationControl, 4),
                                change(var::kUvcBrightnessControl, 80),
                                change(var::kUvcContrastControl, 40),
                                change(var::kUvcHueControl, 1000),
                                change(var::kUvcSaturationControl, 100),
                                change(var::kUvcSharpnessControl, 3),
                                change(var::kIfpGammaKnees, 0, 20)}) {
    EXPECT_FALSE(picture_with(setting) == usual) << std::hex << setting.address;
  }
}

}  // namespace
}  // namespace ifp::test
