// The UVC page: a second host inside the chip, which turns each change into the camera's variables.
#pragma once

#include <optional>
#include "model/firmware/host_protocol.h"
#include "model/firmware/variables.h"

namespace ifp::firmware {

// What a change is judged against.
struct UvcLimits {
  uint32_t shortest_interval = 0;  // 100 ns; 0 while there is no mode
  uint32_t present_interval = 0;
  uint32_t most_gain = 0;  // U11.5
};

struct ManualExposure {
  uint16_t time;  // milliseconds, U9.7
  uint16_t gain;  // U9.7
  uint16_t rate;  // frames a second, U8.8
};

class Uvc {
 public:
  static constexpr int kControls = 17;

  explicit Uvc(Variables& variables) : variables_(variables) {}

  // After a reset.
  void start();

  // Makes the page show what the camera's variables hold.
  void follow_camera();

  // Makes a manual exposure suit a new mode. True if the camera needs a Refresh.
  bool fit_mode(const UvcLimits& limits);

  // A host writes a byte at a time, so a value counts once two looks have seen it. Look at most
  // every kSettlingMicroseconds. True if the camera needs a Refresh.
  bool look(const UvcLimits& limits);
  bool unsettled() const { return unsettled_; }
  static constexpr uint32_t kSettlingMicroseconds = 500;

  // Empty under automatic exposure.
  std::optional<ManualExposure> manual_exposure() const;
  int32_t saturation() const;
  int32_t sharpness() const;

 private:
  Result change(int control, int32_t value, const UvcLimits& limits);
  Result change_exposure(int control, int32_t value, const UvcLimits& limits);
  Result change_picture(int control, int32_t value);
  void fit_exposure_time();
  bool exposes_by_hand() const;
  int32_t read(int control) const;
  void accept(int control, int32_t value);

  Variables& variables_;
  std::array<int32_t, kControls> accepted_{};
  std::array<int32_t, kControls> seen_{};
  bool unsettled_ = false;

  // As the host configured them, which a control may have changed since.
  uint16_t lowest_rate_ = 0;
  std::array<uint8_t, 2> gradients_{};

  uint16_t pinned_rate_ = 0;  // the lowest, if this page has made it the highest
};

}  // namespace ifp::firmware
