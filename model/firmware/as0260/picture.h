// What the AS0260 adds to the camera: its mode, and the settings of its own blocks.
#pragma once

#include "model/firmware/as0260/adaptive_shading.h"
#include "model/firmware/as0260/gamma_curves.h"
#include "model/firmware/as0260/jpeg_rate.h"
#include "model/firmware/extension.h"

namespace ifp::firmware {

class As0260Picture final : public Extension {
 public:
  As0260Picture(Hardware& hardware, Variables& variables)
      : hardware_(hardware), variables_(variables) {}

  Verdict read_mode(const Build& build, const SensorDescription& sensor, StreamMode& mode) override;
  void adjust(ExposureRules& rules) override;
  Verdict start(const StreamMode& mode, Settings& settings) override;
  void apply(Settings& settings) override;

  uint16_t top_rate = 0;  // as ExposureRules has it, from the next Refresh on
  bool sends = true;      // or the next stream only measures

 private:
  void apply_tables(JpegSettings& jpeg);

  Hardware& hardware_;
  Variables& variables_;
  const StreamMode* mode_ = nullptr;  // the camera's
  bool starting_ = false;
  GammaCurves gamma_;
  AdaptiveShading shading_;
  JpegRate rate_;
};

}  // namespace ifp::firmware
