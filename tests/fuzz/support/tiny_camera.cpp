#include "tests/fuzz/support/tiny_camera.h"

#include <algorithm>

#include "tb/harness/model_chip.h"
#include "tests/support/scenes.h"

namespace ifp::fuzz {
namespace {

using tb::kMicrosecond;
using tb::kMillisecond;

// Enough for a full queue of commands that each wait a second.
constexpr uint64_t kPatience = 10 * tb::kSecond;
constexpr uint64_t kPatienceIfExcused = 100 * kMillisecond;

constexpr int kLongestSide = 48;

struct Abandoned : std::exception {};

// A test pattern needs no sensor, so nothing else limits its size.
void abandon_if_large(std::string_view, const Picture& picture) {
  const size_t pixels = std::visit([](const auto& image) { return image.pixels.size(); }, picture);
  if (pixels > kLongestSide * kLongestSide) throw Abandoned();
}

}  // namespace

bool is_known(Result result) { return static_cast<size_t>(result) < std::size(kResultNames); }

TinyCamera::TinyCamera(const tb::SensorOptions& sensor, std::string_view memory,
                       std::span<const uint8_t> image)
    : sensor_(test::tiled_scene(16, 12), sensor), memory_(*tb::find_spi_part(memory), image) {
  sensor_.on_write = [this](uint16_t, uint16_t) { keep_sensor_cheap(); };
}

// It overrules what would take long to simulate. To the firmware that is just a faulty sensor.
// Each write comes back here, so one is enough.
void TinyCamera::keep_sensor_cheap() {
  using namespace tb::ar0132;
  constexpr int kLongestLine = 8000;
  constexpr double kSlowestHz = 5e6, kFastestHz = 100e6, kMostFramesPerSecond = 500;
  constexpr uint16_t kBypassPll = 0x4000;

  if (!sensor_.streaming() && !sensor_.armed()) return;
  const tb::SensorTiming timing = sensor_.timing();
  const double hz = timing.pixel_clock_hz;
  if (timing.width > kLongestSide) {
    sensor_.write(kXEnd, sensor_.read(kXStart) + kLongestSide - 1);
  } else if (timing.height > kLongestSide) {
    sensor_.write(kYEnd, sensor_.read(kYStart) + kLongestSide - 1);
  } else if (timing.line_length > kLongestLine) {
    sensor_.write(kLineLength, kLongestLine);
  } else if (hz < kSlowestHz || hz > kFastestHz) {
    sensor_.write(kDigitalTest, sensor_.read(kDigitalTest) | kBypassPll);
  } else if (hz / timing.line_length / timing.frame_length > kMostFramesPerSecond) {
    sensor_.write(kFrameLength, UINT16_MAX);
  }
}

Outcome TinyCamera::run(const std::function<Outcome()>& script) {
  try {
    // Being observed also makes the model run every stage with the firmware's settings.
    // The AP0100 runs all of the AP0101's firmware too.
    chip_ = tb::make_model_chip({.sensor = &sensor_,
                                 .observe = abandon_if_large,
                                 .memory = &memory_,
                                 .id = ChipId::kAp0100});
    chip_->set_frame_sync({.first = 0, .period = 20 * kMillisecond});
    check_state();
    const Outcome outcome = script();
    check_state();
    require(memory_.protocol_errors() == 0, memory_.first_protocol_error());
    return outcome;
  } catch (const Abandoned&) {
    return Outcome::kAbandoned;
  }
}

void TinyCamera::ring(Command command, std::span<const uint8_t> parameters) {
  if (!parameters.empty()) chip_->write(var::kCmdHandlerParamsPool.address, parameters);
  host().write(kCommandRegister, 2, static_cast<uint16_t>(command));
}

Result TinyCamera::command(Command command, std::span<const uint8_t> parameters) {
  ring(command, parameters);
  // The high byte alone: a read of both could straddle the firmware's write.
  wait_until("the firmware did not answer a command",
             [&] { return (host().read(kCommandRegister, 1) << 8 & kDoorbell) == 0; });
  const auto result = static_cast<Result>(host().read(kCommandRegister, 2));
  require(is_known(result), "a command's result is no known code");
  return result;
}

Result TinyCamera::await(Command status) {
  Result result = Result::kBusy;
  wait_until("the firmware stays busy",
             [&] { return (result = command(status)) != Result::kBusy; });
  return result;
}

void TinyCamera::check_state() {
  constexpr std::array kStates = {State::kIdle, State::kStreaming, State::kSuspended,
                                  State::kSoftStandby, State::kHardStandby};
  require(await(Command::kGetState) == Result::kOk, "Get State failed");
  require(std::ranges::count(kStates, State{host().response(1)[0]}) == 1,
          "Get State gave no known state");
}

void TinyCamera::wait_until(const char* failure, const std::function<bool()>& done) {
  const uint64_t start = chip_->picoseconds();
  while (!done()) {
    const uint64_t waited = chip_->picoseconds() - start;
    if (delays_excused_ && waited > kPatienceIfExcused) throw Abandoned();
    require(waited < kPatience, failure);
    chip_->wait(waited / 2 + 100 * kMicrosecond);
  }
}

}  // namespace ifp::fuzz
