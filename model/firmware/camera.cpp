#include "model/firmware/camera.h"

#include "model/firmware/noise_profile.h"
#include "model/firmware/picture_settings.h"

namespace ifp::firmware {

Result Camera::change_config() {
  const Build build = hardware_.build();
  StreamMode mode;
  if (const Result result = read_stream_mode(variables_, build, mode); result != Result::kOk)
    return result;

  SensorPll pll;
  if (mode.pattern == kNoPattern) {
    pll = solve_pll(build.extclk_hz, mode.pixel_hz);
    if (pll.pixel_hz == 0) return Result::kOutOfRange;
    mode.pixel_hz = pll.pixel_hz;
    const uint8_t device = sensor_.find();
    variables_.set(var::kIfpSensorAddress, device);
    if (device == 0) return Result::kNoDevice;
  }

  stop();
  mode_ = mode;
  exposure_.start(mode_, variables_);
  white_balance_ = {};
  tone_.start(mode_);
  noise_fitted_for_ = {};
  apply_stream_mode(settings_, mode_, build, variables_);
  prepare_settings();
  variables_.set(var::kIfpSettled, 0);

  hardware_.start_pipeline(settings_);
  sent_exposure_ = exposure_.exposure(0);
  if (uses_sensor() && !sensor_.start(mode_, pll, sent_exposure_)) {
    hardware_.stop_pipeline();
    return Result::kIoError;
  }
  streaming_ = true;
  return Result::kOk;
}

void Camera::stop() {
  if (!streaming_) return;
  streaming_ = false;
  // The sensor finishes its frame, and must have stopped before it is set up again.
  if (uses_sensor() && sensor_.stop()) hardware_.delay(mode_.frame_microseconds());
  hardware_.stop_pipeline();
}

// Waiting for the frame to start fixes which frame the write lands in.
void Camera::frame_started() {
  if (!streaming_ || !uses_sensor() || exposure_.exposure(3) == sent_exposure_) return;
  if (sensor_.set_exposure(exposure_.exposure(3))) sent_exposure_ = exposure_.exposure(3);
}

void Camera::frame_ended() {
  if (!streaming_) return;
  if (uses_sensor()) run_loops();
  prepare_settings();
  hardware_.commit(settings_);
  publish_status();
}

void Camera::run_loops() {
  hardware_.read_statistics(statistics_);
  const Metering metering = meter(statistics_, settings_.statistics, variables_);
  exposure_.update(metering, mode_, variables_);
  white_balance_.update(statistics_, variables_);
  tone_.update(statistics_, metering, exposure_, mode_, variables_);
}

void Camera::prepare_settings() {
  apply_picture_variables(settings_, mode_, variables_);
  if (!uses_sensor()) return;
  white_balance_.apply(settings_, mode_, tone_.key(), variables_);
  tone_.apply(settings_.altm, mode_);

  const std::array noise = {exposure_.exposure(2).gain().factor,
                            variables_.get(var::kIfpNoiseStrength)};
  if (noise == noise_fitted_for_) return;
  noise_fitted_for_ = noise;
  const uint8_t ratio_shift = mode_.hdr ? kHdrRatioShift : 0;
  const NoiseConditions conditions = {noise[0], static_cast<uint16_t>(mode_.black), ratio_shift,
                                      ratio_shift};
  fit_adacd(settings_.adacd, conditions, noise[1]);
  fit_defect(settings_.defect, conditions);
}

void Camera::publish_status() {
  uint8_t settled = var::kIfpSettledAll;
  if (uses_sensor()) {
    if (!exposure_.settled()) settled &= ~var::kIfpSettledExposure;
    if (!white_balance_.settled()) settled &= ~var::kIfpSettledWhiteBalance;
    if (!tone_.settled()) settled &= ~var::kIfpSettledTone;
  }
  variables_.set(var::kIfpSettled, settled);
  variables_.set(var::kCamAetExposureTimeMs,
                 uses_sensor() ? exposure_time(exposure_.exposure(0), mode_) : 0);
  variables_.set(var::kCamAetExposureGain, exposure_.exposure(0).gain().factor / 2);
  variables_.set(var::kCamAwbColorTemperature, white_balance_.kelvin());
  variables_.set(var::kIfpAwbGains, settings_.black_gain.gain.front(), 0);
  variables_.set(var::kIfpAwbGains, settings_.black_gain.gain.back(), 1);
  variables_.set(var::kMonFrameCount, variables_.get(var::kMonFrameCount) + 1);
}

}  // namespace ifp::firmware
