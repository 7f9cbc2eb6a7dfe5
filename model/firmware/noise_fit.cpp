#include "model/firmware/noise_fit.h"

#include "model/firmware/noise_profile.h"

namespace ifp::firmware {

void NoiseFit::apply(Settings& settings, const Exposure& exposure, const StreamMode& mode,
                     uint32_t strength) {
  if (exposure.sensor_gain == gain_ && exposure.ratios == ratios_ && strength == strength_) return;
  gain_ = exposure.sensor_gain;
  ratios_ = exposure.ratios;
  strength_ = strength;
  const NoiseConditions conditions = {gain_, static_cast<uint16_t>(mode.black), ratios_[0],
                                      ratios_[1], mode.noise};
  fit_adacd(settings.adacd, conditions, std::min<uint32_t>(strength, 0xFFFF));
  fit_defect(settings.defect, conditions);
}

}  // namespace ifp::firmware
