// Follows the probes of the whole chip, and holds every stage against the model.
//
// The model gets the frame that the sensor sent and the settings that the RTL loaded for it, and
// nothing else from the RTL: each stage's expected output comes from the model's stage before it.
#pragma once

#include <optional>

#include "model/common/settings_access.h"
#include "model/pipeline/pipeline.h"
#include "tb/harness/chip.h"
#include "tb/harness/scoreboard.h"
#include "tb/harness/stream.h"

namespace ifp::tb {

class ChipMonitor {
 public:
  static constexpr int kProbes = 16;

  // With no scoreboard it only records, for `observe`.
  ChipMonitor(Scoreboard* scoreboard, decltype(BoardOptions::observe) observe);

  void sensor_sent(const BayerImage& frame) { sensor_frame_ = frame; }

  // Call after each rising edge of the core clock.
  void clock(const uint64_t* probes, uint32_t settings_write, bool pipeline_reset);

  void host_received(const VideoFrame& frame);

 private:
  void frame_enters();
  void check_if_complete();

  Scoreboard* scoreboard_;
  decltype(BoardOptions::observe) observe_;
  std::vector<StreamRecorder> recorders_;  // capture, and then the stages

  SettingsWords loaded_{};
  BayerImage sensor_frame_;
  model::PipelineState state_;
  bool has_history_ = false;  // a frame has entered since the last reset
  int frame_ = 0;

  // Of the frame in the pipeline.
  bool in_frame_ = false;
  Settings settings_;
  BayerImage input_;
  std::vector<uint32_t> statistics_;
  bool has_statistics_ = false;
  std::optional<VideoFrame> video_;
};

}  // namespace ifp::tb
