// The model of the core clock's domain: admits one frame at a time, and loads settings between
// them.
#pragma once

#include <optional>

#include "model/pipeline/pipeline.h"
#include "tb/harness/chip.h"

namespace ifp::tb {

class ModelCore {
 public:
  static constexpr uint32_t kClockHz = 74'250'000;

  explicit ModelCore(decltype(BoardOptions::observe) observe) : observe_(std::move(observe)) {}

  // The firmware's side.
  void run(bool runs, uint64_t now);
  void commit(const Settings& settings);
  bool stopped() const { return !running_ && !frame_; }
  bool commit_pending() const { return pending_.has_value(); }
  const Statistics& statistics() const { return statistics_; }

  // These return the firmware's events.
  uint32_t sensor_frame_starts(const BayerImage& frame, uint64_t now);
  void sensor_frame_ends(uint64_t now);
  uint64_t next_event() const { return std::min(leaves_at_, raster_starts_at_); }
  // With no `video` to fill, the stages that only make the picture are left out.
  uint32_t advance(uint64_t now, VideoFrame* video);

  // When the frame that left last had entered.
  uint64_t frame_start() const { return left_frame_entered_at_; }

 private:
  uint32_t admit(const BayerImage& frame, uint64_t now);
  void process(VideoFrame* video);
  uint64_t raster_lines(int lines) const;

  decltype(BoardOptions::observe) observe_;
  bool running_ = false;
  Settings settings_;
  std::optional<Settings> pending_;
  model::PipelineState state_;
  Statistics statistics_;

  std::optional<BayerImage> frame_;
  uint64_t entered_at_ = 0;
  uint64_t left_frame_entered_at_ = 0;
  uint64_t leaves_at_ = kNever;
  uint64_t raster_starts_at_ = kNever;
};

}  // namespace ifp::tb
