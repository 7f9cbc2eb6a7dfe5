#include "model/firmware/commands/system_manager.h"

namespace ifp::firmware {

Result SystemManager::execute(Request& request) {
  switch (request.command) {
    case Command::kSetState:
      return set_state(static_cast<State>(request.bytes[0]));
    case Command::kGetState:
      request.respond(0, 1, static_cast<uint8_t>(state()));
      return Result::kOk;
    case Command::kConfigurePower:  // there are no supplies to manage
      return Result::kOk;
    case Command::kRefresh:
      // One that has yet to end may have read the variables already, so it is done again.
      refresh_due_ = true;
      return Result::kOk;
    case Command::kRefreshStatus:
      return refresh_due_ ? Result::kBusy : refresh_result_;
    default:
      return Result::kNotSupported;
  }
}

void SystemManager::work() {
  if (!refresh_due_) return;
  refresh_result_ = Result::kBusy;
  refresh_due_ = false;
  refresh_result_ = camera_.refresh().result;
}

Result SystemManager::set_state(State request) {
  const Verdict verdict = enter(request);
  variables_.set(var::kSysmgrCmdStatus, static_cast<uint8_t>(verdict.result));
  variables_.set(var::kSysmgrCmdCompId, verdict.culprit);
  variables_.set(var::kSysmgrCmdCompFailureId, verdict.variable);
  return verdict.result;
}

Verdict SystemManager::enter(State request) {
  if (in_hard_standby_) return {Result::kDenied, Verdict::kState};
  switch (request) {
    case State::kEnterStreaming:
      if (camera_.configured()) return settle_in(State::kStreaming);
      [[fallthrough]];
    case State::kChangeConfig: {
      sensor_.run_clock(true);
      const Verdict verdict = camera_.change_config();
      if (camera_.streaming())
        state_ = State::kStreaming;
      else if (state_ == State::kStreaming)
        state_ = State::kIdle;
      sensor_.run_clock(state_ != State::kSoftStandby);
      return verdict;
    }
    case State::kEnterSuspend:
      return settle_in(State::kSuspended);
    case State::kEnterStandby:
      if (state_ != State::kSoftStandby) before_standby_ = state_;
      return settle_in(State::kSoftStandby);
    case State::kLeaveStandby:
      return settle_in(state_ == State::kSoftStandby ? before_standby_ : state_);
    default:
      return {Result::kInvalid, Verdict::kState};
  }
}

Verdict SystemManager::settle_in(State state) {
  if (state != State::kStreaming) stop_stream();
  sensor_.run_clock(state != State::kSoftStandby);
  const Verdict verdict = state == State::kStreaming ? camera_.start() : Verdict{};
  state_ = verdict ? state : State::kIdle;
  return verdict;
}

void SystemManager::stop_stream() {
  if (camera_.streaming()) camera_.report(var::kIfpFaultsStopped);
  camera_.stop();
}

void SystemManager::follow_standby_pin(bool asserted) {
  if (asserted == in_hard_standby_) return;
  if (asserted) {
    stop_stream();
    sensor_.run_clock(false);
  } else {
    settle_in(state_);
  }
  in_hard_standby_ = asserted;
}

}  // namespace ifp::firmware
