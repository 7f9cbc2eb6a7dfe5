// Scales the JPEG quantisation tables so that frames come out at a target size.
#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "model/firmware/stops.h"
#include "regs/settings.h"

namespace ifp::firmware {

// The scale that leaves the base tables as they are. Half of it halves each step.
inline constexpr uint32_t kJpegUnitScale = 256;

struct JpegGoal {
  std::span<const uint8_t, 128> base;  // in the order of JpegSettings::steps
  uint32_t scale = kJpegUnitScale;     // from 1 to 65535; with a target, the finest allowed
  uint32_t target_bytes = 0;           // 0 keeps the scale fixed
};

class JpegRate {
 public:
  // Fills the tables of a stream's first two frames.
  void start(const JpegGoal& goal, JpegSettings& settings);

  // Call once for each frame n, to fill the tables of frame n + 2. A frame that was dropped or
  // aborted has no length to learn from: give 0.
  void update(const JpegGoal& goal, uint32_t length, bool overflowed, JpegSettings& settings);

  // Of the tables last filled.
  uint32_t scale() const { return scale_; }

 private:
  struct Frame {
    Stops scale = 0;
    Stops error = 0;  // of the frame that this scale was learnt from
  };

  Stops correction(Stops error, Stops earlier_error);
  void fill(const JpegGoal& goal, JpegSettings& settings);

  std::array<Frame, 2> coming_{};
  Stops floor_ = 0;   // finer scales have overflowed of late
  int32_t gain_ = 0;  // in sixteenths
  uint32_t scale_ = kJpegUnitScale;
};

}  // namespace ifp::firmware
