// Faults that fuzzing found in the firmware, each reduced to its cause.

#include <gtest/gtest.h>

#include <bit>

#include "model/firmware/sensor_description.h"
#include "tb/config/image_records.h"
#include "tests/fuzz/support/tiny_camera.h"

namespace ifp::fuzz {
namespace {

// The ID that start-up finds, if the image's description of the sensor has this third gain.
uint16_t sensor_found_with_gain(uint16_t factor) {
  constexpr uint16_t kId = 0x1234;
  SensorDescription description = {.id = kId};
  description.gains[2].factor = factor;
  // The builder would refuse it.
  cli::ImageRecord record = {image::RecordType::kSensorDescription, kId};
  for (const uint16_t word :
       std::bit_cast<std::array<uint16_t, kSensorDescriptionWords>>(description))
    cli::append_big_endian(record.body, word, 2);

  TinyCamera camera({.id = kId}, "M25AA080", cli::pack_image(std::array{record}));
  uint16_t found = 0;
  camera.run([&] {
    camera.command(Command::kDiscoverSensor);
    found = camera.host().get(var::kIfpSensorId);
    return Outcome::kAccepted;
  });
  return found;
}

TEST(FirmwareFindings, ASensorWhoseGainsDoNotRiseIsNotUsed) {
  EXPECT_EQ(sensor_found_with_gain(717), 0x1234);
  EXPECT_EQ(sensor_found_with_gain(1), 0);
}

}  // namespace
}  // namespace ifp::fuzz
