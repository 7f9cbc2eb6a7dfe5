// The AS0260's UVC page: each control's range, interlocks and result, as the data sheet gives them.

#include "tests/firmware/twins.h"

namespace ifp::test {
namespace {

using enum Result;

class As0260Uvc : public testing::Test {
 protected:
  static std::string full(const std::string& control) {
    return "UVC_" + control + (control.ends_with("CONFIG") ? "" : "_CONTROL");
  }

  int64_t get(const std::string& control) { return camera.read(full(control)); }

  // The result, and what the control then holds.
  std::pair<Result, int64_t> set(const std::string& control, int value) {
    camera.write("UVC_RESULT_STATUS: 255");
    camera.write(fmt::format("{}: {}", full(control), value));
    camera.run(1);
    return {static_cast<Result>(camera.read("UVC_RESULT_STATUS")), get(control)};
  }

  void accept(const std::string& control, int value) {
    EXPECT_EQ(set(control, value), std::pair(kOk, int64_t{value})) << control;
  }

  void refuse(const std::string& control, int value, Result result) {
    const int64_t before = get(control);
    EXPECT_EQ(set(control, value), std::pair(result, before)) << control << " " << value;
  }

  void hold(const std::string& control, int value, int64_t limit) {
    EXPECT_EQ(set(control, value), std::pair(kOutOfRange, limit)) << control << " " << value;
  }

  int64_t later(const Observable& observable) {
    camera.run(12);
    return observable(camera);
  }

  double milliseconds() { return later(variable("IFP_FRAME_EXPOSURE_TIME_MS")) / 128.0; }

  double frame_rate() {
    camera.run(8);
    camera.chip->next_frame();
    const uint64_t start = camera.chip->frame_start();
    camera.chip->next_frame();
    return 1.0 * tb::kSecond / (camera.chip->frame_start() - start);
  }

