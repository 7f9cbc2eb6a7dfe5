#include "tb/virtual/virtual_chip.h"

#include "tb/config/fitted_memory.h"
#include "tb/harness/rtl_error.h"
#include "tb/io/scene_light.h"
#include "tb/virtual/fitting.h"

namespace ifp::cli {
namespace {

// Colours above a ramp of greys, so that a flip, a swap of colours and the exposure all show.
tb::Scene tiles() {
  constexpr int kTile = 40;
  return make_image(tb::Scene(16 * kTile, 9 * kTile, 0), 0, [](int x, int y) {
    const int column = x / kTile / 2;
    if (y >= 3 * kTile) {
      const float grey = 0.6F * std::exp2(column * -0.6F - (y >= 6 * kTile ? 0.3F : 0));
      return std::array{grey, grey, grey};
    }
    const auto channel = [&](int bit) { return (7 - column) >> bit & 1 ? 0.45F : 0.05F; };
    return std::array{channel(1), channel(2), channel(0)};
  });
}

}  // namespace

VirtualChip::VirtualChip(const VirtualBoard& board)
    : scene_(board.scene.empty() ? tiles() : tb::read_scene(board.scene)),
      sensor_(tb::frame_scene(scene_, 16, 16), board.sensor),
      scoreboard_(board.sensor.seed) {
  require_known_sensor(board.chip, board.sensor.part);
  keep_framed(sensor_, 16, 16,
              [this](int width, int height) { return tb::frame_scene(scene_, width, height); });
  if (!board.flash.empty() || !board.flash_part.empty())
    memory_.emplace(fit_memory(board.flash, board.flash_part));
  const tb::BoardOptions options = {.sensor = &sensor_,
                                    .auto_config = board.auto_start,
                                    .memory = memory_ ? &*memory_ : nullptr,
                                    .id = board.chip,
                                    .core_hz = tb::usual_core_hz(board.chip),
                                    .saddr = board.saddr};
  chip_ = make_chip(board.engine, options, {.seed = board.sensor.seed, .scoreboard = &scoreboard_});
}

void VirtualChip::check() const {
  if (scoreboard_.mismatches() != 0)
    throw tb::RtlError("the RTL differs from the model at " + scoreboard_.first_failure());
}

bool VirtualChip::transfer(std::span<const tb::I2cMessage> messages) {
  constexpr uint64_t kAddressTime = 25 * tb::kMicrosecond;
  if (in_reset_) wait(kAddressTime);
  const bool acknowledged = !in_reset_ && chip_->transfer(messages);
  check();
  return acknowledged;
}

void VirtualChip::wait(uint64_t picoseconds) {
  if (in_reset_) {
    time_in_reset_ += picoseconds;
  } else {
    chip_->wait(picoseconds);
  }
  check();
}

std::optional<tb::VideoFrame> VirtualChip::next_frame() {
  if (in_reset_) {
    wait(tb::kSecond);
    return std::nullopt;
  }
  std::optional<tb::VideoFrame> frame;
  const uint64_t deadline = chip_->picoseconds() + tb::kSecond;
  try {
    frame = chip_->next_frame();
  } catch (const tb::RtlError&) {
    if (chip_->picoseconds() < deadline) throw;
  }
  check();
  return frame;
}

void VirtualChip::set_reset_bar(bool level) {
  if (std::exchange(in_reset_, !level) && level) chip_->reset();
}

}  // namespace ifp::cli
