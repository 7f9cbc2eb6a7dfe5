#include "model/firmware/as0260/controls.h"

#include "model/firmware/exposure.h"
#include "regs/as0260.h"

namespace ifp::firmware {
namespace {

using namespace as0260;

void pass_on_frame_rates(Variables& variables) {
  const int highest = variables.get(kCamAetMaxFrameRate),
            lowest = variables.get(kCamAetMinFrameRate);
  const bool halves = variables.get(kCamAetAemode) & kCamAetAemodeDiscreteFrameRate;
  for (int step = 1; step <= 3; ++step) {
    const int rate = halves ? highest >> step : highest - (highest - lowest) * step / 3;
    variables.set(var::kCamAetFrameRate,
                  lowest != 0 && lowest < highest ? std::max(rate, lowest) : 0, step - 1);
  }
}

bool balances_by_hand(const Variables& variables) {
  return variables.get(var::kCamAwbMode) == static_cast<uint8_t>(ControlMode::kManual);
}

}  // namespace

uint16_t pass_on_rules(Variables& variables, const Uvc& uvc, Chain::Role role) {
  const ControlMode automatic = role == Chain::kLeader     ? ControlMode::kTriggered
                                : role == Chain::kFollower ? ControlMode::kHost
                                                           : ControlMode::kAuto;
  const auto chosen = [&](bool by_hand) {
    return static_cast<uint8_t>(by_hand && role != Chain::kFollower ? ControlMode::kManual
                                                                    : automatic);
  };
  const std::optional<ManualExposure> manual = uvc.manual_exposure();
  variables.set(var::kCamAetAemode, chosen(manual.has_value()) << 4 |
                                        (variables.get(kCamAetAemode) & kCamAetAemodeIndoor));
  variables.set(var::kCamAwbMode, chosen(!(variables.get(kCamAwbAwbmode) & kCamAwbAwbmodeAuto)));
  variables.set(var::kCamAetFlickerFreqHz, variables.get(kCamAetFlickerFreqHz));
  pass_on_frame_rates(variables);
  if (!manual) return variables.get(kCamAetMaxFrameRate);

  variables.set(var::kCamAetExposureTimeMs, manual->time);
  variables.set(var::kCamAetExposureGain, manual->gain);
  for (int n = 0; n < 3; ++n) variables.set(var::kCamAetFrameRate, 0, n);
  return manual->rate;
}

void pass_on_controls(Variables& variables, const Uvc& uvc) {
  variables.set(var::kUvcBrightnessControl, variables.get(kCamAetTargetAverageLuma));
  variables.set(var::kUvcSaturationControl, uvc.saturation());
  variables.set(var::kUvcSharpnessControl, uvc.sharpness());
  variables.set(var::kCamPgaPgaControl, variables.get(kCamPgaPgaControl));
  if (!balances_by_hand(variables)) return;
  const uint16_t kelvin =
      std::max(variables.get(kCamAwbColorTemperature), variables.get(kCamAwbColorTemperatureMin));
  variables.set(var::kCamAwbColorTemperature,
                std::min(kelvin, variables.get(kCamAwbColorTemperatureMax)));
}

void pass_back_results(Variables& variables) {
  // A host that has turned white balance off may be writing its temperature before the Refresh.
  if ((variables.get(kCamAwbAwbmode) & kCamAwbAwbmodeAuto) && !balances_by_hand(variables))
    variables.set(kCamAwbColorTemperature, variables.get(var::kIfpFrameKelvin));
}

uint16_t hosts_address(uint16_t address) {
  return address == var::kCamAetFlickerFreqHz.address ? kCamAetFlickerFreqHz.address : address;
}

}  // namespace ifp::firmware
