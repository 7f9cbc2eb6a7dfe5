// The AS0260's daisy chain: a common start, and one chip's exposure and white balance for another.
#pragma once

#include "model/firmware/scheduler.h"
#include "model/firmware/stream_mode.h"

namespace ifp::firmware {

inline constexpr uint32_t kChainMessageMicroseconds = 21;

class Chain {
 public:
  enum Role { kAlone, kLeader, kFollower };

  Chain(Hardware& hardware, Scheduler& scheduler, Variables& variables)
      : hardware_(hardware), scheduler_(scheduler), variables_(variables) {}

  // At Refresh: the part that AUTOSYNC_MODE gives this chip.
  Role take_role(const StreamMode& mode);
  // Once its own sensor is waiting for the start.
  void stream_started(const StreamMode& mode);

  // Around the camera's work on a frame. What the leader proposes after one frame, both chips apply
  // after the next, so their frames agree.
  void before_frame();
  void after_frame();

 private:
  void join(const StreamMode& mode);
  void send(int slot, uint16_t word);

  Hardware& hardware_;
  Scheduler& scheduler_;
  Variables& variables_;
  Role role_ = kAlone;
};

}  // namespace ifp::firmware
