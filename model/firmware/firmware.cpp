#include "model/firmware/firmware.h"

namespace ifp::firmware {

void Firmware::boot() {
  variables_.reset();
  // With no sensor the chip stays idle, and a host can still ask for a test pattern.
  if (hardware_.auto_config()) camera_.change_config();
}

void Firmware::service() {
  const uint32_t events = hardware_.take_events();
  if (events & kFrameLost)
    variables_.set(var::kIfpFramesLost, variables_.get(var::kIfpFramesLost) + 1);
  if (events & kFrameEnded) camera_.frame_ended();
  if (events & kFrameStarted) camera_.frame_started();
  if (events & kCommandWaiting) {
    hardware_.finish_command(
        static_cast<uint16_t>(execute(static_cast<Command>(hardware_.command()))));
  }
}

Result Firmware::execute(Command command) {
  const uint16_t first_word = variables_.get(var::kCmdHandlerParamsPool);
  switch (command) {
    case Command::kSetState:
      if (static_cast<State>(first_word >> 8) != State::kChangeConfig) return Result::kInvalid;
      return camera_.change_config();
    case Command::kGetState: {
      const State state = camera_.streaming() ? State::kStreaming : State::kIdle;
      variables_.set(var::kCmdHandlerParamsPool,
                     static_cast<uint8_t>(state) << 8 | (first_word & 0xFF));
      return Result::kOk;
    }
    default:
      return Result::kNotSupported;
  }
}

}  // namespace ifp::firmware