  As0260Camera camera{"IFP_AE_THRESHOLD: 0"};
};

TEST_F(As0260Uvc, EachControlTakesTheEndsOfItsRangeAndNothingBeyond) {
  for (const auto& [control, lowest, highest] : {std::tuple{"BACKLIGHT_COMPENSATION", 0, 4},
                                                 {"BRIGHTNESS", 0, 255},
                                                 {"CONTRAST", 16, 64},
                                                 {"HUE", -2200, 2200},
                                                 {"SATURATION", 0, 256},
                                                 {"SHARPNESS", -7, 7},
                                                 {"GAMMA", 100, 280}}) {
    accept(control, lowest);
    refuse(control, lowest - 1, kOutOfRange);
    accept(control, highest);
    refuse(control, highest + 1, kOutOfRange);
  }
  for (const auto& [control, value] : {std::pair{"AE_MODE", 0},
                                       {"AE_MODE", 3},
                                       {"AE_MODE", 16},
                                       {"AE_PRIORITY", 2},
                                       {"POWER_LINE_FREQUENCY", 3},
                                       {"WHITE_BALANCE_TEMPERATURE_AUTO", 2},
                                       {"MANUAL_EXPOSURE_CONFIG", 4},
                                       {"FLICKER_AVOIDANCE_CONFIG", 2}})
    refuse(control, value, kInvalid);
}

TEST_F(As0260Uvc, EachPictureControlMovesThePictureItsWay) {
  const std::tuple<const char*, int, Observable> raises[] = {
      {"BRIGHTNESS", 100, brightness},
      {"GAMMA", 280, brightness},
      {"CONTRAST", 16, setting("gamma", "knees", 8)},
      {"HUE", 500, setting("effects", "sine")},
      {"SATURATION", 200, setting("ccm", "matrix")},
      {"SHARPNESS", 5, setting("aperture", "gain")},
      {"BACKLIGHT_COMPENSATION", 4, exposure}};
  for (const auto& [control, value, observable] : raises) {
    const int64_t before = later(observable);
    accept(control, value);
    EXPECT_GT(later(observable), before) << control;
  }
}

TEST_F(As0260Uvc, AutomaticAndManualControlsLockEachOtherOut) {
  refuse("EXPOSURE_TIME_ABSOLUTE", 100, kBusy);
  refuse("GAIN", 64, kBusy);
  refuse("FRAME_INTERVAL", 400'000, kBusy);
  refuse("WHITE_BALANCE_TEMPERATURE", 3000, kBusy);
  for (const int manual : {1, 4}) {
    accept("AE_MODE", manual);
    refuse("AE_PRIORITY", 1, kDenied);
    refuse("BRIGHTNESS", 80, kDenied);
    refuse("BACKLIGHT_COMPENSATION", 3, kDenied);
  }
  accept("AE_MODE", 8);
  accept("BRIGHTNESS", 80);
  camera.write("CAM_LL_LLMODE: 0");
  refuse("CONTRAST", 40, kDenied);
  refuse("GAMMA", 200, kDenied);
}

TEST_F(As0260Uvc, ManualExposureStartsFromTheAutomaticAndThenFollowsTheHost) {
  const double automatic = milliseconds();
  accept("AE_MODE", 1);
  EXPECT_NEAR(get("EXPOSURE_TIME_ABSOLUTE"), 10 * automatic, 0.6);
  camera.sensor.set_light(0.1);
  EXPECT_NEAR(milliseconds(), automatic, 0.08);

  accept("EXPOSURE_TIME_ABSOLUTE", 77);
  accept("GAIN", 96);
  EXPECT_NEAR(milliseconds(), 7.7, 0.03);
  EXPECT_NEAR(camera.read("IFP_FRAME_GAIN"), 3 * 128, 1);
  hold("GAIN", 31, 32);
  hold("EXPOSURE_TIME_ABSOLUTE", 0, 1);
  EXPECT_EQ(set("GAIN", 60'000).first, kOutOfRange);
  EXPECT_NEAR(later(variable("IFP_FRAME_GAIN")), 4 * get("GAIN"), 4);
}

TEST_F(As0260Uvc, TheFrameIntervalLimitsTheExposureUnlessTheRateMayFall) {
  accept("AE_MODE", 1);
  EXPECT_EQ(set("FRAME_INTERVAL", 1000).first, kOutOfRange);
  EXPECT_NEAR(get("FRAME_INTERVAL"), 166'667, 100);
  accept("FRAME_INTERVAL", 400'000);
  EXPECT_EQ(set("EXPOSURE_TIME_ABSOLUTE", 500).second, 400);
  EXPECT_NEAR(frame_rate(), 25, 0.05);

  accept("MANUAL_EXPOSURE_CONFIG", 1);
  accept("EXPOSURE_TIME_ABSOLUTE", 500);
  EXPECT_NEAR(frame_rate(), 20, 0.1);
  EXPECT_NEAR(milliseconds(), 50, 0.05);
  hold("FRAME_INTERVAL", 5'000'001, 5'000'000);
}

TEST_F(As0260Uvc, ManualExposureCanKeepToWholePeriodsOfTheMains) {
  accept("AE_MODE", 1);
  accept("MANUAL_EXPOSURE_CONFIG", 3);
  EXPECT_EQ(set("EXPOSURE_TIME_ABSOLUTE", 260).second, 250);
  accept("POWER_LINE_FREQUENCY", 1);
  EXPECT_EQ(get("EXPOSURE_TIME_ABSOLUTE"), 200);
  EXPECT_EQ(set("EXPOSURE_TIME_ABSOLUTE", 30).second, 100);
  EXPECT_EQ(set("POWER_LINE_FREQUENCY", 0), std::pair(kOk, int64_t{1}));
  EXPECT_EQ(camera.read("CAM_AET_FLICKER_FREQ_HZ"), 50);
}

TEST_F(As0260Uvc, AFlickerPeriodDoesNotLengthenAFixedFrame) {
  camera.write("CAM_SENSOR_CFG_FRAME_LENGTH_LINES: 312, CAM_AET_MAX_FRAME_RATE: 0");
  camera.start();
  accept("AE_MODE", 1);
  accept("EXPOSURE_TIME_ABSOLUTE", 10);
  accept("POWER_LINE_FREQUENCY", 1);
  accept("MANUAL_EXPOSURE_CONFIG", 2);
  EXPECT_NEAR(frame_rate(), 120, 0.3);
}

TEST_F(As0260Uvc, ManualExposureKeepsTheRateThatItFindsAndMayChangeItOnAChain) {
  camera.write("CAM_AET_MAX_FRAME_RATE: 3840, CHAIN_CONTROL: 0xE000");
  camera.start();
  EXPECT_NEAR(frame_rate(), 15, 0.05);
  camera.run(8);
  accept("AE_MODE", 1);
  camera.run(12);
  EXPECT_NEAR(frame_rate(), 15, 0.05);
  accept("FRAME_INTERVAL", 400'000);
  camera.run(12);
  EXPECT_NEAR(frame_rate(), 25, 0.05);
}

TEST(As0260UvcAtStart, ManualExposureMayBeSetBeforeThereIsAMode) {
  NamedCamera camera(NamedCamera::kHeight, nullptr, ChipId::kAs0260);
  for (const char* setting :
       {"UVC_AE_MODE_CONTROL: 1", "UVC_EXPOSURE_TIME_ABSOLUTE_CONTROL: 120"}) {
    camera.write(setting);
    camera.run(2);
  }
  camera.start();
  camera.run(4);
  EXPECT_NEAR(camera.read("IFP_FRAME_EXPOSURE_TIME_MS"), 12 * 128, 4);
  EXPECT_NEAR(camera.read("UVC_FRAME_INTERVAL_CONTROL"), 166'667, 100);
}

TEST_F(As0260Uvc, IndoorsExposureIsNeverShorterThanAFlicker) {
  camera.sensor.set_light(8);
  EXPECT_LT(milliseconds(), 4);
  accept("FLICKER_AVOIDANCE_CONFIG", 0);
  EXPECT_NEAR(milliseconds(), 8.33, 0.03);
}

TEST_F(As0260Uvc, PriorityLetsTheRateFallOnlyIfTheCameraHasALowerOne) {
  refuse("AE_PRIORITY", 1, kNotSupported);
  camera.write("CAM_AET_MIN_FRAME_RATE: 7680");
  camera.sensor.set_light(0.002);
  ASSERT_EQ(camera.host.refresh(), kOk);
  EXPECT_EQ(get("AE_PRIORITY"), 1);
  for (const int priority : {0, 1}) {
    accept("AE_PRIORITY", priority);
    camera.run(30);
    EXPECT_NEAR(frame_rate(), priority ? 30 : 60, 0.1);
  }
  accept("AE_PRIORITY", 0);
  camera.write("CAM_AET_MAX_FRAME_RATE: 16000");
  camera.start();
  EXPECT_EQ(get("AE_PRIORITY"), 0);
}

TEST_F(As0260Uvc, ManualWhiteBalanceKeepsWithinTheCamerasLimits) {
  accept("WHITE_BALANCE_TEMPERATURE_AUTO", 0);
  hold("WHITE_BALANCE_TEMPERATURE", 2000, 2500);
  hold("WHITE_BALANCE_TEMPERATURE", 9000, 6500);
  accept("WHITE_BALANCE_TEMPERATURE", 3200);
  EXPECT_EQ(later(variable("IFP_FRAME_KELVIN")), 3200);
  accept("WHITE_BALANCE_TEMPERATURE_AUTO", 1);
  camera.run(20);
  EXPECT_GT(later(variable("IFP_FRAME_KELVIN")), 5000);
}

TEST_F(As0260Uvc, ThePageFollowsTheCamerasVariablesAtRefresh) {
  camera.write(
      "CAM_HUE_ANGLE: -3, CAM_LL_GAMMA: 180, CAM_AET_TARGET_AVERAGE_LUMA: 70, "
      "CAM_LL_START_CONTRAST_GRADIENT: 40, CAM_LL_STOP_CONTRAST_GRADIENT: 20, "
      "AE_RULE_ALGO: 3, CAM_AET_FLICKER_FREQ_HZ: 50");
  ASSERT_EQ(camera.host.refresh(), kOk);
  for (const auto& [control, value] : {std::pair{"HUE", -300},
                                       {"GAMMA", 180},
                                       {"BRIGHTNESS", 70},
                                       {"CONTRAST", 40},
                                       {"BACKLIGHT_COMPENSATION", 3},
                                       {"POWER_LINE_FREQUENCY", 1}})
    EXPECT_EQ(get(control), value) << control;
  accept("CONTRAST", 60);
  EXPECT_EQ(camera.read("CAM_LL_STOP_CONTRAST_GRADIENT"), 30);
}

}  // namespace
}  // namespace ifp::test
