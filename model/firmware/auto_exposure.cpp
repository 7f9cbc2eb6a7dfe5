#include "model/firmware/auto_exposure.h"

#include <algorithm>

namespace ifp::firmware {
namespace {

// Highlights are kept this far under the clipping level, at the cost of at most kMostProtection.
constexpr Stops kHeadroom = kStop / 2;
constexpr Stops kMostProtection = 2 * kStop;

constexpr Stops kOneExposure = 12 * kStop;

bool chip_picks_target(const Variables& variables) {
  return variables.get(var::kAeTrackAlgo) & var::kAeTrackAlgoAutoTarget;
}

}  // namespace

// A quarter of the long exposure's range in HDR mode; an eighth where there is no more range above.
Stops own_target(const StreamMode& mode) { return (mode.hdr() ? 10 : 9) * kStop; }

Stops target_offset(const StreamMode& mode, const Variables& variables) {
  if (chip_picks_target(variables)) return 0;
  return variables.get(var::kAeTrackAvgLogYTarget) - own_target(mode);
}

void AutoExposure::start() {
  const ExposurePlanner plan = planner();
  Stops wanted = plan.first_guess();
  if (line_nanoseconds_ != 0)
    wanted = planned_[3].stops() + to_stops(line_nanoseconds_) - to_stops(mode_.line_nanoseconds);
  line_nanoseconds_ = mode_.line_nanoseconds;
  planned_[3] = proposal_ = plan.nearest(wanted);
  planned_.fill(rules_.mode >= ControlMode::kManual ? from_host(plan) : proposal_);
  frames_in_error_ = 0;
  rules_changed_ = false;
}

void AutoExposure::set_rules(const ExposureRules& rules) {
  // Outside auto mode, a Refresh also takes up the host's values.
  rules_changed_ |= rules != rules_ || rules.mode >= ControlMode::kManual;
  rules_ = rules;
}

Stops AutoExposure::target(const Metering& metering) const {
  if (!chip_picks_target(variables_)) return variables_.get(var::kAeTrackAvgLogYTarget);
  // Cameras that share an exposure show it as it is, so protection would darken them.
  if (rules_.mode != ControlMode::kAuto) return own_target(mode_);

  const Stops lowest = own_target(mode_) - kMostProtection;
  Stops white = white_level(planned_[0], mode_);
  // Only the longest exposure can be free of flicker, so indoors the highlights should fit in that.
  const bool longest_only = rules_.indoor && rules_.flicker_hz != 0 && mode_.hdr();
  if (longest_only) white = kOneExposure + planned_[0].digital_gain;
  // In HDR, the top of the range is the shortest exposure's, which less exposure would not change.
  if (planned_[0].ratios != RatioShifts{4, 4} && mode_.exposures == 3 && !rules_.fixed_ratios[0])
    return own_target(mode_);
  // So long a step may clear the highlights by itself, and going further would overshoot.
  if (mode_.hdr() && metering.key > own_target(mode_) + kMostProtection) return own_target(mode_);
  // How bright a clipped highlight is cannot be known, so go all the way down and look.
  if (metering.highlights > white - kHeadroom / 4) return lowest;
  // Without the digital gain, which follows from the target and would make it hunt.
  const Stops room =
      (longest_only ? kOneExposure : to_stops(clipping_level(planned_[0], mode_))) - kHeadroom;
  return std::clamp(room - (metering.highlights - metering.key), lowest, own_target(mode_));
}

void AutoExposure::track(const Metering& metering, const ExposurePlanner& planner) {
  const Exposure ideal = planner.nearest(planned_[0].stops() + target(metering) - metering.key);
  const Stops present = proposal_.stops();
  const Stops error = magnitude(ideal.stops() - present);
  frames_in_error_ = error > variables_.get(var::kIfpAeThreshold) ? frames_in_error_ + 1 : 0;
  if (frames_in_error_ > variables_.get(var::kIfpAePatience)) {
    proposal_ =
        error > variables_.get(var::kIfpAeJump)
            ? ideal
            : planner.nearest(approach(present, ideal.stops(), variables_.get(var::kIfpAeSpeed)));
  } else if (rules_changed_ || !planner.allows(proposal_)) {
    proposal_ = planner.nearest(present);
  }
}

// A value of 0 has never been set, and keeps the exposure as it is.
Exposure AutoExposure::from_host(const ExposurePlanner& planner) const {
  if (rules_.mode == ControlMode::kManual) {
    const uint16_t time = variables_.get(var::kCamAetExposureTimeMs);
    return planner.manual(time != 0 ? time : exposure_time(planned_[3], mode_),
                          variables_.get(var::kCamAetExposureGain));
  }
  const int rows = variables_.get(var::kIfpExposureRows);
  return planner.exact(
      rows != 0 ? rows : planned_[3].rows, variables_.get(var::kIfpExposureSensorGain),
      variables_.get(var::kIfpExposureDigitalGain),
      {variables_.get(var::kIfpExposureRatios, 0), variables_.get(var::kIfpExposureRatios, 1)});
}

void AutoExposure::update(const Metering& metering, bool requested) {
  for (int n = 0; n < 3; ++n) planned_[n] = planned_[n + 1];
  const ExposurePlanner plan = planner();
  if (rules_.mode >= ControlMode::kManual) {
    if (requested || rules_changed_) proposal_ = planned_[3] = from_host(plan);
  } else {
    // The host has read the last proposal, and not the one that this frame is about to give.
    if (requested) planned_[3] = proposal_;
    track(metering, plan);
    if (rules_.mode == ControlMode::kAuto) planned_[3] = proposal_;
  }
  rules_changed_ = false;
}

void AutoExposure::publish() const {
  // A host that has written a new mode may be writing its values before the Refresh.
  const int written = (variables_.get(var::kCamAetAemode) & var::kCamAetAemodeExposureMode) >> 4;
  if (written != static_cast<int>(rules_.mode)) return;

  if (rules_.mode != ControlMode::kManual) {
    const Exposure& shown = rules_.mode == ControlMode::kTriggered ? proposal_ : planned_[0];
    variables_.set(var::kCamAetExposureTimeMs, exposure_time(shown, mode_));
    variables_.set(var::kCamAetExposureGain, exposure_gain(shown));
  }
  if (rules_.mode != ControlMode::kHost) {
    variables_.set(var::kIfpExposureRows, proposal_.rows);
    variables_.set(var::kIfpExposureSensorGain, proposal_.sensor_gain);
    variables_.set(var::kIfpExposureDigitalGain, proposal_.digital_gain);
    for (int n = 0; n < 2; ++n)
      variables_.set(var::kIfpExposureRatios, 1 << proposal_.ratios[n], n);
  }
}

}  // namespace ifp::firmware
