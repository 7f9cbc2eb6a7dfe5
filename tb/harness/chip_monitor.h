// Follows the probes of the whole chip, and holds every stage against the model.
//
// The model gets the frame that the sensor sent and the settings that the RTL loaded for it, and
// nothing else from the RTL: each stage's expected output comes from the model's stage before it.
#pragma once

#include <optional>

#include "model/pipeline/pipeline.h"
#include "tb/harness/chip.h"
#include "tb/harness/scoreboard.h"
#include "tb/harness/stream.h"

namespace ifp::tb {

class ChipMonitor {
 public:
  static constexpr int kProbes = 18;

  // The bits of the events probe.
  enum Event { kLoading = 1, kPipelineReset = 2, kEnters = 4, kSentWhole = 8, kMissed = 16 };

  // With no scoreboard it only records, for `observe`.
  ChipMonitor(Scoreboard* scoreboard, decltype(BoardOptions::observe) observe);

  void sensor_sent(const BayerImage& frame) { sensor_frame_ = frame; }

  // Call after each rising edge of the core clock.
  void clock(const uint64_t* probes, int events, const Settings& loaded);

  void host_received(const VideoFrame& frame);
  void port_was_reset() { on_the_pins_.reset(); }

 private:
  // A frame leaves the port before or after it has been through the last stage, and in a raster it
  // may still be on its way as the next one enters. So each side waits for the other, by number.
  struct Expected {
    int number;
    BayerImage raw;
    model::PipelineResult result;
    FormatterSettings port;
  };
  struct Received {
    int number;
    VideoFrame frame;
  };

  void frame_enters(const Settings& loaded);
  void frame_ends();
  void compare_port();

  Scoreboard* scoreboard_;
  decltype(BoardOptions::observe) observe_;
  std::vector<StreamRecorder> recorders_;  // capture, and then the stages

  BayerImage sensor_frame_;
  model::PipelineState state_;
  bool has_history_ = false;  // a frame has entered since the last reset
  int frame_ = -1;

  // Of the frame in the pipeline.
  int streams_open_ = 0;
  bool owed_to_host_ = false;  // it has been neither sent whole nor reported as missed
  Settings settings_;
  BayerImage input_;
  std::vector<uint32_t> statistics_;

  std::optional<int> on_the_pins_;
  std::optional<Expected> expected_;
  std::optional<Received> received_;
};

}  // namespace ifp::tb
