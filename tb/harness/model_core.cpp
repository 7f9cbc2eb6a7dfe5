#include "tb/harness/model_core.h"

#include <utility>

#include "model/firmware/hardware.h"
#include "model/output/formatter.h"
#include "model/pipeline/capture.h"

namespace ifp::tb {
namespace {

// Lines that the stages take to drain.
constexpr int kLatencyLines = 12;

}  // namespace

uint64_t ModelCore::raster_lines(int lines) const {
  const double clocks = 1.0 * lines * (settings_.capture.width + settings_.capture.line_gap);
  return static_cast<uint64_t>(clocks * kSecond / kClockHz);
}

void ModelCore::run(bool runs, uint64_t now) {
  if (runs && stopped()) state_ = {};
  running_ = runs;
  raster_starts_at_ =
      runs && settings_.capture.free_run ? now + raster_lines(settings_.capture.frame_gap) : kNever;
}

void ModelCore::commit(const Settings& settings) {
  if (stopped()) {
    settings_ = settings;
  } else {
    pending_ = settings;
  }
}

uint32_t ModelCore::sensor_frame_starts(const BayerImage& frame, uint64_t now) {
  if (!running_ || settings_.capture.free_run) return 0;
  if (frame_ || frame.width < settings_.capture.width || frame.height < settings_.capture.height)
    return firmware::kFrameLost;
  return admit(frame, now);
}

uint32_t ModelCore::admit(const BayerImage& frame, uint64_t now) {
  frame_ = model::capture(frame, settings_.capture);
  entered_at_ = now;
  return firmware::kFrameStarted;
}

void ModelCore::sensor_frame_ends(uint64_t now) {
  if (frame_ && leaves_at_ == kNever)
    leaves_at_ = now + (now - entered_at_) / frame_->height * kLatencyLines;
}

uint32_t ModelCore::advance(uint64_t now, VideoFrame* video) {
  uint32_t events = 0;
  if (now >= leaves_at_) {
    process(video);
    frame_.reset();
    leaves_at_ = kNever;
    left_frame_entered_at_ = entered_at_;
    events = firmware::kFrameEnded;
  }
  if (pending_ && (events != 0 || stopped())) settings_ = *std::exchange(pending_, std::nullopt);
  if (now >= raster_starts_at_) {
    const CaptureSettings& raster = settings_.capture;
    raster_starts_at_ += raster_lines(raster.height + raster.frame_gap);
    leaves_at_ = now + raster_lines(raster.height + kLatencyLines);
    events |= admit({}, now);
  }
  return events;
}

void ModelCore::process(VideoFrame* video) {
  if (video == nullptr && !observe_) {
    statistics_ = model::measure(*frame_, settings_, state_);
    return;
  }
  if (observe_) observe_("capture", *frame_);
  const model::PipelineResult result = model::pipeline(
      *frame_, settings_, state_, [&](const model::Stage& stage, const Picture& output) {
        if (observe_) observe_(stage.name, output);
      });
  statistics_ = result.statistics;
  if (video != nullptr) *video = model::formatter(result.video);
}

}  // namespace ifp::tb
