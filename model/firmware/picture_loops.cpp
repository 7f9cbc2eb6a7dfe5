#include "model/firmware/picture_loops.h"

#include "model/firmware/picture_settings.h"

namespace ifp::firmware {

Verdict read_loop_rules(const Variables& variables, LoopRules& rules) {
  Verdict verdict = read_exposure_rules(variables, rules.exposure);
  rules.white_balance =
      static_cast<ControlMode>(variables.get(var::kCamAwbMode) & var::kCamAwbModeControl);
  verdict.require(rules.white_balance <= ControlMode::kHost, Result::kInvalid, var::kCamAwbMode);
  return verdict;
}

void PictureLoops::set_rules(LoopRules rules) {
  // What detection has found stands until the host names another frequency.
  const int hosts = rules.exposure.flicker_hz;
  if (hosts == hosts_flicker_hz_ && variables_.get(var::kIfpFlickerDetect))
    rules.exposure.flicker_hz = exposure_.rules().flicker_hz;
  hosts_flicker_hz_ = hosts;
  exposure_.set_rules(rules.exposure);
  white_balance_.set_mode(rules.white_balance);
  variables_.set(var::kIfpFlickerHz, rules.exposure.flicker_hz);
}

void PictureLoops::start() {
  exposure_.start();
  white_balance_.start();
  tone_.start(mode_, exposure_);
  flicker_.restart();
  noise_ = {};
  was_settled_ = false;
}

void PictureLoops::update(const Statistics& statistics, const StatisticsSettings& measured,
                          uint8_t requests) {
  const Metering metering = meter(statistics, measured, variables_);
  exposure_.update(metering, requests & var::kCamSensorControlRequestSetExposure);
  detect_flicker(statistics, measured);

  const bool was_night = low_light_.night();
  low_light_.update(metering.key, exposure_.exposure(0), mode_, variables_);
  if (low_light_.night() != was_night)
    events_.signal(was_night ? SystemEvent::kDay : SystemEvent::kNight);

  white_balance_.update(statistics, requests & var::kCamSensorControlRequestSetWb,
                        low_light_.night());
  tone_.update(statistics, metering, exposure_, mode_, variables_);
}

void PictureLoops::detect_flicker(const Statistics& statistics,
                                  const StatisticsSettings& measured) {
  ExposureRules rules = exposure_.rules();
  // The time between single shots is not known.
  if (rules.flicker_hz == 0 || rules.mode >= ControlMode::kManual ||
      mode_.trigger == Trigger::kEachFrame || !variables_.get(var::kIfpFlickerDetect))
    return flicker_.restart();

  const int hz = flicker_.update(statistics, measured, mode_, exposure_.exposure(0));
  if (hz == 0 || hz == rules.flicker_hz) return;
  rules.flicker_hz = hz;
  exposure_.set_rules(rules);
  variables_.set(var::kIfpFlickerHz, hz);
  events_.signal(SystemEvent::kFlickerChange);
}

void PictureLoops::apply(Settings& settings) {
  const Exposure& exposure = exposure_.exposure(2);
  apply_picture_variables(settings, low_light_, white_balance_.kelvin(), variables_);
  // A large highlight raises the key, but the rest is no noisier for it.
  const Stops key = std::min(tone_.key(), own_target(mode_));
  white_balance_.apply(settings, mode_, exposure, key, low_light_.night());
  tone_.apply(settings.altm, mode_);
  if (mode_.hdr()) fit_decompanding(settings.decompand, exposure.ratios);
  const uint32_t scale = low_light_.blend(256, variables_.get(var::kIfpLowLightNoise));
  noise_.apply(settings, exposure, mode_, variables_.get(var::kIfpNoiseStrength) * scale >> 8);
}

void PictureLoops::publish() {
  const uint8_t settled = exposure_.settled() * var::kIfpSettledExposure |
                          white_balance_.settled() * var::kIfpSettledWhiteBalance |
                          tone_.settled() * var::kIfpSettledTone;
  if (settled == var::kIfpSettledAll && !was_settled_) events_.signal(SystemEvent::kSettled);
  was_settled_ = settled == var::kIfpSettledAll;
  variables_.set(var::kIfpSettled, settled);

  exposure_.publish();
  white_balance_.publish();
  variables_.set(var::kIfpFrameExposureTimeMs, exposure_time(exposure_.exposure(0), mode_));
  variables_.set(var::kIfpFrameGain, exposure_gain(exposure_.exposure(0)));
  variables_.set(var::kIfpFrameKelvin, white_balance_.kelvin());
  variables_.set(var::kIfpLightLevel, low_light_.level());
  variables_.set(var::kIfpConditions, mode_.hdr() * var::kIfpConditionsHdr |
                                          low_light_.night() * var::kIfpConditionsNight);
}

}  // namespace ifp::firmware
