// Tone control: steers the tone mapper from frame to frame.
#pragma once

#include "model/firmware/auto_exposure.h"
#include "model/firmware/tone_curve.h"

namespace ifp::firmware {

class ToneControl {
 public:
  // Until it has seen a frame of this stream, it expects the last one's scene; or, if there was
  // none like it, an ordinary scene, well exposed.
  void start(const StreamMode& mode, const AutoExposure& exposure);

  // Takes the frame that has just ended, and prepares the second after it. The change of exposure
  // between them is known, and is cancelled, so that the picture does not flash. Only in auto
  // mode: in the others, the picture is as bright as the exposure makes it.
  void update(const Statistics& statistics, const Metering& metering, const AutoExposure& exposure,
              const StreamMode& mode, const Variables& variables);

  void apply(AltmSettings& settings, const StreamMode& mode) const;

  // The key that the prepared frame should have.
  Stops key() const { return key_; }
  bool settled() const { return steady_frames_ >= 2; }

 private:
  ToneCurve curve_{};
  Stops key_ = 0;
  Stops grid_shift_ = 0;
  int32_t local_gain_ = 0;  // extra gain on detail, U1.8
  int steady_frames_ = 0;
  bool first_frame_ = true;
  bool was_hdr_ = false;
  Stops prepared_light_ = 0;  // log2 of the time and gain that the curve is for; 0 for none
};

}  // namespace ifp::firmware
