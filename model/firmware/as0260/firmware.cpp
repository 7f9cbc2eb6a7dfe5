#include "model/firmware/as0260/firmware.h"

#include "regs/as0260.h"

namespace ifp::firmware {
namespace {

using namespace as0260;

constexpr uint32_t kMainLoopEvents = kFrameStarted | kFrameEnded | kFrameLost | kPosted;

// How often the variables that need no command are looked at, with and without a stream.
constexpr uint32_t kBusyLookMicroseconds = 2000, kIdleLookMicroseconds = 10'000;

// Of the register gpio_in.
constexpr uint32_t kConfigPin = 1;

}  // namespace

void As0260Firmware::run() {
  start_up();
  for (;;) {
    serve_requests();
    keep_going();
  }
}

void As0260Firmware::start_up() {
  variables_.reset();
  variables_.reset(kFirstByte, kBytes, kDefaults);
  uvc_.start();
  hardware_.allow_interrupts(true);
  if (memory_.present()) memory_.detect();
  const bool image_is_bad = image_.check() >= image::Status::kForeign;

  const bool streams = hardware_.read(Control::kGpioIn) & kConfigPin;
  const bool started = set_state(streams ? State::kChangeConfig : State::kEnterStandby);
  variables_.set(var::kIfpBootResult, image_is_bad ? static_cast<uint8_t>(Result::kBadFile)
                                                   : variables_.get(kSysmgrCmdStatus));
  finish(kCommandRegisterSetState, started);
}

void As0260Firmware::interrupt() {
  const uint32_t events = hardware_.read(Control::kEvents);
  if (events & kSerialDone) {
    hardware_.write(Control::kClearEvents, kSerialDone);
    bus_.step_done();
  }
  if (!(events & kCommandWaiting)) return;
  hardware_.write(Control::kClearEvents, kCommandWaiting);
  const uint16_t taken = hardware_.read(Control::kCommand);
  if (taken & kCommandRegisterSetState) {
    if (states_taken_ - states_served_ < states_.size()) states_taken_ = states_taken_ + 1;
    states_[(states_taken_ - 1) % states_.size()] =
        static_cast<State>(variables_.get(kSysmgrNextState));
  }
  requests_ = requests_ | (taken & ~kCommandRegisterSetState);
  scheduler_.post();
}

// Unless the host has made that request again.
void As0260Firmware::finish(uint16_t request, bool succeeded) {
  const Uninterrupted guard(hardware_);
  if (request == kCommandRegisterSetState ? states_served_ != states_taken_ : requests_ & request)
    return;
  hardware_.write(Control::kResult, request | succeeded * kCommandRegisterOk);
  hardware_.write(Control::kFinish, 1);
}

void As0260Firmware::serve_requests() {
  for (bool succeeded = true; states_served_ != states_taken_;) {
    succeeded &= set_state(states_[states_served_ % states_.size()]);
    states_served_ = states_served_ + 1;
    finish(kCommandRegisterSetState, succeeded);
  }

  uint16_t requests;
  {
    const Uninterrupted guard(hardware_);
    requests = requests_;
    requests_ = 0;
  }
  if (requests & kCommandRegisterApplyPatch) {
    // It is code for another processor.
    variables_.set(var::kIfpPatchesIgnored, variables_.get(var::kIfpPatchesIgnored) + 1);
    finish(kCommandRegisterApplyPatch, true);
  }
  if (requests & kCommandRegisterRefresh) {
    uvc_.follow_camera();
    finish(kCommandRegisterRefresh, refresh());
  }
  if (requests & kCommandRegisterWaitForEvent) {
    awaited_ = static_cast<SystemEvent>(variables_.get(kCmdHandlerWaitEventId));
    const bool is_known =
        awaited_ == SystemEvent::kFrameEnd || awaited_ == SystemEvent::kFrameStart;
    events_to_go_ = is_known ? variables_.get(kCmdHandlerNumEvents) : 0;
    if (events_to_go_ == 0) finish(kCommandRegisterWaitForEvent, is_known);
  }
  if (events_to_go_ != 0 && !streaming()) {
    events_to_go_ = 0;
    finish(kCommandRegisterWaitForEvent, false);
  }
}

void As0260Firmware::keep_going() {
  const uint32_t period = uvc_.unsettled()      ? Uvc::kSettlingMicroseconds
                          : camera_.streaming() ? kBusyLookMicroseconds
                                                : kIdleLookMicroseconds;
  if (const uint32_t passed = scheduler_.now() - looked_at_; passed < period)
    scheduler_.idle(kMainLoopEvents, period - passed);

  const uint32_t events = scheduler_.take(kMainLoopEvents);
  if (scheduler_.now() - looked_at_ >= period) look_at_variables();
  if (events & kFrameLost) camera_.frame_lost();
  if (events & kFrameEnded) frame_ended();
  if (events & kFrameStarted) camera_.frame_started();
  const bool awaited = events & (awaited_ == SystemEvent::kFrameEnd ? kFrameEnded : kFrameStarted);
  if (awaited && events_to_go_ != 0) {
    if (--events_to_go_ == 0) finish(kCommandRegisterWaitForEvent, true);
  }
  camera_.watch_for_faults();
  camera_.show_status();
}

void As0260Firmware::frame_ended() {
  const StreamMode& mode = camera_.mode();
  if (!camera_.streaming() || !mode.uses_sensor()) return camera_.frame_ended();
  pass_on_controls(variables_, uvc_);
  chain_.before_frame();
  camera_.frame_ended();
  chain_.after_frame();
  pass_back_results(variables_);

  const Zones zones = zone_means(camera_.statistics(), camera_.settings().statistics);
  choose_weights(&zones, variables_);
  publish_light(zones, mode.frame_microseconds(camera_.exposure().rows),
                variables_.get(var::kIfpFrameGain), variables_);
  if (senses_ && (variables_.get(kIfpStandbySensing) & kIfpStandbySensingPresence)) {
    presence_.update(zones, variables_);
  } else {
    presence_ = {};
  }
}

void As0260Firmware::look_at_variables() {
  looked_at_ = scheduler_.now();
  if (uvc_.unsettled()) uvc_limits_ = uvc_limits();
  if (uvc_.look(uvc_limits_)) refresh();
  // One driver starts and stops the stream here, as it would a bare sensor's.
  const bool wanted = variables_.get(kResetRegister) & kResetRegisterStream;
  if (wanted != shows_streaming_) set_state(wanted ? State::kEnterStreaming : State::kEnterSuspend);
  sense_in_standby(system_.state() == State::kSoftStandby &&
                   variables_.get(kIfpStandbySensing) != 0);
}

UvcLimits As0260Firmware::uvc_limits() const {
  uint32_t most = 0;
  for (const SensorGainStep& step : sensor_.description().gains)
    most = std::max<uint32_t>(most, step.factor);
  const StreamMode& mode = camera_.mode();
  const auto interval = [&](int lines) {
    return is_configured_ ? 10 * mode.frame_microseconds(lines) : 0;
  };
  // U8.8 read as U11.5 takes in the digital gain of 8.
  return {interval(mode.frame_length), interval(camera_.exposure().frame_length),
          std::min<uint32_t>(most, 0x3FFF)};
}

void As0260Firmware::pass_on() {
  picture_.top_rate = pass_on_rules(variables_, uvc_, chain_.take_role(camera_.mode()));
  pass_on_controls(variables_, uvc_);
}

bool As0260Firmware::refresh() {
  pass_on();
  const Verdict verdict = camera_.refresh();
  variables_.set(kSeqErrorCode, static_cast<uint8_t>(verdict.result));
  return static_cast<bool>(verdict);
}

bool As0260Firmware::set_state(State request) {
  sense_in_standby(false);
  if (request == State::kLeaveStandby) request = State::kEnterStreaming;
  if (request == State::kEnterStreaming && !is_configured_) request = State::kChangeConfig;
  const uint16_t stream_bit = variables_.get(kResetRegister) & kResetRegisterStream;
  if (request == State::kChangeConfig) {
    uvc_.follow_camera();
    pass_on();
    choose_weights(nullptr, variables_);
  }
  const uint8_t starts = events_.count(static_cast<uint32_t>(SystemEvent::kStreamStart));
  const Result result = system_.set_state(request);
  if (events_.count(static_cast<uint32_t>(SystemEvent::kStreamStart)) != starts)
    chain_.stream_started(camera_.mode());
  is_configured_ |= streaming();
  if (uvc_.fit_mode(uvc_limits())) refresh();

  const State state = streaming()                              ? State::kStreaming
                      : system_.state() == State::kSoftStandby ? State::kAs0260Standby
                                                               : State::kSuspended;
  variables_.set(kSysmgrCurrentState, static_cast<uint8_t>(state));
  variables_.set(kSysmgrCmdStatus, static_cast<uint8_t>(result));
  variables_.set(kIfpRefusedVariable, hosts_address(variables_.get(var::kSysmgrCmdCompFailureId)));
  shows_streaming_ = streaming();
  // If the host has changed the bit meanwhile, that is its next request.
  if (const uint16_t now = variables_.get(kResetRegister);
      (now & kResetRegisterStream) == stream_bit)
    variables_.set(kResetRegister, (now ^ stream_bit) | shows_streaming_ * kResetRegisterStream);
  return result == Result::kOk;
}

// The camera runs with its ports off, unknown to the system manager.
void As0260Firmware::sense_in_standby(bool wanted) {
  if (wanted == senses_) return;
  senses_ = wanted;
  picture_.sends = !wanted;
  if (!wanted) camera_.stop();
  sensor_.run_clock(wanted);
  presence_ = {};
  if (!wanted) return;
  pass_on();
  camera_.configured() ? camera_.start() : camera_.change_config();
  if (camera_.streaming() && camera_.mode().trigger != Trigger::kNone) sensor_.run_free();
}

}  // namespace ifp::firmware
