// Shows what a variable does, and when: two cameras live the same life, but for the one write.
#pragma once

#include <gmock/gmock.h>

#include "model/common/settings_access.h"
#include "tb/devices/video_decoder.h"
#include "tests/firmware/named_camera.h"
#include "tests/support/bitmaps.h"
#include "tests/support/images.h"

namespace ifp::test {

using Action = std::function<void(NamedCamera&)>;

// What is looked at.

using Observable = std::function<int64_t(NamedCamera&)>;

inline int64_t value_of(const SettingsWords& words, const SettingsField& field, int index) {
  const uint16_t* word = &words.at(field.word + index * field.words);
  if (field.words == 2) return word[0] | word[1] << 16;
  return field.minimum < 0 ? static_cast<int16_t>(word[0]) : word[0];
}

inline Observable setting(std::string_view block, std::string_view name, int index = 0) {
  return [=](NamedCamera& camera) {
    for (const SettingsField& field : kSettingsFields) {
      if (field.block == block && field.name == name)
        return value_of(to_words(camera.chip->settings()), field, index);
    }
    throw std::invalid_argument("no such setting");
  };
}

inline Observable sensor(tb::ar0132::Register address) {
  return [=](NamedCamera& camera) { return camera.sensor.read(address); };
}

inline Observable variable(const char* name) {
  return [=](NamedCamera& camera) { return camera.read(name); };
}

inline int64_t exposure(NamedCamera& camera) {
  return camera.read("IFP_FRAME_EXPOSURE_TIME_MS") * camera.read("IFP_FRAME_GAIN");
}

inline int64_t pixel_clock(NamedCamera& camera) {
  return std::llround(camera.sensor.timing().pixel_clock_hz);
}
inline int64_t frame_width(NamedCamera& camera) { return camera.chip->next_frame().width; }
inline int64_t frame_height(NamedCamera& camera) { return camera.chip->next_frame().height; }
inline int64_t brightness(NamedCamera& camera) {
  return std::llround(10'000 * tb::mean_level(camera.chip->next_frame()));
}

// How it must differ from the other camera's.

using Outcome = std::function<testing::Matcher<int64_t>(int64_t usual)>;

inline Outcome becomes(int64_t value) {
  return [=](int64_t usual) { return testing::AllOf(testing::Ne(usual), value); };
}

inline testing::Matcher<int64_t> rises(int64_t usual) { return testing::Gt(usual); }
inline testing::Matcher<int64_t> falls(int64_t usual) { return testing::Lt(usual); }

// What happens to both cameras.

inline Action light(double factor) {
  return [=](NamedCamera& camera) { camera.sensor.set_light(factor); };
}

inline Action write(const char* settings) {
  return [=](NamedCamera& camera) { camera.write(settings); };
}

inline void warm_light(NamedCamera& camera) {
  camera.sensor.set_scene(tiled_scene(NamedCamera::kWidth, NamedCamera::kHeight, {1.4F, 1, 0.5F}));
}

struct Circumstances {
  std::string settings;  // from the start
  Action before;         // the loops settle after it
  Action after;          // the write
  int frames = 5;        // that it may take to show
  int height = NamedCamera::kHeight;
  std::string acts;  // of a shared variable, in this mode
  ChipId id = ChipId::kAp0101;
};

struct Effect {
  std::string change;
  Observable observable;
  Outcome outcome;
  Circumstances given;

  NamedBits bits() const { return NamedBits(change.substr(0, change.find(':')), given.id); }
};

// With a bitmap and two warps.
inline tb::SpiMemory ap0100s_memory() {
  const auto warp = [](int rise) {
    return mirror_yaml(NamedCamera::kWidth, NamedCamera::kHeight, rise);
  };
  return tb::SpiMemory(*tb::find_spi_part("M25P05A"),
                       image_of(fmt::format("{{bitmaps: {{0: {}}}, warps: {{0: {}, 1: {}}}}}",
                                            box_yaml(10, 20, 8, 8, kOpaqueRed), warp(0), warp(5))));
}

struct Twins {
  explicit Twins(const Circumstances& given)
      : changed(given.height, given.id == ChipId::kAp0100 ? memories.data() : nullptr, given.id),
        usual(given.height, given.id == ChipId::kAp0100 ? &memories[1] : nullptr, given.id) {
    both([&](NamedCamera& camera) {
      camera.write(given.settings);
      camera.start();
      if (given.before) given.before(camera);
      camera.run(kFramesToSettle);
    });
  }

  void both(const Action& action) {
    action(changed);
    action(usual);
  }

  void write_to_one(const std::string& change) {
    changed.write(change);
    usual.write(change, 0);
  }

  void expect_alike(const char* when) {
    SCOPED_TRACE(when);
    const SettingsWords ours = to_words(changed.chip->settings());
    const SettingsWords theirs = to_words(usual.chip->settings());
    for (const SettingsField& field : kSettingsFields) {
      for (int n = 0; n < field.count; ++n) {
        ASSERT_EQ(value_of(ours, field, n), value_of(theirs, field, n))
            << field.block << "." << field.name;
      }
    }
    for (int address = 0x3000; address < 0x4000; address += 2)
      ASSERT_EQ(changed.sensor.read(address), usual.sensor.read(address)) << std::hex << address;
    EXPECT_EQ(changed.chip->outputs(), usual.chip->outputs());
    EXPECT_EQ(changed.chip->frame_start(), usual.chip->frame_start());
    for (const DescribedVariable& status : variables_of(usual.host.id())) {
      if (status.acts != "status") continue;
      EXPECT_EQ(changed.read(status.name), usual.read(status.name)) << status.name;
    }
  }

  static constexpr int kFramesToSettle = 10;
  std::array<tb::SpiMemory, 2> memories = {ap0100s_memory(), ap0100s_memory()};
  NamedCamera changed, usual;
};

// In the order in which they reach further: each takes up all that the last does.
inline const std::pair<const char*, Action> kOccasions[] = {
    {"frame", [](NamedCamera&) {}},
    {"refresh", [](NamedCamera& camera) { EXPECT_EQ(camera.host.refresh(), Result::kOk); }},
    {"config", [](NamedCamera& camera) { camera.start(); }}};

inline void set_state_from_the_pool(NamedCamera& camera) {
  EXPECT_EQ(camera.host.command(Command::kSetState), Result::kOk);
}

inline void expect_effect(const Effect& effect) {
  SCOPED_TRACE(effect.change);
  const std::string& listed = effect.bits().variable->acts;
  const std::string& acts = listed == "shared" ? effect.given.acts : listed;
  Twins twins(effect.given);
  twins.write_to_one(effect.change);
  if (effect.given.after) twins.both(effect.given.after);
  for (const auto& [occasion, action] : kOccasions) {
    const bool is_command = acts == "command" && occasion == std::string("config");
    twins.both(is_command ? set_state_from_the_pool : action);
    twins.both([&](NamedCamera& camera) { camera.run(effect.given.frames); });
    if (occasion == acts || is_command) break;
    twins.expect_alike(occasion);
  }
  const int64_t usual = effect.observable(twins.usual);
  EXPECT_THAT(effect.observable(twins.changed), effect.outcome(usual));
}

struct Group {
  const char* name;
  std::vector<Effect> (*effects)();
};

inline void PrintTo(const Group& group, std::ostream* out) { *out << group.name; }

}  // namespace ifp::test
