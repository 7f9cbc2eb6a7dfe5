// Each element of each stage's settings changes that stage's output as the model says, and no word
// outside the stage's own addresses does.

#include <gtest/gtest.h>

#include "model/common/settings_access.h"
#include "tests/stage/blocks.h"
#include "tests/support/stage_check.h"

namespace ifp::test {
namespace {

constexpr int kMostTrials = 20'000;

struct Trial {
  Settings settings;
  Picture input;
};

class StageFields : public testing::TestWithParam<std::string> {
 protected:
  // The tone mapper's output also depends on the frame before.
  int frames_to_show() const { return block == "altm" ? 2 : 1; }

  int random_value(const SettingsField& field) {
    if (field.name == "spare") return 2047;  // which WarpRtl tries
    if (field.name == "source_width") return 4 * random.uniform(1, 6);
    if (field.name == "row_step") return random.uniform(2000, 9000);
    if (block == "bars" && field.name.ends_with("_row")) return random.uniform(0, 16);
    if (block == "crop" || block == "scale" || block == "warp" ||
        (block == "overlay" && field.maximum == 2047))
      return random.uniform(field.minimum, std::min(field.maximum, 16));
    return random.edgy(field.minimum, field.maximum);
  }

  Picture input_for(const Settings& settings) {
    if (block == "decompand") return random.bayer(14, 32, 16);
    if (block == "warp")
      return random_input(block, settings.warp.source_width, settings.warp.source_height, random);
    if (block != "scale") return random_input(block, 32, 16, random);
    return random_input(block, settings.scale.input_width, settings.scale.input_height, random);
  }

  Trial random_trial() {
    Settings settings;
    for (const SettingsField& field : kSettingsFields) {
      for (int n = 0; field.block == block && n < field.count; ++n)
        set_field(settings, field, n, random_value(field));
    }
    if (block == "statistics") bring_within_reach(settings.statistics, random);
    return {settings, input_for(settings)};
  }

  // Empty if the model refuses the settings.
  std::optional<Picture> settled_output(const Trial& trial) const {
    model::PipelineState fresh = {.tables = check.tables.get()};
    try {
      for (int n = 1; n < frames_to_show(); ++n)
        model_output(block, trial.input, trial.settings, fresh);
      return model_output(block, trial.input, trial.settings, fresh);
    } catch (const std::out_of_range&) {
      return std::nullopt;
    }
  }

  void play(const Trial& trial) {
    for (int n = 0; n < frames_to_show(); ++n)
      check.frame(trial.settings, trial.input,
                  model_output(block, trial.input, trial.settings, state));
  }

  // Plays two trials that differ in that element alone, and in their output. The first may be the
  // one that was played last.
  bool show_effect(const SettingsField& field, int index) {
    for (int n = 0; n < kMostTrials; ++n) {
      const bool goes_on = last && n < 4;
      const Trial before = goes_on ? *last : random_trial();
      Trial after = before;
      set_field(after.settings, field, index, random_value(field));
      if (field.name.starts_with("input_") || field.name.starts_with("source_"))
        after.input = input_for(after.settings);
      const std::optional<Picture> was = settled_output(before), is = settled_output(after);
      if (!was || !is || was == is) continue;
      if (!goes_on) play(before);
      play(after);
      last = after;
      return true;
    }
    return false;
  }

  const std::string block = GetParam();
  StageCheck check{block, StageCheck::kWithStrayWrites};
  Random& random = check.random;
  model::PipelineState state = {.tables = check.tables.get()};
  std::optional<Trial> last;
};

TEST_P(StageFields, EachChangesTheOutputAndNoOtherAddressDoes) {
  fill_tables(*check.tables, random);
  for (const SettingsField& field : kSettingsFields) {
    for (int index = 0; field.block == block && field.name != "spare" && index < field.count;
         ++index)
      ASSERT_TRUE(show_effect(field, index)) << field.name << "[" << index << "] changes nothing";
  }
}

INSTANTIATE_TEST_SUITE_P(, StageFields, testing::ValuesIn(stage_blocks()),
                         [](const auto& test) { return test.param; });

}  // namespace
}  // namespace ifp::test
