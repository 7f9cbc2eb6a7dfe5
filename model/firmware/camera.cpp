#include "model/firmware/camera.h"

#include "model/firmware/output_mode.h"
#include "model/firmware/picture_settings.h"

namespace ifp::firmware {
namespace {

constexpr uint32_t kFrameEvents = kFrameStarted | kFrameEnded | kFrameLost;
constexpr uint32_t kPollMicroseconds = 100;

// What the status variables say under a test pattern: no exposure, and daylight.
constexpr uint16_t kUnitGain = 128, kDaylightKelvin = 6493;

}  // namespace

Build Camera::build() {
  return {hardware_.read(Control::kExtclkHz), hardware_.read(Control::kCoreHz),
          static_cast<int>(hardware_.read(Control::kMaxWidth)),
          hardware_.read(Control::kVideoOnExtclk) != 0};
}

Verdict Camera::read_rules(LoopRules& rules) {
  // Two variables name the one frequency, and whichever the host has changed wins.
  const uint8_t ntsc = variables_.get(var::kNtscAetFlickerFreqHz);
  if (ntsc != ntsc_flicker_hz_) variables_.set(var::kCamAetFlickerFreqHz, ntsc);
  const uint8_t hz = ntsc_flicker_hz_ = variables_.get(var::kCamAetFlickerFreqHz);
  if (hz != ntsc) variables_.set(var::kNtscAetFlickerFreqHz, hz);
  const Verdict verdict = read_loop_rules(variables_, rules);
  if (extension_ != nullptr) extension_->adjust(rules.exposure);
  return verdict;
}

void Camera::set_rules(const LoopRules& rules) {
  loops_.set_rules(rules);
  thermometer_.enable(variables_.get(var::kCamTempmonCtl) & var::kCamTempmonCtlEnable);
}

Verdict Camera::refresh() {
  LoopRules rules;
  const Verdict verdict = read_rules(rules);
  if (verdict) set_rules(rules);
  return verdict;
}

Verdict Camera::change_config() {
  StreamMode mode;
  const auto read_mode = [&] {
    adapt_default_window(sensor_.description(), variables_);
    mode = {};
    if (extension_ != nullptr) return extension_->read_mode(build(), sensor_.description(), mode);
    return read_stream_mode(variables_, build(), sensor_.description(), mode);
  };

  // At start-up, a host that does not wait may be writing variables while the sensor wakes. So they
  // are read first, and again only if the sensor is not the one that they were read for.
  LoopRules rules;
  const Verdict rules_verdict = read_rules(rules);
  Verdict verdict = read_mode();
  const SensorDescription expected = sensor_.description();
  const Result found = mode.uses_sensor() ? sensor_.find() : Result::kOk;
  if (__builtin_memcmp(&expected, &sensor_.description(), sizeof(expected)) != 0)
    verdict = read_mode();
  if (verdict) verdict = rules_verdict;
  if (!verdict) return verdict;
  if (found != Result::kOk) return {found, Verdict::kSensor};

  SensorPll pll;
  if (mode.uses_sensor()) {
    pll = solve_pll(build().extclk_hz, mode.pixel_hz, mode.lane_bits);
    verdict.require(pll.pixel_hz != 0, Result::kOutOfRange, var::kCamSensorCfgPixclk);
    if (!verdict) return verdict;
    mode.set_pixel_clock(pll.pixel_hz);
  }

  verdict = fit_output_timing(build(), mode);
  if (!verdict) return verdict;

  set_rules(rules);
  // Under FRAME_SYNC, a restart is how the host asks to be synchronised again.
  StreamMode recropped = mode_;
  if (!mode.raster()) recropped.crop = mode.crop;
  if (mode == recropped && mode.trigger == Trigger::kNone && frames_are_flowing()) {
    mode_ = mode;
    return {};
  }
  if (streaming_) report(var::kIfpFaultsRestarted);
  stop();
  mode_ = mode;
  pll_ = pll;
  return start();
}

bool Camera::frames_are_flowing() {
  constexpr uint32_t kSensorStartMicroseconds = 10'000;
  const int lines =
      mode_.uses_sensor() ? loops_.latest_exposure().frame_length : mode_.frame_length;
  const uint32_t period = std::max(mode_.frame_microseconds(lines), last_interval_);
  return streaming_ &&
         scheduler_.now() - last_sign_of_life_ < 2 * period + kSensorStartMicroseconds;
}

Verdict Camera::start() {
  if (streaming_) return {};
  if (mode_.uses_sensor()) {
    if (const Result found = sensor_.find(); found != Result::kOk) return {found, Verdict::kSensor};
    loops_.start();
  } else {
    hardware_.write(Control::kTrigger, 0);
  }
  apply_stream_mode(settings_, mode_, build());
  if (extension_ != nullptr) {
    if (const Verdict verdict = extension_->start(mode_, settings_); !verdict) return verdict;
  }
  prepare_settings();
  variables_.set(var::kIfpSettled, 0);
  variables_.set(var::kIfpBusBits,
                 (mode_.port.enable - mode_.port.composite_only) * mode_.port.bus_bits);
  lock_ = {};
  steered_length_ = mode_.frame_length;

  start_pipeline();
  if (mode_.uses_sensor() && !sensor_.start(mode_, pll_, loops_.latest_exposure())) {
    stop_pipeline();
    sensor_.forget();
    report(var::kIfpFaultsSensorNack);
    return {Result::kIoError, Verdict::kSensor};
  }
  streaming_ = true;
  last_sign_of_life_ = scheduler_.now();
  last_interval_ = 0;
  publish_raster(false);
  events_.signal(SystemEvent::kStreamStart);
  return {};
}

void Camera::stop() {
  if (!streaming_) return;
  streaming_ = false;
  // The sensor finishes the frame that it has begun, and the pipeline waits for that.
  if (mode_.uses_sensor() && !sensor_.stop()) {
    sensor_.forget();
    report(var::kIfpFaultsSensorNack);
  }
  // One that has been triggered may not have begun yet, and must not open the next stream.
  if (mode_.trigger != Trigger::kNone)
    scheduler_.delay(mode_.frame_microseconds(mode_.frame_length));
  stop_pipeline();
  publish_raster(false);
  events_.signal(SystemEvent::kStreamStop);
}

void Camera::start_pipeline() {
  while (hardware_.read(Control::kCommitPending)) scheduler_.sleep(kPollMicroseconds);
  hardware_.write_settings(settings_);
  hardware_.write(Control::kCommit, 1);
  do {
    scheduler_.sleep(kPollMicroseconds);
  } while (hardware_.read(Control::kCommitPending));
  scheduler_.take(kFrameEvents);
  hardware_.write(Control::kRun, 1);
}

void Camera::stop_pipeline() {
  hardware_.write(Control::kRun, 0);
  // This ends even if the sensor dies in mid-frame, as the capture block then gives the frame up.
  do {
    scheduler_.sleep(kPollMicroseconds);
  } while (!hardware_.read(Control::kStopped));
}

// Waiting for the frame to start fixes which frame the write lands in.
void Camera::frame_started() {
  if (!streaming_) return;
  if (mode_.raster()) {
    steered_length_ = mode_.port.resyncs
                          ? extension_->steer(mode_, lock_)
                          : lock_.steer(mode_, hardware_.read(Control::kRasterPhase));
  }
  if (mode_.uses_sensor()) {
    send_exposure();
    thermometer_.frame_started(sensor_, variables_);
  }
  events_.signal(SystemEvent::kFrameStart);
}

void Camera::frame_ended() {
  if (!streaming_) return;
  // After a slow frame the next may be slow too, but not after a stall.
  last_interval_ = frames_are_flowing() ? scheduler_.now() - last_sign_of_life_ : 0;
  last_sign_of_life_ = scheduler_.now();
  const uint8_t requests = variables_.get(var::kCamSensorControlRequest);
  if (requests != 0) variables_.set(var::kCamSensorControlRequest, 0);
  if (mode_.uses_sensor()) {
    // Usually sent already. If the firmware was too busy to see the frame start, there is still
    // time.
    send_exposure();
    hardware_.read_statistics(statistics_);
    loops_.update(statistics_, settings_.statistics, requests);
  }

  prepare_settings();
  if (!hardware_.read(Control::kCommitPending)) {
    hardware_.write_settings(settings_);
    hardware_.write(Control::kCommit, 1);
  }

  mode_.uses_sensor() ? loops_.publish() : publish_pattern_status();
  publish_raster(lock_.locked());
  do {
    variables_.set(var::kIfpFrameCrc, hardware_.read(Control::kFrameCrc));
  } while (variables_.get(var::kIfpFrameCrc) != hardware_.read(Control::kFrameCrc));
  variables_.set(var::kMonFrameCount, variables_.get(var::kMonFrameCount) + 1);
  events_.signal(SystemEvent::kFrameEnd);
}

void Camera::frame_lost() {
  variables_.set(var::kIfpFramesLost, variables_.get(var::kIfpFramesLost) + 1);
  events_.signal(SystemEvent::kFrameLost);
}

void Camera::watch_for_faults() {
  uint32_t faults = hardware_.read(Control::kFaults);
  if (faults != 0) hardware_.write(Control::kClearFaults, faults);
  if (streaming_ && mode_.trigger == Trigger::kNone && !frames_are_flowing()) {
    faults |= var::kIfpFaultsNoFrames;
    publish_raster(false);
  }
  if (faults != 0) report(faults);
  if (streaming_ && extension_ != nullptr) extension_->watch();
}

void Camera::show_status() {
  // The others come of what the host has asked for, or of a raster's first frame.
  constexpr uint16_t kErrors = (var::kIfpFaultsStopped - 1) & ~var::kIfpFaultsOutputMissed;
  const bool error =
      variables_.get(var::kSysmgrCmdStatus) != 0 || (variables_.get(var::kIfpFaults) & kErrors) ||
      variables_.get(var::kIfpImageStatus) >= static_cast<uint8_t>(image::Status::kForeign);
  hardware_.write(Control::kIndicators,
                  1 | (sensor_.device() != 0) << 1 | streaming_ << 2 | error << 3);
}

void Camera::report(uint16_t faults) {
  variables_.set(var::kIfpFaults, variables_.get(var::kIfpFaults) | faults);
}

void Camera::send_exposure() {
  Exposure exposure = loops_.latest_exposure();
  if (mode_.raster()) exposure.frame_length = steered_length_;
  if (!sensor_.set_exposure(mode_, exposure)) report(var::kIfpFaultsSensorNack);
}

void Camera::prepare_settings() {
  apply_output_variables(settings_, mode_, build(), variables_);
  if (mode_.uses_sensor()) loops_.apply(settings_);
  if (extension_ != nullptr) extension_->apply(settings_);
}

void Camera::publish_raster(bool locked) {
  variables_.set(var::kIfpRaster, (streaming_ && mode_.raster()) * var::kIfpRasterRunning |
                                      locked * var::kIfpRasterLocked);
}

void Camera::publish_pattern_status() {
  variables_.set(var::kIfpSettled, var::kIfpSettledAll);
  variables_.set(var::kIfpConditions, 0);
  variables_.set(var::kIfpFrameExposureTimeMs, 0);
  variables_.set(var::kIfpFrameGain, kUnitGain);
  variables_.set(var::kIfpFrameKelvin, kDaylightKelvin);
}

}  // namespace ifp::firmware
