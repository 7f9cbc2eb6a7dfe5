// Follows the probes of the whole chip, and holds every stage against the model.
//
// The model gets the frame that the sensor sent and the settings and tables that the RTL loaded for
// it, and nothing else from the RTL: each stage's expected output comes from the model's stage
// before it.
#pragma once

#include <map>
#include <optional>

#include "tb/harness/frame_checker.h"
#include "tb/harness/stream.h"

namespace ifp::tb {

class ChipMonitor {
 public:
  // Capture, the stages and the statistics. The AP0100's or AS0260's stages follow.
  static constexpr int kProbes = 18;
  // The bits of the events probe.
  enum Event {
    kLoading = 1,
    kPipelineReset = 2,
    kEnters = 4,
    kSentWhole = 8,
    kMissed = 16,
    kWarpTakesFrame = 32,
    kWarpGaveUp = 64,
    kRasterHeld = 128
  };

  // With no scoreboard it only records, for `observe`.
  ChipMonitor(Scoreboard* scoreboard, decltype(BoardOptions::observe) observe,
              ChipId chip = ChipId::kAp0101);

  void sensor_sent(const BayerImage& frame) { sensor_frame_ = frame; }
  // A table_write_t.
  void table_written(uint64_t write) { tables_[write >> 32 & (tables_.size() - 1)] = write; }
  // Call after each rising edge of the core clock.
  void clock(const uint64_t* probes, int events, const Settings& loaded);
  void host_received(const VideoFrame& frame);
  void dac_sent(const CompositeField& field);
  void port_was_reset() { on_the_pins_ = on_the_dac_ = std::nullopt; }

 private:
  void frame_enters(const Settings& loaded);
  void frame_ends();
  void follow_view(const uint64_t* probes, const Settings& loaded);
  void owe_to_host(const Settings& loaded);
  void check(int number);

  Scoreboard* scoreboard_;
  decltype(BoardOptions::observe) observe_;
  std::vector<StreamRecorder> recorders_;  // capture, and then the stages, the AS0260's too
  std::vector<StreamRecorder> view_recorders_;
  BayerImage sensor_frame_;
  Tables tables_{};
  model::PipelineState state_;
  bool has_history_ = false;  // a frame has entered since the last reset

  // The last frame to reach the pipeline, the AP0100's stages, and the port.
  int frame_ = -1;
  int source_frame_ = -1;
  int port_frame_ = -1;
  bool owed_to_host_ = false;  // that one has been neither sent whole nor reported as missed

  // Of the frame in the pipeline.
  int streams_open_ = 0;
  Settings settings_;
  BayerImage input_;
  std::vector<uint32_t> statistics_;

  std::optional<int> on_the_pins_;
  std::optional<int> on_the_dac_;
  std::map<int, FrameChecker> recent_;
};

}  // namespace ifp::tb
