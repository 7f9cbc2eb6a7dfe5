// Each variable that the host writes changes what it should, and no sooner than its `acts` says.

#include "model/common/output_format.h"
#include "tests/firmware/twins.h"

namespace ifp::test {
namespace {

using namespace tb::ar0132;

int64_t trigger_driven(NamedCamera& camera) { return camera.chip->outputs().trigger_driven; }
int64_t error_pin(NamedCamera& camera) { return camera.chip->status_pins() >> 3; }
int64_t state(NamedCamera& camera) { return static_cast<int>(camera.host.state()); }

int64_t frames_after_a_pulse(NamedCamera& camera) {
  const int before = camera.chip->frames();
  camera.chip->set_frame_sync({.first = camera.chip->picoseconds() + tb::kMicrosecond});
  camera.run(4);
  return camera.chip->frames() - before;
}

void bare_wall_of_wide_range(NamedCamera& camera) {
  camera.sensor.set_scene(make_scene(NamedCamera::kWidth, NamedCamera::kHeight, [](int x, int) {
    const float level = 0.02F * std::exp2(x / 8.0F);
    return Rgb{level, level, level};
  }));
}

void flicker_at_50_hz(NamedCamera& camera) { camera.sensor.set_flicker(50, 0.5); }

void suspend_and_resume(NamedCamera& camera) {
  camera.host.set_state(State::kEnterSuspend);
  camera.host.set_state(State::kEnterStreaming);
}

void restart_mirrored(NamedCamera& camera) {
  camera.write("CAM_SENSOR_CONTROL_READ_MODE: 1");
  camera.start();
}

constexpr const char* kLinear = "CAM_SENSOR_CONTROL_OPERATION_MODE: 0";
constexpr const char* kManualExposure = "CAM_AET_AEMODE.EXPOSURE_MODE: 2";
constexpr const char* kHostExposure = "CAM_AET_AEMODE.EXPOSURE_MODE: 3";
constexpr const char* kFlatField = "CAM_MODE_SELECT: 2, CAM_MODE_TEST_PATTERN_SELECT: 1";
constexpr const char* kSmallOutput = "CAM_OUTPUT_WIDTH: 32, CAM_OUTPUT_HEIGHT: 24";
constexpr const char* kSmallCrop =
    "CAM_OUTPUT_WIDTH: 32, CAM_OUTPUT_HEIGHT: 24, CAM_CROP_WINDOW_WIDTH: 32, "
    "CAM_CROP_WINDOW_HEIGHT: 24";
constexpr const char* kTungsten = "CAM_AWB_MODE: 2, CAM_AWB_COLOR_TEMPERATURE: 2890";
constexpr const char* kLowLight = "IFP_LOW_LIGHT_LEVELS: [30000, 20000]";

// The window starts at column 610 and row 464, and a millisecond is 45 rows.
std::vector<Effect> sensor_effects() {
  return {
      {"CAM_SENSOR_CFG_Y_ADDR_START: 462", sensor(kYStart), becomes(462)},
      {"CAM_SENSOR_CFG_X_ADDR_START: 608", sensor(kXStart), becomes(608)},
      {"CAM_SENSOR_CFG_Y_ADDR_END: 513", sensor(kYEnd), becomes(513)},
      {"CAM_SENSOR_CFG_X_ADDR_END: 675", sensor(kXEnd), becomes(675)},
      {"CAM_SENSOR_CFG_PIXCLK: 54000000", pixel_clock, becomes(54'000'000)},
      {"CAM_SENSOR_CFG_FRAME_LENGTH_LINES: 800", sensor(kFrameLength), becomes(800)},
      {"CAM_SENSOR_CFG_LINE_LENGTH_PCK: 1700", sensor(kLineLength), becomes(1700)},
      {"CAM_SENSOR_CONTROL_OPERATION_MODE.MODE: 0", sensor(kOperationMode), becomes(0x29)},
      {"CAM_SENSOR_CONTROL_READ_MODE.HORZ_MIRROR_EN: 1", sensor(kReadMode), becomes(0x4000)},
      {"CAM_SENSOR_CONTROL_READ_MODE.VERT_FLIP_EN: 1", sensor(kReadMode), becomes(0x8000)},
      {"CAM_FOV_CALIB_X_OFFSET: 5", sensor(kXStart), becomes(614)},
      {"CAM_FOV_CALIB_Y_OFFSET: -3", sensor(kYStart), becomes(460)},
      {"CAM_MODE_SELECT: 3", trigger_driven, becomes(1)},
      {"CAM_MODE_SYNC_TYPE: 2",
       frames_after_a_pulse,
       becomes(1),
       {"CAM_MODE_SELECT: 3, CAM_MODE_SYNC_TRIGGER_MODE: 1"}},
      {"CAM_MODE_SYNC_TRIGGER_MODE: 1", frames_after_a_pulse, rises, {"CAM_MODE_SELECT: 3"}},
      {"CAM_TEMPMON_CTL.ENABLE: 1", variable("CAM_TEMP_CUR"), becomes(40)},
      {"IFP_BAYER_ORDER: 2", setting("capture", "order"), becomes(2)},
      {"IFP_BLACK_LEVEL: 300", sensor(kPedestal), becomes(300)},
      {"IFP_BLACK_LEVEL: 300", setting("black_gain", "black"), becomes(300)},
      {"IFP_WHITE_LEVEL: 3000", setting("black_gain", "white"), falls, {kLinear}},
      {"IFP_EMBEDDED_ROWS: 1", sensor(kEmbeddedData), becomes(0x1982)},
  };
}

std::vector<Effect> exposure_effects() {
  const std::string slow = std::string(kLinear) + ", CAM_AET_FRAME_RATE_0: 7680";
  return {
      {"AE_RULE_AE_WEIGHT_TABLE_4: 255", exposure, falls},
      {"UVC_BACKLIGHT_COMPENSATION_CONTROL: 4", exposure, rises},
      {"AE_TRACK_ALGO.AUTO_TARGET: 0", exposure, falls, {"AE_TRACK_AVG_LOG_Y_TARGET: 1792"}},
      {"AE_TRACK_AVG_LOG_Y_TARGET: 2304", exposure, falls, {"AE_TRACK_ALGO.AUTO_TARGET: 0"}},
      {"CAM_SENSOR_CONTROL_REQUEST.SET_EXPOSURE: 1",
       exposure,
       rises,
       {"CAM_AET_AEMODE.EXPOSURE_MODE: 1", light(0.1)}},
      {"CAM_AET_AEMODE.INDOOR: 1", sensor(kCoarseTime), becomes(375), {.before = light(8)}},
      {"CAM_AET_AEMODE.EXPOSURE_MODE: 2",
       sensor(kCoarseTime),
       becomes(180),
       {.after = write("CAM_AET_EXPOSURE_TIME_MS: 512")}},
      {"CAM_AET_EXPOSURE_TIME_MS: 512",
       sensor(kCoarseTime),
       becomes(180),
       {.settings = kManualExposure, .acts = "refresh"}},
      {"CAM_AET_EXPOSURE_GAIN: 256",
       sensor(kDigitalTest),
       becomes(0x1310),
       {.settings = kManualExposure, .acts = "refresh"}},
      {"IFP_EXPOSURE_ROWS: 200",
       sensor(kCoarseTime),
       becomes(200),
       {.settings = kHostExposure, .acts = "refresh"}},
      {"IFP_EXPOSURE_SENSOR_GAIN: 512",
       sensor(kDigitalTest),
       becomes(0x1310),
       {.settings = kHostExposure, .acts = "refresh"}},
      {"IFP_EXPOSURE_DIGITAL_GAIN: 256",
       setting("black_gain", "gain", 1),
       becomes(2048),
       {.settings = kHostExposure, .acts = "refresh"}},
      {"IFP_EXPOSURE_RATIOS: [4, 8]",
       sensor(kOperationMode),
       becomes(0x10),
       {.settings = kHostExposure, .acts = "refresh"}},
      {"IFP_HDR_RATIOS: [4, 8]", sensor(kOperationMode), becomes(0x10)},
      {"CAM_AET_FLICKER_FREQ_HZ: 50", sensor(kCoarseTime), becomes(450), {.before = light(0.1)}},
      {"NTSC_AET_FLICKER_FREQ_HZ: 50", sensor(kCoarseTime), becomes(450), {.before = light(0.1)}},
      {"IFP_FLICKER_DETECT: 0",
       variable("IFP_FLICKER_HZ"),
       becomes(60),
       {.after = flicker_at_50_hz, .frames = 30, .height = 720}},
      {"CAM_AET_FRAME_RATE_2: 7680", sensor(kFrameLength), becomes(1500), {kLinear, light(0.005)}},
      {"IFP_AE_SLOW_GAIN: 2880",
       sensor(kFrameLength),
       becomes(750),
       {.settings = slow, .after = light(0.05), .frames = 8}},
      {"IFP_AE_TIME_LIMITS_0: 512", sensor(kCoarseTime), becomes(180), {.before = light(8)}},
      {"IFP_AE_TIME_LIMITS_1: 128", sensor(kCoarseTime), becomes(45), {.before = light(0.01)}},
      {"IFP_AE_MAX_GAIN: 256",
       variable("IFP_EXPOSURE_SENSOR_GAIN"),
       becomes(512),
       {.before = light(0.01)}},
      {"IFP_AE_THRESHOLD: 255", exposure, falls, {.after = light(0.7)}},
      {"IFP_AE_SPEED: 1", exposure, falls, {.after = light(0.7)}},
      {"IFP_AE_PATIENCE: 50", exposure, falls, {.after = light(0.7)}},
      {"IFP_AE_JUMP: 2048", exposure, falls, {.after = light(0.2)}},
  };
}

std::vector<Effect> color_effects() {
  const Observable kelvin = variable("IFP_FRAME_KELVIN"), red_of_red = setting("ccm", "matrix");
  return {
      {"CAM_SENSOR_CONTROL_REQUEST.SET_WB: 1", kelvin, falls, {"CAM_AWB_MODE: 1", warm_light}},
      {"CAM_AWB_MODE.CONTROL: 2",
       kelvin,
       becomes(9000),
       {.after = write("CAM_AWB_COLOR_TEMPERATURE: 9000")}},
      {"CAM_AWB_COLOR_TEMPERATURE: 3000",
       setting("black_gain", "gain", 3),
       rises,
       {.settings = "CAM_AWB_MODE: 2", .acts = "frame"}},
      {"IFP_AWB_GAINS_0: 3000",
       setting("black_gain", "gain", 0),
       rises,
       {.settings = "CAM_AWB_MODE: 3", .acts = "refresh"}},
      {"IFP_AWB_INCLUDE_0: 8", setting("statistics", "included", 0), becomes(2)},
      {"IFP_AWB_EXCLUDE_3: 8", setting("statistics", "excluded", 3), becomes(4)},
      {"IFP_AWB_DAYLIGHT_GAINS_1: 2000",
       setting("black_gain", "gain", 3),
       rises,
       {"CAM_AWB_MODE: 2"}},
      {"IFP_AWB_SPEED: 1", kelvin, rises, {.after = warm_light}},
      {"IFP_AWB_GAIN_LIMITS_1: 1100", variable("IFP_AWB_GAINS_0"), becomes(1100)},
      {"IFP_AWB_GAIN_LIMITS_2: 3000", variable("IFP_AWB_GAINS_1"), becomes(3000)},
      {"IFP_COLOR_MATRIX_0: 1500", red_of_red, becomes(1500)},
      {"IFP_COLOR_MATRIX_WARM_0: 1500", red_of_red, becomes(1500), {kTungsten}},
      {"IFP_COLOR_MATRIX_MIDDLE_0: 1500",
       red_of_red,
       becomes(1500),
       {"CAM_AWB_MODE: 2, CAM_AWB_COLOR_TEMPERATURE: 3950"}},
      {"IFP_COLOR_MATRIX_KELVINS: [0, 6500, 6500]", red_of_red, becomes(1638), {kTungsten}},
      {"UVC_HUE_CONTROL: 1000", setting("ccm", "matrix", 2), rises},
      {"UVC_SATURATION_CONTROL: 64", red_of_red, falls},
      {"IFP_COLOR_KILL_THRESHOLD: 0", setting("color_kill", "threshold"), becomes(64)},
      {"IFP_COLOR_KILL_SLOPE: 200", setting("color_kill", "slope"), becomes(200)},
      {"CAM_PGA_PGA_CONTROL.ENABLE: 0", setting("shading", "enable"), becomes(0)},
      {"IFP_LENS_FALLOFF: [0, 0, 0, 0]", setting("shading", "gains"), becomes(1024)},
      {"IFP_LENS_SHAPE_2: 200", setting("shading", "gains"), rises},
  };
}

std::vector<Effect> picture_effects() {
  const Observable shadow_knee = setting("gamma", "knees", 8);
  const Observable sharpening = setting("aperture", "gain");
  return {
      {"UVC_BRIGHTNESS_CONTROL: 110", brightness, rises},
      {"IFP_TONE_BRIGHTNESS: -256", brightness, falls},
      {"IFP_TONE_LOCAL_CONTRAST: 0", setting("altm", "strength"), falls},
      {"IFP_TONE_MAX_GAIN: 0", brightness, falls, {.before = light(0.01)}},
      {"IFP_TONE_SPEED: 1", brightness, falls, {.after = write("IFP_TONE_BRIGHTNESS: 256")}},
      {"IFP_TONE_DULL_BOOST: 256",
       setting("altm", "strength"),
       falls,
       {.before = bare_wall_of_wide_range}},
      {"IFP_GAMMA_KNEES_8: 140", shadow_knee, becomes(140)},
      {"CAM_LL_GAMMA: 100", shadow_knee, becomes(16)},
      {"UVC_CONTRAST_CONTROL: 48", shadow_knee, falls},
      {"CAM_LL_CONTRAST_GRADIENT_BRIGHT: 16", shadow_knee, rises},
      {"IFP_DEFECT_CONTROL.MARKED: 0", setting("defect", "mend_marked"), becomes(0)},
      {"IFP_DEFECT_CONTROL.DETECTED: 0", setting("defect", "mend_detected"), becomes(0)},
      {"IFP_NOISE_STRENGTH: 128", setting("adacd", "reach", 20), falls},
      {"IFP_SENSOR_NOISE_0: 300", setting("adacd", "reach", 20), rises},
      {"IFP_SENSOR_NOISE_1: 3000", setting("adacd", "reach"), rises},
      {"IFP_DEMOSAIC_THRESHOLD: 500", setting("demosaic", "edge_threshold"), becomes(500)},
      {"IFP_APERTURE_THRESHOLD: 500", setting("aperture", "threshold"), becomes(500)},
      {"IFP_APERTURE_GAIN: 40", sharpening, becomes(40)},
      {"UVC_SHARPNESS_CONTROL: 7", sharpening, becomes(24)},
      {"IFP_LUMA_FILTER: 2", setting("yuv_filter", "luma"), becomes(2)},
      {"IFP_CHROMA_FILTER: 0", setting("yuv_filter", "chroma"), becomes(0)},
      {kLowLight, sharpening, becomes(3)},
      {"IFP_CONTRAST_GRADIENT_DARK: 64", shadow_knee, falls, {kLowLight}},
      {"IFP_LOW_LIGHT_NOISE: 1024", setting("adacd", "reach"), rises, {kLowLight}},
      {"IFP_LOW_LIGHT_SHARPNESS: 128", sharpening, becomes(6), {kLowLight}},
      {"IFP_LOW_LIGHT_SATURATION: 0", setting("ccm", "matrix"), falls, {kLowLight}},
      {"IFP_FADE_LEVELS: [30000, 20000]", setting("gamma", "knees", 32), becomes(0)},
      {"IFP_NIGHT_LEVELS: [30000, 20000]", setting("ccm", "matrix"), becomes(256), {.frames = 10}},
  };
}

std::vector<Effect> output_effects() {
  const auto port = [](std::string_view name) { return setting("formatter", name); };
  const std::string zoomed = std::string(kSmallOutput) + ", IFP_ZOOM: 512";
  return {
      {"CAM_MODE_SELECT: 2", setting("pattern", "select"), becomes(2)},
      {"CAM_MODE_TEST_PATTERN_SELECT: 9", setting("pattern", "select"), becomes(9), {kFlatField}},
      {"CAM_MODE_TEST_PATTERN_RED: 70000",
       setting("pattern", "flat", 0),
       becomes(70000),
       {kFlatField}},
      {"CAM_MODE_TEST_PATTERN_GREEN: 70000",
       setting("pattern", "flat", 1),
       becomes(70000),
       {kFlatField}},
      {"CAM_MODE_TEST_PATTERN_BLUE: 70000",
       setting("pattern", "flat", 2),
       becomes(70000),
       {kFlatField}},
      {"CAM_CROP_WINDOW_XOFFSET: 5", setting("crop", "left"), becomes(5), {kSmallCrop}},
      {"CAM_CROP_WINDOW_YOFFSET: 7", setting("crop", "top"), becomes(7), {kSmallCrop}},
      {"CAM_CROP_WINDOW_WIDTH: 40", setting("crop", "width"), becomes(40), {kSmallCrop}},
      {"CAM_CROP_WINDOW_HEIGHT: 30", setting("crop", "height"), becomes(30), {kSmallCrop}},
      {"IFP_ZOOM: 512", setting("crop", "width"), becomes(32), {kSmallOutput}},
      {"IFP_PAN_0: 4", setting("crop", "left"), becomes(20), {zoomed}},
      {"IFP_PAN_1: -4", setting("crop", "top"), becomes(8), {zoomed}},
      {"CAM_OUTPUT_WIDTH: 32", frame_width, becomes(32)},
      {"CAM_OUTPUT_HEIGHT: 24", frame_height, becomes(24)},
      {"CAM_FRAME_SCAN_CONTROL.PROGRESSIVE: 0", port("framing"), becomes(k525Framing)},
      {"CAM_FRAME_SCAN_CONTROL.STANDARD: 1",
       port("framing"),
       becomes(k625Framing),
       {"CAM_FRAME_SCAN_CONTROL.PROGRESSIVE: 0"}},
      {"CAM_SYSCTL_PLL_DIVIDER_M_N_1_CLK: 3", port("bus_bits"), becomes(8)},
      {"CAM_SYSCTL_PLL_DIVIDER_P_1_CLK: 0x10",
       port("bus_bits"),
       becomes(16),
       {"CAM_SYSCTL_PLL_DIVIDER_M_N_1_CLK: 3"}},
      {"CAM_OUTPUT_FORMAT_YUV.LIMITED: 0", setting("csc", "full_range"), becomes(1)},
      {"CAM_OUTPUT_FORMAT_YUV.BT601: 0", setting("csc", "bt709"), becomes(1)},
      {"CAM_OUTPUT_FORMAT_YUV.SWAP_RED_BLUE: 1", port("swap_colors"), becomes(1)},
      {"CAM_OUTPUT_FORMAT_YUV.MONO_ENABLE: 1", port("mono"), becomes(1)},
      {"CAM_PORT_PARALLEL_CONTROL.ENABLE: 0", port("enable"), becomes(0)},
      {"CAM_PORT_PARALLEL_CONTROL.PIXCLK_GATE: 1", port("gate_clock"), becomes(1)},
      {"CAM_PORT_PARALLEL_CONTROL.PIXCLK_INVERT: 1", port("invert_clock"), becomes(1)},
      {"CAM_PORT_PARALLEL_CONTROL.SWAP_BYTES: 1", port("swap_bytes"), becomes(1)},
      {"CAM_PORT_PARALLEL_CONTROL.MSB_ALIGN: 0", port("msb_align"), becomes(0)},
      {"IFP_OUTPUT_FORMAT: 2", port("pixels"), becomes(kRgb565Pixels)},
      {"IFP_OUTPUT_BUS: 10", port("bus_bits"), becomes(10)},
      {"IFP_OUTPUT_SYNC: 1", port("framing"), becomes(kCodesFraming)},
  };
}

std::vector<Effect> host_effects() {
  std::vector<Effect> effects = {
      {"CMD_HANDLER_PARAMS_POOL_0: 0x4000", state, becomes(static_cast<int>(State::kSuspended))},
      // These are no errors. Once cleared, they must not come back.
      {"IFP_FAULTS.RESET: 0", variable("IFP_FAULTS"), becomes(0), {.acts = "frame"}},
      {"IFP_FAULTS.STOPPED: 0",
       variable("IFP_FAULTS.STOPPED"),
       becomes(0),
       {.before = suspend_and_resume, .acts = "frame"}},
      {"IFP_FAULTS.RESTARTED: 0",
       variable("IFP_FAULTS.RESTARTED"),
       becomes(0),
       {.before = restart_mirrored, .acts = "frame"}},
      {"IFP_FAULTS.OUTPUT_MISSED: 0",
       variable("IFP_FAULTS.OUTPUT_MISSED"),
       becomes(0),
       {.settings = "IFP_OUTPUT_SYNC: 2", .acts = "frame"}},
  };
  for (const std::string error :
       {"SHORT_LINE", "LONG_LINE", "SHORT_FRAME", "LONG_FRAME", "STRAY_LINE", "LINE_BLANKING",
        "FRAME_BLANKING", "STALL", "LINE_PERIOD", "NO_FRAMES", "SENSOR_NACK"}) {
    effects.push_back({"IFP_FAULTS." + error + ": 0",
                       error_pin,
                       becomes(0),
                       {.settings = "IFP_FAULTS." + error + ": 1", .frames = 1, .acts = "frame"}});
  }
  return effects;
}

std::vector<Effect> ap0100_effects() {
  const auto given = [](const char* settings) {
    const auto show = [](NamedCamera& camera) {
      EXPECT_EQ(camera.host.command(Command::kLoadBuffer, cli::Bytes{0, 1, 0, 0, 1}), Result::kOk);
    };
    return Circumstances{.settings = settings, .before = show, .id = ChipId::kAp0100};
  };
  constexpr const char* kHispi = "IFP_SENSOR_LINK: 1";
  constexpr const char* kNtsc = "CAM_FRAME_SCAN_CONTROL: 0";
  return {
      {"IFP_SENSOR_LINK.HISPI: 1", setting("hispi", "enable"), becomes(1), given("")},
      {"IFP_SENSOR_LINK.STREAMING: 1", sensor(kHispiControl), becomes(0x8404), given(kHispi)},
      {"IFP_SENSOR_LINK.WIDE: 1", sensor(kHdrCompanding), becomes(3), given(kHispi)},
      {"IFP_SENSOR_LINK.NO_CHECKSUM: 1", setting("hispi", "checksum"), becomes(0), given(kHispi)},
      {"IFP_COMPOSITE.DISABLE: 1", setting("formatter", "composite"), becomes(0), given(kNtsc)},
      {"IFP_COMPOSITE.NO_SET_UP: 1", setting("formatter", "set_up"), becomes(0), given(kNtsc)},
      {"IFP_WARP.ENABLE: 1", setting("warp", "enable"), becomes(1), given("")},
      {"IFP_WARP.INDEX: 1", setting("warp", "lead"), becomes(5), given("IFP_WARP: 0x8000")},
      {"IFP_OVERLAY_X_1: -3", setting("overlay", "left", 1), becomes(7), given("")},
      {"IFP_OVERLAY_Y_1: 4", setting("overlay", "top", 1), becomes(24), given("")},
      {"IFP_OVERLAY_FADE_1: 128", setting("overlay", "opacity", 1), becomes(128), given("")},
      {"IFP_OVERLAY_BLINK_1: 10", setting("overlay", "opacity", 1), becomes(0), given("")}};
}

constexpr Group kGroups[] = {{"Sensor", sensor_effects}, {"Exposure", exposure_effects},
                             {"Color", color_effects},   {"Picture", picture_effects},
                             {"Output", output_effects}, {"Host", host_effects},
                             {"Ap0100", ap0100_effects}};

class WritableVariables : public testing::TestWithParam<Group> {};
INSTANTIATE_TEST_SUITE_P(, WritableVariables, testing::ValuesIn(kGroups),
                         testing::PrintToStringParamName());

TEST_P(WritableVariables, ActAsAndWhenTheManualSays) {
  for (const Effect& effect : GetParam().effects()) expect_effect(effect);
}

// Only the Change-Config that ends start-up reads it.
constexpr const char* kFallbackPattern = "IFP_FALLBACK_PATTERN";

TEST(VariableEffects, TheFallbackPatternStandsInForTheSensorAtStartUp) {
  for (const int pattern : {0, 9}) {
    const auto chip = tb::make_model_chip(
        {.built_in_image = image_of(std::string("{start: stream, settings: {") + kFallbackPattern +
                                    ": " + std::to_string(pattern) + "}}")});
    EXPECT_EQ(tb::Host(*chip).state(), pattern != 0 ? State::kStreaming : State::kIdle);
    EXPECT_EQ(chip->settings().pattern.select, pattern);
  }
}

TEST(VariableEffects, EachWritableVariableAndFieldHasAnEntry) {
  std::set<std::string> missing =
      names_that_act({"now", "frame", "refresh", "config", "command", "shared"});
  EXPECT_EQ(missing.erase(kFallbackPattern), 1);
  for (const Group& group : kGroups) {
    for (const Effect& effect : group.effects()) missing.erase(effect.bits().listed_as);
  }
  EXPECT_THAT(missing, testing::IsEmpty());
}

TEST(VariableEffects, AnIgnoredOneIsKeptAndChangesNothing) {
  const std::set<std::string> names = names_that_act({"ignored"});
  ASSERT_FALSE(names.empty());
  for (const std::string& name : names) {
    SCOPED_TRACE(name);
    const DescribedVariable& variable = *NamedBits(name).variable;
    std::vector<uint8_t> inverse = variable.after_reset;
    for (uint8_t& byte : inverse) byte = ~byte;

    Twins twins({});
    twins.changed.chip->write(variable.address, inverse);
    twins.usual.chip->write(variable.address, variable.after_reset);
    for (const auto& [occasion, action] : kOccasions) {
      twins.both(action);
      twins.both([](NamedCamera& camera) { camera.run(4); });
      twins.expect_alike(occasion);
    }
    twins.both(restart_mirrored);
    twins.expect_alike("a restart");
    EXPECT_EQ(twins.changed.chip->read(variable.address, inverse.size()), inverse);
  }
}

}  // namespace
}  // namespace ifp::test
