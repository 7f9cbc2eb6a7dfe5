// Each of the AS0260's own variables changes what it should, and no sooner than its `acts` says.

#include "model/common/output_format.h"
#include "tests/firmware/twins.h"

namespace ifp::test {
namespace {

using namespace tb::ar0132;

constexpr const char* kFlatField = "CAM_MODE_SELECT: 2, CAM_MODE_TEST_PATTERN_SELECT: 1";
constexpr const char* kSmallOutput = "CAM_OUTPUT_WIDTH: 32, CAM_OUTPUT_HEIGHT: 24";
constexpr const char* kJpeg = "CAM_OUTPUT_FORMAT.FORMAT: 3";
constexpr const char* kMipi = "CAM_PORT_OUTPUT_CONTROL.MIPI: 1";
constexpr const char* kTungsten = "CAM_AWB_AWBMODE: 0, CAM_AWB_COLOR_TEMPERATURE: 2500";
constexpr const char* kDaylight = "CAM_AWB_AWBMODE: 0, CAM_AWB_COLOR_TEMPERATURE: 6500";

std::string both(const std::string& some, const std::string& more) { return some + ", " + more; }

// The window's picture starts at the sensor's column 932 and row 520.
std::vector<Effect> window_effects() {
  const std::string small_crop =
      both(kSmallOutput, "CAM_CROP_WINDOW_WIDTH: 32, CAM_CROP_WINDOW_HEIGHT: 24");
  const std::string tilted = both(kSmallOutput, "CAM_SCALE_VERTICAL_TC_PERCENTAGE: 12800");
  const auto flat = [](int color) { return setting("pattern", "flat", color); };
  return {
      {"CAM_SENSOR_CFG_Y_ADDR_START: 546", sensor(kYStart), becomes(518)},
      {"CAM_SENSOR_CFG_X_ADDR_START: 958", sensor(kXStart), becomes(930)},
      {"CAM_SENSOR_CFG_Y_ADDR_END: 605", sensor(kYEnd), becomes(569)},
      {"CAM_SENSOR_CFG_X_ADDR_END: 1033", sensor(kXEnd), becomes(997)},
      {"CAM_SENSOR_CFG_PIXCLK: 27000000", pixel_clock, becomes(54'000'000)},
      {"CAM_SENSOR_CFG_FRAME_LENGTH_LINES: 800", sensor(kFrameLength), becomes(800)},
      {"CAM_SENSOR_CFG_LINE_LENGTH_PCK: 3000", sensor(kLineLength), rises},
      {"CAM_SENSOR_CONTROL_READ_MODE.HORZ_MIRROR_EN: 1", sensor(kReadMode), becomes(0x4000)},
      {"CAM_SENSOR_CONTROL_READ_MODE.VERT_FLIP_EN: 0", sensor(kReadMode), becomes(0x8000)},
      {"CAM_SENSOR_CONTROL_READ_MODE.SUBSAMPLING: 2",
       sensor(kRowStep),
       becomes(3),
       {"CAM_OUTPUT_WIDTH: 16, CAM_OUTPUT_HEIGHT: 16, CAM_CROP_WINDOW_WIDTH: 16, "
        "CAM_CROP_WINDOW_HEIGHT: 16"}},
      {"CAM_MODE_SELECT: 2", setting("pattern", "select"), becomes(2)},
      {"CAM_MODE_TEST_PATTERN_SELECT: 9",
       setting("formatter", "walking_ones"),
       becomes(1),
       {kFlatField}},
      {"CAM_MODE_TEST_PATTERN_RED: 100", flat(0), becomes(102'500), {kFlatField}},
      {"CAM_MODE_TEST_PATTERN_GREEN: 100", flat(1), becomes(102'500), {kFlatField}},
      {"CAM_MODE_TEST_PATTERN_BLUE: 100", flat(2), becomes(102'500), {kFlatField}},
      {"CAM_CROP_WINDOW_XOFFSET: 5", setting("crop", "left"), becomes(5), {small_crop}},
      {"CAM_CROP_WINDOW_YOFFSET: 7", setting("crop", "top"), becomes(7), {small_crop}},
      {"CAM_CROP_WINDOW_WIDTH: 40", setting("crop", "width"), becomes(40), {small_crop}},
      {"CAM_CROP_WINDOW_HEIGHT: 30", setting("crop", "height"), becomes(30), {small_crop}},
      {"CAM_SCALE_VERTICAL_TC_PERCENTAGE: -12800", setting("perspective", "slope"), falls},
      {"CAM_SCALE_VERTICAL_TC_MODE: 1", setting("crop", "top"), becomes(6), {tilted}},
      {"CAM_SCALE_VERTICAL_TC_STRETCH_FACTOR: 512",
       setting("crop", "height"),
       becomes(32),
       {tilted}},
      {"CAM_OUTPUT_WIDTH: 32", frame_width, becomes(64)},
      {"CAM_OUTPUT_HEIGHT: 24", frame_height, becomes(24)},
  };
}

std::vector<Effect> port_effects() {
  const auto port = [](std::string_view name) { return setting("formatter", name); };
  const auto link = [](std::string_view name) { return setting("csi2", name); };
  return {
      {"CAM_OUTPUT_FORMAT.SWAP_RED_BLUE: 1", port("swap_colors"), becomes(1)},
      {"CAM_OUTPUT_FORMAT.SWAP_BYTES: 1", port("swap_bytes"), becomes(1)},
      {"OUTPUT_FORMAT_CONFIGURATION.SWAP_BYTES: 1", port("swap_bytes"), becomes(1)},
      {"CAM_OUTPUT_FORMAT.MONO_ENABLE: 1", port("mono"), becomes(1)},
      {"CAM_OUTPUT_FORMAT.MONO_ENABLE: 1", setting("effects", "effect"), becomes(kMono), {kJpeg}},
      {"CAM_OUTPUT_FORMAT.BT656_ENABLE: 1", port("framing"), becomes(kCodesFraming)},
      {kJpeg, port("compressed"), becomes(1)},
      {"CAM_OUTPUT_FORMAT.BAYER_FORMAT: 3",
       port("pixels"),
       becomes(kToneBayerPixels),
       {"CAM_OUTPUT_FORMAT.FORMAT: 2"}},
      {"CAM_OUTPUT_FORMAT.RGB_FORMAT: 3",
       port("pixels"),
       becomes(kRgbX444Pixels),
       {"CAM_OUTPUT_FORMAT.FORMAT: 1"}},
      {"CAM_OUTPUT_FORMAT_YUV.LIMITED: 1", setting("csc", "full_range"), becomes(0)},
      {"CAM_OUTPUT_FORMAT_YUV.BT601: 0", setting("csc", "bt709"), becomes(1)},
      {"IFP_PACKING: 1", frame_height, becomes(72)},
      {kMipi, link("enable"), becomes(1)},
      {"CAM_PORT_OUTPUT_CONTROL.TWO_LANES: 1", link("two_lanes"), becomes(1), {kMipi}},
      {"CAM_PORT_OUTPUT_CONTROL.CONTINUOUS_CLOCK: 0",
       link("continuous_clock"),
       becomes(0),
       {kMipi}},
      {"CAM_PORT_OUTPUT_CONTROL.PIXCLK_GATE: 1", port("gate_clock"), becomes(1)},
      {"IFP_PORT_CONTROL.PIXCLK_INVERT: 1", port("invert_clock"), becomes(1)},
      {"IFP_PORT_CONTROL.LINE_PACKETS: 1", link("numbering"), becomes(3), {kMipi}},
      {"IFP_PORT_CONTROL.NO_FRAME_NUMBERS: 1", link("numbering"), becomes(0), {kMipi}},
      {"IFP_PORT_CONTROL.CHANNEL: 2", link("data_id"), becomes(0x9E), {kMipi}},
  };
}

std::vector<Effect> jpeg_effects() {
  const auto jpeg = [](std::string_view name) { return setting("jpeg", name); };
  std::vector<Effect> effects = {
      {"JPEG_RESTART: 7", jpeg("restart_interval"), becomes(7)},
      {"IFP_JPEG_SAMPLING: 1", jpeg("sampling"), becomes(1)},
      {"IFP_JPEG_CONTROL.HEADER: 0", jpeg("header"), becomes(0)},
      {"IFP_JPEG_CONTROL.HUFFMAN_TABLES: 0", jpeg("huffman_tables"), becomes(0)},
      {"IFP_JPEG_CONTROL.SPOOF: 1", jpeg("spoof"), becomes(1)},
      {"IFP_JPEG_CONTROL.STATUS: 1", jpeg("status"), becomes(1)},
      {"IFP_JPEG_CONTROL.STATUS_MARKERS: 0", jpeg("status_markers"), becomes(0)},
      {"IFP_JPEG_CONTROL.STATUS_SIZE: 0", jpeg("status_size"), becomes(0)},
      {"IFP_JPEG_LINE_BYTES: 640", jpeg("line_bytes"), becomes(640)},
      {"IFP_JPEG_SPOOF_LINES: 30", jpeg("spoof_lines"), becomes(30)},
      {"IFP_JPEG_SCALE: 512", jpeg("steps"), becomes(32)},
      {"IFP_JPEG_TARGET_BYTES: 900", variable("IFP_JPEG_LENGTH"), falls},
      {"IFP_JPEG_TABLE_SELECT: 1", setting("jpeg", "steps", 127), becomes(8)},
      {"IFP_JPEG_FIRST_TABLES_0: 90", jpeg("steps"), becomes(45)},
      {"IFP_JPEG_SECOND_TABLES_0: 90", jpeg("steps"), becomes(45), {"IFP_JPEG_TABLE_SELECT: 1"}}};
  for (Effect& effect : effects) effect.given.settings = both(kJpeg, effect.given.settings);
  return effects;
}

std::vector<Effect> exposure_effects() {
  const char* zones = "CAM_STAT_AE_INITIAL_WINDOW_XEND: 7, CAM_STAT_AE_INITIAL_WINDOW_YEND: 5";
  const auto zone = [](std::string_view name) { return setting("statistics", name); };
  const char* slow = "CAM_AET_MIN_FRAME_RATE: 1920, IFP_AE_SLOW_GAIN: 128";
  return {
      {"AE_RULE_ALGO: 2", exposure, falls},
      {"AE_RULE_AE_WEIGHT_TABLE_4: 255", exposure, falls},
      {"AE_RULE_AE_ADAPTIVE_STRENGTH: 0", exposure, rises, {"AE_RULE_ALGO: 2"}},
      {"IFP_AE_MIDDLE_ONLY: 1", exposure, rises, {"IFP_AE_THRESHOLD: 0"}},
      {"CAM_AET_AEMODE.INDOOR: 1", sensor(kCoarseTime), rises, {.before = light(8)}},
      {"CAM_AET_AEMODE.DISCRETE_FRAME_RATE: 1",
       sensor(kFrameLength),
       becomes(2500),
       {.settings = slow, .before = light(0.03), .frames = 20}},
      {"CAM_AET_TARGET_AVERAGE_LUMA: 110", brightness, rises},
      {"CAM_AET_FLICKER_FREQ_HZ: 50", variable("IFP_FLICKER_HZ"), becomes(50)},
      {"CAM_AET_MAX_FRAME_RATE: 7680", sensor(kFrameLength), becomes(1250)},
      {"CAM_AET_MIN_FRAME_RATE: 7680",
       sensor(kFrameLength),
       becomes(1250),
       {.before = light(0.002), .frames = 20}},
      {"CAM_STAT_AE_INITIAL_WINDOW_XSTART: 4", zone("zones_left"), becomes(1), {zones}},
      {"CAM_STAT_AE_INITIAL_WINDOW_YSTART: 2", zone("zones_top"), becomes(1), {zones}},
      {"CAM_STAT_AE_INITIAL_WINDOW_XEND: 3", zone("zone_width"), becomes(1), {zones}},
      {"CAM_STAT_AE_INITIAL_WINDOW_YEND: 3", zone("zone_height"), becomes(2), {zones}},
      {"IFP_LUX_SCALE: 25600", variable("IFP_AMBIENT_LUX"), rises},
  };
}

std::vector<Effect> color_effects() {
  const Observable kelvin = variable("IFP_FRAME_KELVIN"), corner = setting("shading", "gains");
  const auto row = [](int color) { return setting("ccm", "matrix", 4 * color); };
  const auto edge = [](int side) { return setting("statistics", "included", side); };
  const char* clip = "CAM_STAT_AWB_CLIP_WINDOW_XEND: 63, CAM_STAT_AWB_CLIP_WINDOW_YEND: 47";
  // A mesh is refitted over as many frames as it has rows.
  const auto lit = [](int kelvin, const char* lenses = "") {
    return Circumstances{
        .settings =
            both(fmt::format("CAM_AWB_AWBMODE: 0, CAM_AWB_COLOR_TEMPERATURE: {}", kelvin), lenses),
        .before = [](NamedCamera& camera) { camera.run(20); },
        .frames = 20};
  };
  const char* warm = "IFP_WARM_LENS_FALLOFF: [1, 1, 1, 1]";
  const char* middle = "IFP_MIDDLE_LENS_FALLOFF: [1, 1, 1, 1]";
  return {
      {"CAM_AWB_AWBMODE.AUTO: 0",
       kelvin,
       rises,
       {.before = warm_light, .after = write("CAM_AWB_COLOR_TEMPERATURE_MIN: 6000")}},
      {"CAM_AWB_COLOR_TEMPERATURE: 3000",
       kelvin,
       becomes(3000),
       {.settings = kDaylight, .acts = "frame"}},
      {"CAM_AWB_COLOR_TEMPERATURE_MIN: 3000", kelvin, becomes(3000), {kTungsten}},
      {"CAM_AWB_COLOR_TEMPERATURE_MAX: 5000", kelvin, becomes(5000), {kDaylight}},
      {"CAM_AWB_K_R_L: 64", row(0), falls, {kTungsten}},
      {"CAM_AWB_K_G_L: 64", row(1), falls, {kTungsten}},
      {"CAM_AWB_K_B_L: 64", row(2), falls, {kTungsten}},
      {"CAM_AWB_K_R_R: 64", row(0), falls, {kDaylight}},
      {"CAM_AWB_K_G_R: 64", row(1), falls, {kDaylight}},
      {"CAM_AWB_K_B_R: 64", row(2), falls, {kDaylight}},
      {"CAM_STAT_AWB_CLIP_WINDOW_XSTART: 8", edge(0), becomes(2), {clip}},
      {"CAM_STAT_AWB_CLIP_WINDOW_YSTART: 8", edge(1), becomes(4), {clip}},
      {"CAM_STAT_AWB_CLIP_WINDOW_XEND: 31", edge(2), becomes(8), {clip}},
      {"CAM_STAT_AWB_CLIP_WINDOW_YEND: 31", edge(3), becomes(16), {clip}},
      {"CAM_HUE_ANGLE: -22", setting("effects", "sine"), becomes(-1534)},
      {"CAM_SFX_CONTROL: 5", setting("effects", "effect"), becomes(kSolarColors)},
      {"CAM_SFX_SOLARIZATION_THRESH: 255", setting("effects", "threshold"), becomes(1023)},
      {"CAM_SFX_SEPIA_CR: 0x81", setting("effects", "sepia_cr"), becomes(508)},
      {"CAM_SFX_SEPIA_CB: 1", setting("effects", "sepia_cb"), becomes(516)},
      {"CAM_PGA_PGA_CONTROL.ENABLE: 0", setting("shading", "enable"), becomes(0)},
      {warm, corner, falls, lit(2800)},
      {middle, corner, falls, lit(4000)},
      {"IFP_WARM_LENS_SHAPE_2: 200", corner, rises, lit(2800, warm)},
      {"IFP_MIDDLE_LENS_SHAPE_2: 200", corner, rises, lit(4000, middle)},
      {"CAM_PGA_L_CONFIG_COLOUR_TEMP: 1500", corner, rises, lit(2800, warm)},
      {"CAM_PGA_M_CONFIG_COLOUR_TEMP: 3000", corner, rises, lit(4000, middle)},
      {"CAM_PGA_R_CONFIG_COLOUR_TEMP: 5000", corner, rises, lit(5000, middle)},
  };
}

std::vector<Effect> gamma_effects() {
  const Observable shadows = setting("gamma", "knees", 8), white = setting("gamma", "knees", 32);
  const char* bright = "LL_GAMMA_SELECT: 1";
  const char* dark = "LL_GAMMA_SELECT: 2";
  const char* steep_in_the_dark = "CAM_LL_STOP_CONTRAST_GRADIENT: 64";
  const char* fading = "LL_MODE: 8, CAM_LL_START_FADE_TO_BLACK_LUMA: 60000";
  return {
      {"LL_MODE.FADE_TO_BLACK: 1", white, falls, {"CAM_LL_START_FADE_TO_BLACK_LUMA: 60000"}},
      {"CAM_LL_START_FADE_TO_BLACK_LUMA: 41", white, becomes(1023), {fading}},
      {"CAM_LL_STOP_FADE_TO_BLACK_LUMA: 59000", white, becomes(0), {fading}},
      {dark, shadows, falls, {both(bright, steep_in_the_dark)}},
      {"LL_GAMMA_CONTRAST_CURVE_18: 128",
       white,
       becomes(514),
       {.settings = both(bright, "CAM_LL_LLMODE: 0"), .acts = "frame"}},
      {"LL_GAMMA_NRCURVE_18: 128",
       white,
       becomes(514),
       {.settings = both(dark, "CAM_LL_LLMODE: 0"), .acts = "frame"}},
      {"CAM_LL_LLMODE.CONTRAST_CURVE: 1",
       shadows,
       falls,
       {both(bright, "CAM_LL_LLMODE: 0, CAM_LL_GAMMA: 100")}},
      {"CAM_LL_LLMODE.NRCURVE: 1",
       shadows,
       falls,
       {both(dark, "CAM_LL_LLMODE: 0, CAM_LL_GAMMA: 100")}},
      {"CAM_LL_START_CONTRAST_BM: 60000", shadows, rises, {steep_in_the_dark, light(0.01)}},
      {"CAM_LL_STOP_CONTRAST_BM: 60000", shadows, rises, {steep_in_the_dark, light(0.01)}},
      {"CAM_LL_GAMMA: 100", shadows, becomes(16)},
      {"CAM_LL_START_CONTRAST_GRADIENT: 64", shadows, falls, {bright}},
      {steep_in_the_dark, shadows, falls, {dark}},
      {"CAM_LL_START_CONTRAST_LUMA_PERCENTAGE: 20",
       shadows,
       rises,
       {both(bright, "CAM_LL_START_CONTRAST_GRADIENT: 64")}},
      {"CAM_LL_STOP_CONTRAST_LUMA_PERCENTAGE: 90", shadows, falls, {both(dark, steep_in_the_dark)}},
  };
}

constexpr Group kGroups[] = {{"Window", window_effects}, {"Port", port_effects},
                             {"Jpeg", jpeg_effects},     {"Exposure", exposure_effects},
                             {"Color", color_effects},   {"Gamma", gamma_effects}};

std::vector<Effect> effects_of(const Group& group) {
  std::vector<Effect> effects = group.effects();
  for (Effect& effect : effects) effect.given.id = ChipId::kAs0260;
  return effects;
}

class As0260Variables : public testing::TestWithParam<Group> {};
INSTANTIATE_TEST_SUITE_P(, As0260Variables, testing::ValuesIn(kGroups),
                         testing::PrintToStringParamName());

TEST_P(As0260Variables, ActAsAndWhenTheManualSays) {
  for (const Effect& effect : effects_of(GetParam())) expect_effect(effect);
}

TEST(As0260VariableList, EachWritableVariableAndFieldHasAnEntry) {
  std::set<std::string> missing =
      names_that_act({"frame", "refresh", "config", "shared"}, ChipId::kAs0260);
  for (const Group& group : kGroups) {
    for (const Effect& effect : effects_of(group)) missing.erase(effect.bits().listed_as);
  }
  // As0260Uvc, As0260Sensing, As0260Chain and As0260States have these.
  for (const char* start : {"UVC_", "IFP_STANDBY_SENSING", "IFP_PRESENCE", "CHAIN_CONTROL",
                            "AUTOSYNC_MODE", "RESET_REGISTER"})
    EXPECT_GT(std::erase_if(missing, [&](const auto& name) { return name.starts_with(start); }), 0);
  EXPECT_THAT(missing, testing::IsEmpty());
}

TEST(As0260VariableList, EachStartsAtItsDefault) {
  const auto chip = tb::make_model_chip({.auto_config = false, .id = ChipId::kAs0260});
  tb::Host(*chip, ChipId::kAs0260).state();
  for (const DescribedVariable& variable : as0260_variables()) {
    if (variable.acts == "status") continue;
    EXPECT_EQ(chip->read(variable.address, variable.after_reset.size()), variable.after_reset)
        << variable.name;
  }
}

TEST(As0260VariableList, ChangeConfigNamesTheOneThatItRefuses) {
  const std::pair<const char*, const char*> cases[] = {
      {"CAM_MODE_SELECT: 1", ""},
      {"CAM_MODE_TEST_PATTERN_SELECT: 2", kFlatField},
      {"CAM_SENSOR_CFG_X_ADDR_START: 961", ""},
      {"CAM_SENSOR_CFG_Y_ADDR_START: 20", ""},
      {"CAM_SENSOR_CFG_X_ADDR_END: 3001", ""},
      {"CAM_SENSOR_CFG_Y_ADDR_END: 560", ""},
      {"CAM_SENSOR_CONTROL_READ_MODE: 0x30", ""},
      {"CAM_SENSOR_CFG_PIXCLK: 100", ""},
      {"CAM_SENSOR_CFG_FRAME_LENGTH_LINES: 200", ""},
      {"CAM_CROP_WINDOW_WIDTH: 66", ""},
      {"CAM_CROP_WINDOW_YOFFSET: 1", ""},
      {"CAM_OUTPUT_WIDTH: 33", ""},
      {"CAM_OUTPUT_WIDTH: 14", kJpeg},
      {"CAM_OUTPUT_HEIGHT: 7", kJpeg},
      {"CAM_OUTPUT_HEIGHT: 47", "IFP_PACKING: 1"},
      {"CAM_SCALE_VERTICAL_TC_PERCENTAGE: 12801", ""},
      {"CAM_OUTPUT_FORMAT: 0x0600", ""},
      {"CAM_OUTPUT_FORMAT: 0x0008", kMipi},
      {"CAM_PORT_OUTPUT_CONTROL: 1",
       "CAM_SENSOR_CFG_LINE_LENGTH_PCK: 300, CAM_SENSOR_CFG_FRAME_LENGTH_LINES: 5000"},
      {"CAM_AET_FLICKER_FREQ_HZ: 55", ""},
      {"IFP_PACKING: 3", ""},
      {"IFP_JPEG_SAMPLING: 3", kJpeg},
      {"IFP_JPEG_LINE_BYTES: 33", kJpeg},
      {"IFP_JPEG_SPOOF_LINES: 4096", kJpeg}};
  for (const auto& [wrong, given] : cases) {
    SCOPED_TRACE(wrong);
    As0260Camera camera(given);
    camera.write(wrong);
    EXPECT_NE(camera.host.change_config(), Result::kOk);
    EXPECT_EQ(camera.host.refused_variable(),
              (Effect{wrong, {}, {}, {.id = ChipId::kAs0260}}.bits().address));
    EXPECT_EQ(camera.host.state(), State::kStreaming);
  }
}

}  // namespace
}  // namespace ifp::test
