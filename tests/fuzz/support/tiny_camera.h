// The model chip with a memory and a tiny sensor, and a host that checks each answer.
#pragma once

#include <functional>
#include <memory>

#include "tb/harness/host.h"
#include "tests/fuzz/support/target.h"

namespace ifp::fuzz {

// Settings, in an image's YAML, for a window that the sensor can fill.
inline constexpr const char* kTinyWindow =
    "CAM_SENSOR_CFG_Y_ADDR_END: 143, CAM_SENSOR_CFG_X_ADDR_END: 25, CAM_CROP_WINDOW_WIDTH: 24, "
    "CAM_CROP_WINDOW_HEIGHT: 16, CAM_OUTPUT_WIDTH: 24, CAM_OUTPUT_HEIGHT: 16";

// In an image's YAML, a patch that returns 0.
inline constexpr const char* kIdlePatch = "{hex: '49465050 01000000 13050000 67800000'}";

// Likewise, a bitmap and a warp for that window.
inline constexpr const char* kTinyView =
    "bitmaps: {0: {hex: '0002 0003 0004 0002 02 FF0000FF 0000FF80 0002 0804'}}\n"
    "warps: {0: {hex: '0018 0010 0014 000E 0002 0004 06 02 20002260 20001C00 27002260 "
    "27401C00'}}\n";

class TinyCamera {
 public:
  TinyCamera(const tb::SensorOptions& sensor, std::string_view memory,
             std::span<const uint8_t> image);
  TinyCamera(const TinyCamera&) = delete;
  TinyCamera& operator=(const TinyCamera&) = delete;

  // Powers the chip, lets `script` use it, and checks that Get State then works. The outcome is the
  // script's, unless the run had to be given up.
  Outcome run(const std::function<Outcome()>& script);

  // Call when the input has asked for a wait that may be long. Silence is then no finding.
  void excuse_delays() { delays_excused_ = true; }

  tb::FittedChip& chip() { return *chip_; }
  tb::Host host() { return tb::Host(*chip_); }

  // Starts a command, and does not wait.
  void ring(Command command, std::span<const uint8_t> parameters = {});

  // These require a known result in good time. `await` repeats its command while that is EBUSY.
  Result command(Command command, std::span<const uint8_t> parameters = {});
  Result await(Command status);
  void check_state();

 private:
  void wait_until(const char* failure, const std::function<bool()>& done);
  void keep_sensor_cheap();

  tb::Ar0132 sensor_;
  tb::SpiMemory memory_;
  std::unique_ptr<tb::FittedChip> chip_;
  bool delays_excused_ = false;
};

bool is_known(Result result);

}  // namespace ifp::fuzz
