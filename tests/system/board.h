// Tests that hold for the model and for the RTL alike, each on a board of the test's choosing.
#pragma once

#include <gmock/gmock.h>

#include "model/common/output_format.h"
#include "tb/harness/model_chip.h"
#include "tests/support/images.h"
#include "tests/support/scenes.h"
#include "tests/system/rig.h"

namespace ifp::test {

using Bytes = std::vector<uint8_t>;
using tb::kMicrosecond;
using tb::kMillisecond;

enum class Engine { kModel, kRtl };

struct Fittings {
  bool sensor = true;
  tb::SensorOptions sensor_options;
  const char* memory = nullptr;  // its part
  Bytes image;
  bool auto_config = false;
  ChipId id = ChipId::kAp0101;
  uint32_t core_hz = 74'250'000;
  Bytes built_in_image;
  decltype(tb::BoardOptions::on_composite) on_composite;
};

// Settings, in an image's YAML, for the 32x32 window that Board::stream sets.
inline constexpr const char* kQuickSettings =
    "CAM_SENSOR_CFG_Y_ADDR_END: 159, CAM_SENSOR_CFG_X_ADDR_END: 33, "
    "CAM_SENSOR_CFG_FRAME_LENGTH_LINES: 362, CAM_CROP_WINDOW_WIDTH: 32, CAM_CROP_WINDOW_HEIGHT: "
    "32, "
    "CAM_OUTPUT_WIDTH: 32, CAM_OUTPUT_HEIGHT: 32";
inline constexpr uint64_t kQuickFrame = 8'044'444'444;

// The same frames in a third of the clocks, for tests that need many.
inline constexpr uint32_t kSlowHz = 24'750'000;
inline constexpr int kSlowLine = 550;

inline void set_slow_window(tb::Host& host, int width, int height) {
  set_quick_window(host, width, height);
  host.set(var::kCamSensorCfgPixclk, kSlowHz);
  host.set(var::kCamSensorCfgLineLengthPck, kSlowLine);
}

// And in an eleventh, for tests in which the picture does not matter.
inline constexpr uint32_t kSlowestHz = 6'750'000;
inline constexpr int kSlowestLine = 150;

inline void set_slowest_window(tb::Host& host) {
  set_quick_window(host, 16, 16);
  host.set(var::kCamSensorCfgPixclk, kSlowestHz);
  host.set(var::kCamSensorCfgLineLengthPck, kSlowestLine);
}

class Board {
 public:
  explicit Board(Engine engine, const Fittings& fittings = {}, tb::RtlOptions options = {})
      : sensor(tiled_scene(64, 48), fittings.sensor_options),
        memory(fittings.memory != nullptr ? std::make_unique<tb::SpiMemory>(
                                                *tb::find_spi_part(fittings.memory), fittings.image)
                                          : nullptr),
        chip(connect(engine, fittings, std::move(options))),
        host(*chip, fittings.id) {}

  ~Board() {
    EXPECT_EQ(scoreboard.mismatches(), 0) << scoreboard.first_failure();
    if (memory) EXPECT_EQ(memory->protocol_errors(), 0) << memory->first_protocol_error();
    if (rtl != nullptr && rtl->sensor_pins() != nullptr)
      EXPECT_EQ(rtl->sensor_pins()->timing_violations(), 0)
          << rtl->sensor_pins()->first_timing_violation();
  }

  void stream() {
    set_quick_window(host, 32, 32);
    ASSERT_EQ(host.change_config(), Result::kOk);
  }

  Result command(Command code, const Bytes& parameters = {}) {
    return parameters.empty() ? host.command(code) : host.command(code, parameters);
  }

  // An asynchronous command, to its end.
  Result complete(Command code, const Bytes& parameters, Command status) {
    const Result accepted = command(code, parameters);
    return accepted == Result::kOk ? host.await(status) : accepted;
  }

  // Without waiting for the result.
  void ring(Command code) { host.write(kCommandRegister, 2, static_cast<uint16_t>(code)); }

  void soft_reset() {
    host.write(reg::kResetAndMiscControl.address, 2, reg::kResetAndMiscControlResetSocI2c);
  }

  int frames_in(uint64_t picoseconds) {
    const int before = chip->frames();
    chip->wait(picoseconds);
    return chip->frames() - before;
  }

  tb::Scoreboard scoreboard{test_seed()};
  tb::Ar0132 sensor;
  std::unique_ptr<tb::SpiMemory> memory;
  tb::RtlChip* rtl = nullptr;  // null for the model
  std::unique_ptr<tb::FittedChip> chip;
  tb::Host host;

 private:
  std::unique_ptr<tb::FittedChip> connect(Engine engine, const Fittings& fittings,
                                          tb::RtlOptions options) {
    const tb::BoardOptions board = {.sensor = fittings.sensor ? &sensor : nullptr,
                                    .auto_config = fittings.auto_config,
                                    .memory = memory.get(),
                                    .id = fittings.id,
                                    .core_hz = fittings.core_hz,
                                    .built_in_image = fittings.built_in_image,
                                    .on_composite = fittings.on_composite};
    if (engine == Engine::kModel) return tb::make_model_chip(board);
    options.seed += test_seed() - 1;
    options.scoreboard = &scoreboard;
    std::unique_ptr<tb::RtlChip> made = tb::make_rtl_chip(board, options);
    rtl = made.get();
    return made;
  }
};

inline void PrintTo(Engine engine, std::ostream* out) {
  *out << (engine == Engine::kRtl ? "Rtl" : "Model");
}

// Declares a suite whose tests take the engine from GetParam().
// NOLINTBEGIN(bugprone-macro-parentheses): the argument is a name, not an expression
#define ON_BOTH_ENGINES(Suite)                                                     \
  class Suite : public testing::TestWithParam<Engine> {};                          \
  INSTANTIATE_TEST_SUITE_P(, Suite, testing::Values(Engine::kModel, Engine::kRtl), \
                           testing::PrintToStringParamName())
// NOLINTEND(bugprone-macro-parentheses)

}  // namespace ifp::test
