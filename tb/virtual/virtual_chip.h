// A chip on a board of its own, for hosts outside the program: ifp/device.h and `ifp exec`.
#pragma once

#include <optional>

#include "tb/config/names.h"
#include "tb/harness/chip.h"
#include "tb/harness/scoreboard.h"

namespace ifp::cli {

struct VirtualBoard {
  ChipId chip = ChipId::kAp0101;
  Engine engine = Engine::kModel;
  tb::SensorOptions sensor;
  std::filesystem::path scene;  // empty: coloured tiles
  std::filesystem::path flash;
  std::string flash_part;
  bool auto_start = false;
  bool saddr = false;
};

// Its calls throw RtlError if the RTL breaks a rule or differs from the model.
class VirtualChip {
 public:
  // Throws InputError.
  explicit VirtualChip(const VirtualBoard& board);
  VirtualChip(const VirtualChip&) = delete;

  bool transfer(std::span<const tb::I2cMessage> messages);
  void wait(uint64_t picoseconds);
  // Empty if none comes in a second.
  std::optional<tb::VideoFrame> next_frame();

  void set_reset_bar(bool level);
  bool reset_bar() const { return !in_reset_; }
  // For the other pins. Its time lacks that spent in reset.
  tb::FittedChip& pins() const { return *chip_; }

  uint64_t picoseconds() const { return chip_->picoseconds() + time_in_reset_; }
  uint64_t frame_start() const { return chip_->frame_start() + time_in_reset_; }

 private:
  void check() const;

  tb::Scene scene_;
  tb::Ar0132 sensor_;
  std::optional<tb::SpiMemory> memory_;
  tb::Scoreboard scoreboard_;
  std::unique_ptr<tb::FittedChip> chip_;
  bool in_reset_ = false;
  uint64_t time_in_reset_ = 0;
};

}  // namespace ifp::cli
