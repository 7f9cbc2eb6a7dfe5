#include "tests/firmware/model_camera.h"
#include "tests/support/images.h"
#include "tests/support/scenes.h"

namespace ifp::test {
namespace {

using enum SystemEvent;

// Sequence n marks byte n of the user's data.
struct Marked {
  explicit Marked(const tb::Scene& scene, std::initializer_list<SystemEvent> events)
      : camera(scene, {}, &memory) {
    camera.host.state();
    camera.host.set_window(scene.width, scene.height);
    uint8_t sequence = 20;
    for (const SystemEvent event : events) {
      const std::array<uint8_t, 4> association = {0, static_cast<uint8_t>(event), 0, sequence++};
      EXPECT_EQ(camera.host.command(Command::kSetEventAssociation, association), Result::kOk);
    }
  }

  uint32_t after(int frames) {
    for (int frame = 0; frame < frames; ++frame) camera.host.capture();
    const uint32_t marks = camera.host.read(var::kIfpUserData.address, 2);
    camera.host.write(var::kIfpUserData.address, 2, 0);
    return marks;
  }

  tb::SpiMemory memory{*tb::find_spi_part("M25P05A"),
                       image_of("sequences: {20: {IFP_USER_DATA_0: 1}, 21: {IFP_USER_DATA_1: 1}}")};
  ModelCamera camera;
};

constexpr uint32_t kFirst = 0x0100, kSecond = 0x0001;

TEST(Events, EachFrameStartsAndTheLoopsSettleOnce) {
  Marked marked(tiled_scene(160, 120), {kFrameStart, kSettled});
  EXPECT_EQ(marked.after(0), 0);
  marked.camera.start();
  EXPECT_EQ(marked.after(1), kFirst);
  EXPECT_EQ(marked.after(ModelCamera::kSettlingFrames), kFirst | kSecond);
  EXPECT_EQ(marked.after(3), kFirst);
}

TEST(Events, NightFallsAndDayBreaks) {
  Marked marked(tiled_scene(64, 48), {kNight, kDay});
  marked.camera.settle();
  const int level = marked.camera.host.get(var::kIfpLightLevel);
  marked.camera.host.set(var::kIfpNightLevels, level - 256, 0);
  marked.camera.host.set(var::kIfpNightLevels, level - 768, 1);
  EXPECT_EQ(marked.after(12), 0);
  marked.camera.sensor.set_light(0.03);
  EXPECT_EQ(marked.after(20), kFirst);
  marked.camera.sensor.set_light(1);
  EXPECT_EQ(marked.after(20), kSecond);
}

TEST(Events, TheFlickerChanges) {
  Marked marked(make_scene(64, 720,
                           [](int, int) {
                             return Rgb{0.04F, 0.04F, 0.04F};
                           }),
                {kFlickerChange});
  marked.camera.host.set(var::kIfpFlickerDetect, 1);
  marked.camera.start();
  EXPECT_EQ(marked.after(10), 0);
  marked.camera.sensor.set_flicker(50, 0.5);
  EXPECT_EQ(marked.after(24), kFirst);
}

}  // namespace
}  // namespace ifp::test
