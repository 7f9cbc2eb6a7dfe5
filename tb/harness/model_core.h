// The model of the core clock's domain: admits one frame at a time, and loads settings between
// them. A raster is only a phase here: it sends a frame for each that enters, and none between.
#pragma once

#include <optional>

#include "model/pipeline/pipeline.h"
#include "tb/harness/chip.h"

namespace ifp::tb {

class ModelCore {
 public:
  static constexpr uint32_t kExtclkHz = 27'000'000;

  explicit ModelCore(const BoardOptions& board)
      : observe_(board.observe),
        on_composite_(board.on_composite),
        id_(board.id),
        hz_(board.core_hz) {}

  // The firmware's side.
  void run(bool runs, uint64_t now);
  void commit(const Settings& settings);
  bool stopped() const { return !running_ && !frame_; }
  bool commit_pending() const { return pending_.has_value(); }
  const Statistics& statistics() const { return statistics_; }
  uint32_t raster_phase() const;
  // Of the last frame that was looked at.
  uint32_t frame_crc() const { return frame_crc_; }
  // The last frame's; the model's encoder never falls behind.
  const model::JpegFrame& jpeg() const { return jpeg_; }
  uint32_t resync() const { return resync_; }
  void resynced();
  uint32_t faults = 0;
  Tables tables{};

  void set_frame_sync(bool level, uint64_t now);

  // These return the firmware's events.
  uint32_t sensor_frame_starts(const BayerImage& frame, const std::optional<HispiFormat>& link,
                               uint64_t now);
  void sensor_frame_ends(uint64_t now);
  uint64_t next_event() const { return std::min(leaves_at_, raster_starts_at_); }
  // With no `video` to fill, the stages that only make the picture are left out.
  uint32_t advance(uint64_t now, VideoFrame* video);

  const Settings& settings() const { return settings_; }
  // GPIO n is bit n - 1.
  uint32_t video_gpio() const { return settings_.formatter.bus_bits == 20 ? 0x1E : 0; }
  bool sends_frames() const {
    return settings_.formatter.enable && !settings_.formatter.composite_only && !raster_is_held();
  }
  // When the frame that left last had entered.
  uint64_t frame_start() const { return left_frame_entered_at_; }

 private:
  uint32_t admit(const BayerImage& frame, uint64_t now);
  void process(VideoFrame* video);
  uint64_t raster_lines(int lines) const;
  double port_period() const;
  int64_t entry_clock() const;
  bool in_step() const;
  int64_t field_number() const;
  bool raster_is_held() const;

  decltype(BoardOptions::observe) observe_;
  decltype(BoardOptions::on_composite) on_composite_;
  ChipId id_;
  uint32_t hz_;
  bool frame_sync_ = false;
  uint32_t resync_ = 0;
  bool running_ = false;
  uint64_t started_at_ = 0;
  Settings settings_;
  std::optional<Settings> pending_;
  model::PipelineState state_;
  Statistics statistics_;
  uint32_t frame_crc_ = 0;
  model::JpegFrame jpeg_;

  std::optional<BayerImage> frame_;  // as the sensor sent it
  uint64_t entered_at_ = 0;
  uint64_t left_frame_entered_at_ = 0;
  uint64_t leaves_at_ = kNever;
  uint64_t raster_starts_at_ = kNever;
};

}  // namespace ifp::tb
