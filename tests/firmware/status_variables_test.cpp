// Each variable that the chip writes takes a live value: one that is true, and not its default.

#include <gmock/gmock.h>

#include "tests/firmware/named_camera.h"
#include "tests/support/images.h"

namespace ifp::test {
namespace {

using testing::Matcher;
using Readings = std::vector<std::pair<std::string, Matcher<int64_t>>>;

Matcher<int64_t> within(double margin, double value) {
  return testing::AllOf(testing::Ge(std::llround(value - margin)),
                        testing::Le(std::llround(value + margin)));
}

template <typename Code>
int64_t number(Code code) {
  return static_cast<int64_t>(code);
}

// Each of these brings a camera somewhere, and returns what its variables must then say.

Readings streaming(NamedCamera& camera) {
  camera.sensor.set_light(0.05);
  camera.write("CAM_AET_FLICKER_FREQ_HZ: 50");
  const tb::CapturedFrame frame = camera.settle();
  const tb::ar0132::Capture& truth = camera.sensor.capture();
  const double gain = truth.gains.analog * camera.chip->settings().black_gain.gain[1] / 1024;
  const double digital_stops = std::log2(gain / truth.gains.analog);
  return {{"MON_FRAME_COUNT", camera.chip->frames()},
          {"IFP_FRAME_CRC", frame.crc},
          {"IFP_SETTLED.EXPOSURE", 1},
          {"IFP_SETTLED.WHITE_BALANCE", 1},
          {"IFP_SETTLED.TONE", 1},
          {"IFP_SETTLED.ALL", 7},
          {"IFP_SENSOR_ADDRESS", 0x20},
          {"IFP_SENSOR_ID", 0x2400},
          {"IFP_CONDITIONS.HDR", 1},
          {"IFP_BUS_BITS", 16},
          {"IFP_FLICKER_HZ", 50},
          {"IFP_FRAME_EXPOSURE_TIME_MS", 10 * 128},
          {"CAM_AET_EXPOSURE_TIME_MS", 10 * 128},
          {"IFP_FRAME_GAIN", within(2, 128 * gain)},
          {"CAM_AET_EXPOSURE_GAIN", within(2, 128 * gain)},
          {"IFP_EXPOSURE_ROWS", truth.exposure.rows},
          {"IFP_EXPOSURE_SENSOR_GAIN", within(1, 256 * truth.gains.analog)},
          {"IFP_EXPOSURE_DIGITAL_GAIN", within(2, 256 * digital_stops)},
          {"IFP_EXPOSURE_RATIOS_0", truth.exposure.ratio1},
          {"IFP_EXPOSURE_RATIOS_1", truth.exposure.ratio2}};
}

Readings under_a_warm_light(NamedCamera& camera) {
  camera.sensor.set_scene(tiled_scene(NamedCamera::kWidth, NamedCamera::kHeight, {1.4F, 1, 0.5F}));
  camera.settle();
  const auto& gains = camera.chip->settings().black_gain.gain;
  return {{"IFP_FRAME_KELVIN", within(700, 4000)},
          {"CAM_AWB_COLOR_TEMPERATURE", within(700, 4000)},
          {"IFP_AWB_GAINS_0", within(2, 1024.0 * gains[0] / gains[1])},
          {"IFP_AWB_GAINS_1", within(2, 1024.0 * gains[3] / gains[1])}};
}

Readings at_nightfall(NamedCamera& camera) {
  camera.settle();
  const int16_t day = camera.host.get(var::kIfpLightLevel);
  camera.host.set(var::kIfpNightLevels, day - 256, 0);
  camera.host.set(var::kIfpNightLevels, day - 512, 1);
  camera.sensor.set_light(1.0 / 8);
  camera.run(16);
  return {{"IFP_LIGHT_LEVEL", within(128, day - 3 * 256)}, {"IFP_CONDITIONS.NIGHT", 1}};
}

Readings as_the_sensor_warms_and_cools(NamedCamera& camera) {
  camera.write("CAM_TEMPMON_CTL.ENABLE: 1");
  camera.start();
  for (const int celsius : {-10, 80, 30}) {
    camera.sensor.set_celsius(celsius);
    camera.run(32);
  }
  return {{"CAM_TEMP_CUR", within(2, 30)},
          {"CAM_TEMP_MIN", within(3, -10)},
          {"CAM_TEMP_MAX", within(2, 80)}};
}

Readings in_a_raster(NamedCamera& camera) {
  camera.write("IFP_OUTPUT_SYNC: 2");
  camera.start();
  camera.run(5);
  return {{"IFP_RASTER.RUNNING", 1}, {"IFP_RASTER.LOCKED", 1}};
}

Readings after_three_short_frames(NamedCamera& camera) {
  camera.settle();
  camera.sensor.write(tb::ar0132::kYEnd, camera.sensor.read(tb::ar0132::kYEnd) - 2);
  camera.run(3);
  return {{"IFP_FRAMES_LOST", 3}, {"IFP_FAULTS.SHORT_FRAME", 1}};
}

Readings after_a_refusal(NamedCamera& camera) {
  camera.write("IFP_BAYER_ORDER: 4");
  camera.host.change_config();
  return {{"SYSMGR_CMD_STATUS", number(Result::kInvalid)},
          {"SYSMGR_CMD_COMP_ID", 1},
          {"SYSMGR_CMD_COMP_FAILURE_ID", var::kIfpBayerOrder.address}};
}

Readings after_an_event_starts_a_missing_sequence(NamedCamera& camera) {
  camera.host.command(
      Command::kSetEventAssociation,
      std::array<uint8_t, 4>{0, static_cast<uint8_t>(SystemEvent::kFrameEnd), 0, 99});
  camera.start();
  camera.run(2);
  return {{"IFP_SEQUENCE_RESULT", number(Result::kNoEntry)}};
}

Readings after_two_vendors_patches(NamedCamera& camera) {
  for (int n = 0; n < 2; ++n) {
    camera.host.command(Command::kApplyPatch, std::array<uint8_t, 10>{});
    camera.host.await(Command::kPatchStatus);
  }
  return {{"IFP_PATCHES_IGNORED", 2}};
}

Readings after_start_up_from_a_damaged_image(NamedCamera& camera) {
  // A flash can only clear bits. This is in the first record's CRC.
  camera.host.command(Command::kFlashGetLock);
  camera.host.command(Command::kFlashWrite,
                      std::array<uint8_t, 9>{0, 0, 0, image::kHeaderBytes + 6, 4, 0, 0, 0, 0});
  camera.host.await(Command::kFlashStatus);
  camera.chip->set_gpio(0x2A);
  camera.chip->reset();
  camera.host.state();
  return {{"IFP_BOOT_MODE", 1},
          {"IFP_IMAGE_STATUS", number(image::Status::kDamaged)},
          {"IFP_BOOT_RESULT", number(Result::kBadFile)},
          {"IFP_BOOT_GPIO", 0x2A},
          {"IFP_IMAGE_FAULT_ADDRESS", image::kHeaderBytes}};
}

TEST(StatusVariables, EachTakesALiveValue) {
  std::set<std::string> unseen = names_that_act({"status", "shared"});
  // The system tests raise each fault, most of which only the RTL can.
  std::erase_if(unseen, [](const std::string& name) { return name.starts_with("IFP_FAULTS."); });
  EXPECT_EQ(unseen.erase("IFP_HISPI_ERRORS"), 1);

  for (const auto scenario :
       {streaming, under_a_warm_light, at_nightfall, as_the_sensor_warms_and_cools, in_a_raster,
        after_three_short_frames, after_a_refusal, after_an_event_starts_a_missing_sequence,
        after_two_vendors_patches, after_start_up_from_a_damaged_image}) {
    tb::SpiMemory memory(*tb::find_spi_part("M25P05A"), image_of("settings: {IFP_USER_DATA_0: 1}"));
    NamedCamera camera(NamedCamera::kHeight, &memory);
    camera.host.state();
    for (const auto& [name, truth] : scenario(camera)) {
      const NamedBits bits(name);
      const std::vector<uint8_t>& after_reset = bits.variable->after_reset;
      EXPECT_THAT(camera.read(name), truth) << name;
      EXPECT_NE(camera.chip->read(bits.variable->address, after_reset.size()), after_reset) << name;
      unseen.erase(bits.listed_as);
    }
  }
  EXPECT_THAT(unseen, testing::IsEmpty());
}

}  // namespace
}  // namespace ifp::test
