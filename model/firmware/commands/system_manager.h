// Commands 0x81xx and 0x86xx, and the STANDBY pin: the states of the chip.
#pragma once

#include "model/firmware/camera.h"
#include "model/firmware/commands/request.h"

namespace ifp::firmware {

class SystemManager {
 public:
  SystemManager(Variables& variables, Camera& camera, SensorDriver& sensor)
      : variables_(variables), camera_(camera), sensor_(sensor) {}

  // Set State is for the main loop. The others return at once.
  Result execute(Request& request);

  // For the main loop.
  Result set_state(State request);
  void follow_standby_pin(bool asserted);
  void work();

  State state() const { return in_hard_standby_ ? State::kHardStandby : state_; }

 private:
  Verdict enter(State request);
  Verdict settle_in(State state);
  void stop_stream();

  Variables& variables_;
  Camera& camera_;
  SensorDriver& sensor_;
  volatile bool refresh_due_ = false;
  volatile Result refresh_result_ = Result::kOk;
  State state_ = State::kIdle;  // the one that the pin interrupts
  State before_standby_ = State::kIdle;
  bool in_hard_standby_ = false;
};

}  // namespace ifp::firmware
