#include <bit>

#include "model/firmware/known_sensors.h"
#include "tests/bench/image_files.h"

namespace ifp::test {
namespace {

using testing::HasSubstr;

class ImageBuild : public ImageFiles {
 protected:
  cli::Bytes body(const std::string& yaml) const {
    return cli::read_records(yaml_file(yaml)).at(0).body;
  }
  std::string steps(const std::string& yaml) const { return hex_of(body("settings: " + yaml)); }

  // As the firmware reads it.
  SensorDescription sensor(const std::string& members) const {
    const cli::Bytes bytes = body("sensors: [{" + members + "}]");
    auto words = std::bit_cast<std::array<uint16_t, kSensorDescriptionWords>>(SensorDescription{});
    for (size_t n = 0; n < bytes.size(); n += 2) words.at(n / 2) = bytes[n] << 8 | bytes[n + 1];
    return std::bit_cast<SensorDescription>(words);
  }

  void expect_refused(std::initializer_list<std::pair<std::string, std::string>> cases) const {
    for (const auto& [yaml, message] : cases) {
      EXPECT_THAT(error_of(yaml_file(yaml), cli::build_image), HasSubstr(message)) << yaml;
    }
  }
};

TEST_F(ImageBuild, JoinsOnlyWritesThatCarryOn) {
  EXPECT_EQ(
      steps("{cam_mode_select: 2, CAM_MODE_SYNC_TYPE: 3, write: {address: 0xC88E, bytes: 1}}"),
      "01c88c03020301");
  EXPECT_EQ(steps("{CAM_MODE_SYNC_TYPE: 3, CAM_MODE_SELECT: 2}"), "01c88d010301c88c0102");
  EXPECT_EQ(steps("{CAM_MODE_SELECT: 2, delay: 1, CAM_MODE_SYNC_TYPE: 3}"),
            "01c88c01020400010001c88d0103");
}

TEST_F(ImageBuild, SplitsWhatIsTooLongForOneStep) {
  EXPECT_EQ(steps("{write: {address: 0xE400, bytes: [" + repeated("7, ", 64) + "8]}}"),
            "01e40040" + repeated("07", 64) + "01e4400108");
  EXPECT_EQ(steps("{sensor: {0x3086: [" + repeated("0x1234, ", 32) + "5]}}"),
            "05308640" + repeated("1234", 32) + "053086020005");
  EXPECT_EQ(steps("{update: {address: 0xE400, mask: [" + repeated("3, ", 32) + "12], value: [" +
                  repeated("1, ", 32) + "4]}}"),
            "02e40040" + repeated("03", 32) + repeated("01", 32) + "02e420020c04");
}

TEST_F(ImageBuild, NeverSplitsAVariable) {
  EXPECT_EQ(steps("{write: {address: 0xC851, bytes: [" + repeated("0, ", 63) +
                  "]}, CAM_MODE_TEST_PATTERN_RED: 0x12345}"),
            "01c8513f" + repeated("00", 63) + "01c8900400012345");
}

TEST_F(ImageBuild, AFieldTouchesOnlyItsOwnBytes) {
  EXPECT_EQ(steps("{cam_output_format_yuv.bt601: 1}"), "02ca95020808");
  EXPECT_EQ(steps("{CAM_PORT_PARALLEL_CONTROL.MSB_ALIGN: 0}"), "02ca9c020400");
}

TEST_F(ImageBuild, ASmallEepromHoldsAWholeCamera) {
  EXPECT_LE(build(R"(
settings:
  CAM_SENSOR_CFG_Y_ADDR_START: 8
  CAM_SENSOR_CFG_X_ADDR_START: 2
  CAM_SENSOR_CFG_Y_ADDR_END: 967
  CAM_SENSOR_CFG_X_ADDR_END: 1281
  CAM_SENSOR_CFG_PIXCLK: 74250000
  CAM_SENSOR_CFG_FRAME_LENGTH_LINES: 1000
  CAM_SENSOR_CONTROL_READ_MODE: 3
  CAM_CROP_WINDOW_HEIGHT: 960
  CAM_OUTPUT_HEIGHT: 960
  CAM_AET_FLICKER_FREQ_HZ: 50
sequences: {20: {UVC_SATURATION_CONTROL: 0}}
events: {night: 20}
start: stream
)")
                .size(),
            128);
}

TEST_F(ImageBuild, FindsAPatchBesideTheDescription) {
  std::filesystem::copy(IFP_EXAMPLE_PATCH, folder / "light.bin");
  const cli::Bytes bytes = body("patches: {1: light.bin}");
  EXPECT_EQ(std::string(bytes.begin(), bytes.end()), load(IFP_EXAMPLE_PATCH));
}

TEST_F(ImageBuild, ASensorStartsFromAKnownOneOrTheDefaults) {
  const SensorDescription like = sensor("id: 7, exposures: 1, like: AR0140");
  EXPECT_EQ(like.id, 7);
  EXPECT_EQ(like.exposures, 1);
  EXPECT_EQ(like.array_height, kAr0140.array_height);
  EXPECT_EQ(like.start_up[1].address, kAr0140.start_up[1].address);
  EXPECT_EQ(hex_of(body("sensors: [{id: 7}]")), "0007");

  const SensorDescription own = sensor(
      "id: 7, gains: [[256, 1, 2], {factor: 300, values: [3]}], start_up: [],"
      "thermometer_start: {address: 5, value: 6}");
  EXPECT_THAT(own.gains[0].values, testing::ElementsAre(1, 2));
  EXPECT_THAT(own.gains[1].values, testing::ElementsAre(3, 0));
  EXPECT_EQ(own.gains[2].factor, 0);
  EXPECT_EQ(own.start_up[0].address, 0);
  EXPECT_EQ(own.thermometer_start.value, 6);
}

TEST_F(ImageBuild, RefusesWhatIsUnknownOrRepeated) {
  expect_refused({
      {"# nothing\n", "describes nothing"},
      {"OIFP\1", "is an image"},
      {"- 1", "needs a mapping"},
      {"start: host\n---\nstart: stream", "line 3: a second document"},
      {"start: host\nsetings: {}", "line 2: an image has no key 'setings'; did you mean settings?"},
      {"start: host\nStart: stream", "line 2: 'Start' is given twice"},
      {"start: steam", "did you mean stream?"},
      {"sequences: {16: [], 0x10: []}", "given twice"},
      {"sequences: {65535: []}", "from 0 to 65534"},
      {"sequences:\n  20:\n  21: []", "line 2: 20 needs a mapping"},
      {"events: {night: 1, 7: 2}", "this event is given twice"},
      {"events: {nihgt: 1}", "did you mean night?"},
      {"events: {10: 1}", "from 1 to 9"},
      {"sensor_tables: {any: [], 0xFFFF: []}", "given twice"},
      {"sensors: [{like: ar0132}, {like: mt9m034}]", "given twice"},
  });
}

TEST_F(ImageBuild, RefusesStepsThatCannotWork) {
  expect_refused({
      {"settings:\n  - delay: 1\n  - dely: 1", "line 3: no step or variable is called 'dely'"},
      {"settings: {dely: 1}", "did you mean delay?"},
      {"settings: {cam_mode_selct: 1}", "did you mean CAM_MODE_SELECT?"},
      {"settings: {delay: 1, delay: 2}", "given twice"},
      {"settings:\n  delay:\n\n\nstart: host", "line 2: delay has no value"},
      {"settings: {delay: 65536}", "from 0 to 65535"},
      {"settings: {RESET_AND_MISC_CONTROL: 1}", "hardware register at 0x001A"},
      {"settings: {MCU_BOOT_OPTIONS.SPI_CONFIG_DISABLE: 1}", "hardware register"},
      {"settings: {write: {address: 0x7FFF, bytes: [1, 2]}}", "hardware register"},
      {"settings: {write: {address: 0xFFFF, bytes: [1, 2]}}", "runs past 0xFFFF"},
      {"settings: {write: {address: 0xC800, bytes: []}}", "has no bytes"},
      {"settings: {write: {address: 0xC800}}", "lacks 'bytes'"},
      {"settings: {IFP_SETTLED.TONE: 1}", "written by the chip"},
      {"settings: {CAM_AET_AEMODE.INDOR: 1}", "did you mean INDOOR?"},
      {"settings: {CAM_AET_AEMODE.EXPOSURE_MODE: 8}", "from 0 to 7"},
      {"settings: {CAM_MODE_SELECT.X: 1}", "has no field 'X'"},
      {"settings: {update: {address: 0xC800, mask: [1], value: [1, 0]}}", "differ in length"},
      {"settings: {sensor_update: {register: 1, mask: 4, value: 1}}", "outside the mask"},
      {"settings: {command: {code: 0x0100}}", "is not a command"},
      {"settings: {command: {code: 0x8100, parameters: [" + repeated("0, ", 25) + "]}}",
       "at most 24"},
      {"sensor_tables: {any: {command: refresh}}", "a sensor table cannot hold 'command'"},
  });
}

TEST_F(ImageBuild, RefusesReferencesToNothing) {
  EXPECT_NO_THROW(build("{settings: [invoke: 13, invoke: 14], sequences: {14: []}}"));
  expect_refused({
      {"settings:\n  invoke: 14", "line 2: neither the image nor the chip has a sequence 14"},
      {"events: {day: 20}", "sequence 20"},
      {"pins: [{gpio1: 1, sequence: 20}]", "sequence 20"},
      {"sequences: {1: {load_patch: 1}}", "no patch 1"},
  });
}

TEST_F(ImageBuild, TakesEightDistinctPinAssociations) {
  std::string eight = "pins:";
  for (int n = 0; n < 8; ++n) {
    eight += fmt::format("\n- {{gpio1: {}, gpio2: {}, gpio5: {}, sequence: 1}}", n % 2, n / 2 % 2,
                         n / 4);
  }
  EXPECT_EQ(hex_of(cli::read_records(yaml_file(eight)).at(5).body), "2622");
  expect_refused({
      {eight + "\n- {gpio3: 1, sequence: 1}", "line 10: there are too many"},
      {"pins: [{gpio1: 1, sequence: 1}, {gpio1: 1, sequence: 2}]", "given twice"},
      {"pins: [{gpio0: 1, sequence: 1}]", "no key 'gpio0'"},
      {"pins: [{sequence: 1}]", "no pin"},
  });
}

TEST_F(ImageBuild, RefusesBadPatches) {
  expect_refused({
      {"patches: {1: absent.bin}", "absent.bin: no such file"},
      {"patches: {1: image.yaml}", "not an OpenIFP patch"},
      {"patches: {1: {hex: '49465050 02000000 67800000'}}", "version 2"},
      {"patches: {1: {hex: '49465050 01000000'}}", "no code"},
      {"patches: {1: {hex: '49465050 01000000" + repeated("00", 4089) + "'}}", "4097 bytes"},
      {"patches: {1: {hex: '494'}}", "byte 1 is '4'"},
      {"patches: {1: {hex: '49zz'}}", "byte 1 is 'zz'"},
  });
}

TEST_F(ImageBuild, RefusesSensorsThatMakeNoSense) {
  expect_refused({
      {"sensors: [{exposures: 1}]", "no ID"},
      {"sensors:\n- id: 1\n  exposures: 4", "line 3: the chip cannot use"},
      {"sensors: [{id: 1, exposure: 1}]", "did you mean exposures?"},
      {"sensors: [{like: ar0133}]", "did you mean ar0132?"},
      {"sensors: [{id: 1, bus_addresses: [0x20]}]", "give 2"},
      {"sensors: [{id: 1, bus_addresses: [0x21, 0x30]}]", "8-bit"},
      {"sensors: [{id: 1, active_left: 10}]", "outside the array"},
      {"sensors: [{id: 1, array_height: 800}]", "outside the array"},
      {"sensors: [{id: 1, gains: [[512, 0]]}]", "do not rise from 256"},
      {"sensors: [{id: 1, gains: [[256, 0], [256, 1]]}]", "do not rise"},
      {"sensors: [{id: 1, gains: [[256, 0], [0, 0], [512, 1]]}]", "do not rise"},
      {"sensors: [{id: 1, start_up: [" + repeated("[1, 2], ", 17) + "]}]", "from 0 to 16"},
  });
}

}  // namespace
}  // namespace ifp::test
