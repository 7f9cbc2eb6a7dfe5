#include "model/output/overlay.h"

#include "model/common/settings_access.h"
#include "tests/support/random_view.h"
#include "tests/support/stage_check.h"

namespace ifp::test {
namespace {

void check_overlay(StageCheck& check, const OverlaySettings& layers, int width, int height) {
  Settings settings;
  settings.overlay = layers;
  const ColorImage input = check.random.color(10, width, height);
  check.frame(settings, input, model::overlay(input, layers, *check.tables));
}

TEST(OverlayRtl, MatchesTheModel) {
  StageCheck check("overlay");
  Random& random = check.random;
  for (int frame = 0; frame < 150; ++frame) {
    fill_buffer(*check.tables, frame % kOverlayBuffers, 1 << random.edgy(0, 6), random, 200);
    const int width = random.edgy(1, 50), height = random.edgy(1, 20);
    check_overlay(check, random_layers(width, height, random), width, height);
  }
}

TEST(OverlayRtl, TakesFullBuffersTheLongestRunsAndTheLongestSides) {
  StageCheck check("overlay");
  for (int frame = 0; frame < 8; ++frame) {
    for (int buffer = 0; buffer < kOverlayBuffers; ++buffer)
      fill_buffer(*check.tables, buffer, frame < 2 ? 1 : kLongestRun, check.random);
    const int width = frame % 2 == 0 ? 2048 : 3, height = frame % 2 == 0 ? 3 : 2048;
    OverlaySettings layers = random_layers(width, height, check.random);
    for (int n = 0; n < kOverlayLayers; ++n) {
      layers.shown[n] = 1;
      layers.buffer[n] = (4 * frame + n) % kOverlayBuffers;
      if (frame < 6)
        std::tie(layers.left[n], layers.top[n], layers.width[n], layers.height[n]) =
            std::tuple(0, 0, 2047, 2047);
    }
    check_overlay(check, layers, width, height);
  }
}

TEST(OverlayRtl, AFrameKeepsItsSettingsWhileOtherBuffersAndNewSettingsAreLoaded) {
  Random random(test_seed());
  const auto block = tb::make_block_model("overlay", test_seed());
  const auto tables = std::make_unique<Tables>();
  for (int buffer = 0; buffer < 4; ++buffer) fill_buffer(*tables, buffer, 3, random);
  for (int n = 0; n < 4 * kPageWords; ++n)
    block->clock({.table = tb::table_write(n, (*tables)[n])});
  Settings settings;
  settings.overlay = random_layers(40, 30, random);
  settings.overlay.shown.fill(1);
  settings.overlay.buffer = {2, 0, 3, 1};
  const SettingsWords words = to_words(settings);
  for (int n = 0; n < kSettingsWords + 4; ++n)
    block->clock(
        {.settings = n < kSettingsWords ? tb::kSettingsWriteValid | n << 16 | words[n] : 0});

  const ColorImage input = random.color(10, 40, 30);
  tb::StreamRecorder recorder("overlay", input);
  for (int n = 0; n < 48 * 31; ++n) {
    const bool is_pixel = n % 48 < 40 && n < 48 * 30;
    const uint32_t junk = random.uniform(0, 0xFFFF);
    recorder.observe(
        block->clock({.settings = tb::kSettingsWriteValid | (0x420 + n % 28) << 16 | junk,
                      .stream = is_pixel ? tb::beat_at(input, n % 48, n / 48) : tb::Beat(),
                      .table = tb::table_write(4 * kPageWords + n * 67 % (4 * kPageWords), junk)}));
  }
  EXPECT_TRUE(std::get<ColorImage>(recorder.frame()) ==
              model::overlay(input, settings.overlay, *tables));
}

}  // namespace
}  // namespace ifp::test
