// Keeps the sensor in step with a raster, which has exact totals and so cannot wait for it.
#pragma once

#include "model/firmware/stream_mode.h"

namespace ifp::firmware {

// The variable that has chosen the mode's framing.
uint16_t framing_variable(const StreamMode& mode);

// Sets the line length at which the crop's rows keep pace with the raster's, the frame length, and
// the point in the field at which frames should enter.
Verdict fit_raster_timing(const Build& build, StreamMode& mode);

// How much later than its cue a frame entered, in the port's clocks; the nearer way round.
int32_t lateness(const FormatterSettings& port, uint32_t phase);

// Steers by the length of each frame. A sensor may apply that at once or a frame later, so each
// correction is given time to show.
class RasterLock {
 public:
  // Call as each frame enters. Returns the length that it should have, in lines.
  int steer(const StreamMode& mode, uint32_t phase);

  // That frame was close enough to its cue to be sent.
  bool locked() const { return locked_; }

 private:
  int32_t owed_ = 0;  // lines that rounding has left out, S.8
  // A sensor may stretch a blanking whenever its frame length is written. This is what a pair of
  // writes has been found to add, in lines.
  int32_t stretch_ = 0;
  int frames_to_wait_ = 0;
  bool acquiring_ = false;  // the last correction was from out of lock
  bool locked_ = false;
};

}  // namespace ifp::firmware
