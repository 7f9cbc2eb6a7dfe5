#include "tb/harness/model_core.h"

#include <utility>

#include "model/firmware/hardware.h"
#include "model/firmware/raster_lock.h"
#include "model/output/composite.h"
#include "model/output/formatter.h"
#include "model/output/frame_crc.h"
#include "model/pipeline/capture.h"
#include "model/pipeline/hispi.h"
#include "tb/harness/port_format.h"

namespace ifp::tb {
namespace {

// Lines that the stages take to drain.
constexpr int kLatencyLines = 12;

}  // namespace

uint64_t ModelCore::raster_lines(int lines) const {
  const double clocks = 1.0 * lines * (settings_.capture.width + settings_.capture.line_gap);
  return static_cast<uint64_t>(clocks * kSecond / hz_);
}

double ModelCore::port_period() const {
  return 1.0 * kSecond / (settings_.formatter.external_clock ? kExtclkHz : hz_);
}

// Of the port, from the raster's start to the last frame's entry.
int64_t ModelCore::entry_clock() const {
  return static_cast<int64_t>((entered_at_ - std::min(started_at_, entered_at_)) / port_period());
}

uint32_t ModelCore::raster_phase() const {
  const int framing = settings_.formatter.framing;
  return is_raster(framing) ? entry_clock() % raster_of(framing).field_clocks() : 0;
}

bool ModelCore::in_step() const {
  const FormatterSettings& port = settings_.formatter;
  if (resync_ != 0) return false;
  return !is_raster(port.framing) || std::abs(firmware::lateness(port, raster_phase())) <=
                                         2 * raster_of(port.framing).line_clocks;
}

// That of the first picture to start after the frame entered.
int64_t ModelCore::field_number() const {
  const FormatterSettings& port = settings_.formatter;
  if (!port.external_clock) return 0;
  const Raster& raster = raster_of(port.framing);
  const int picture = (raster.first_active_line + port.top / 2) * raster.line_clocks;
  return (entry_clock() + raster.field_clocks() - picture) / raster.field_clocks();
}

bool ModelCore::raster_is_held() const { return resync_ == firmware::kResyncHeld; }

void ModelCore::resynced() { resync_ &= ~firmware::kResyncLocking; }

void ModelCore::set_frame_sync(bool level, uint64_t now) {
  const bool rises = !std::exchange(frame_sync_, level) && level;
  if (stopped() || !settings_.formatter.resyncs) {
    resync_ = 0;
  } else if (resync_ == 0 && rises) {
    resync_ = firmware::kResyncHeld;
  } else if (raster_is_held() && !level) {
    resync_ = firmware::kResyncLocking;
    started_at_ = now;
  }
}

void ModelCore::run(bool runs, uint64_t now) {
  if (runs && stopped()) {
    state_ = {};
    started_at_ = now;
  }
  running_ = runs;
  const CaptureSettings& capture = settings_.capture;
  const uint64_t lead =
      capture.cued ? settings_.formatter.cue * port_period() : raster_lines(capture.frame_gap);
  raster_starts_at_ = runs && capture.free_run ? now + lead : kNever;
}

void ModelCore::commit(const Settings& settings) {
  if (stopped()) {
    settings_ = settings;
  } else {
    pending_ = settings;
  }
}

uint32_t ModelCore::sensor_frame_starts(const BayerImage& frame,
                                        const std::optional<HispiFormat>& link, uint64_t now) {
  const CaptureSettings& capture = settings_.capture;
  const HispiSettings& hispi = settings_.hispi;
  const int word_bits = !hispi.enable ? 0 : hispi.wide ? 14 : 12;
  if (!running_ || capture.free_run || word_bits != (link ? link->bits : 0)) return 0;
  const int rows = capture.rows_before + capture.height + capture.rows_after;
  const uint32_t fatal = (frame_ ? var::kIfpFaultsFrameBlanking : 0) |
                         (frame.width < capture.width) * var::kIfpFaultsShortLine |
                         (frame.height < rows) * var::kIfpFaultsShortFrame;
  faults |= fatal | (frame.width > capture.width) * var::kIfpFaultsLongLine |
            (frame.height > rows) * var::kIfpFaultsLongFrame;
  return fatal != 0 ? firmware::kFrameLost
                    : admit(link ? model::over_hispi(frame, hispi) : frame, now);
}

uint32_t ModelCore::admit(const BayerImage& frame, uint64_t now) {
  frame_ = frame;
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
    raster_starts_at_ += raster.cued
                             ? raster_of(settings_.formatter.framing).field_clocks() * port_period()
                             : raster_lines(raster.height + raster.frame_gap);
    leaves_at_ = now + raster_lines(raster.height + kLatencyLines);
    events |= admit({}, now);
  }
  return events;
}

void ModelCore::process(VideoFrame* video) {
  if (!in_step()) faults |= var::kIfpFaultsOutputMissed;
  const FormatterSettings& port = settings_.formatter;
  const bool encodes = on_composite_ && port.composite && !raster_is_held();
  const BayerImage codes = model::capture(*frame_, settings_.capture);
  if (video == nullptr && !observe_ && !encodes && !(port.compressed && port.enable)) {
    statistics_ = model::measure(codes, settings_, state_);
    return;
  }

  if (observe_) observe_("capture", codes);
  const auto show = [&](const model::Stage& stage, const Picture& output) {
    if (observe_) observe_(stage.name, output);
  };
  model::PipelineResult result = model::pipeline(codes, settings_, state_, show);
  statistics_ = result.statistics;
  if (id_ == ChipId::kAs0260) model::finish_as0260(result, settings_, show);
  jpeg_ = {.length = result.jpeg.length, .status = result.jpeg.status};
  if (id_ == ChipId::kAp0100)
    result.video = model::view(std::move(result.video), settings_, tables, show);
  if ((video == nullptr && !encodes) || !port.enable) return;

  const BayerImage raw = port.pixels == kRawBayerPixels
                             ? model::capture_raw(*frame_, settings_.capture)
                             : BayerImage();
  const int field = field_number() % 2 != 0;
  PortFrame words =
      in_step() ? model::port_frame(raw, result, port, field) : model::black_frame(port, field);
  if (encodes) on_composite_({field_number(), model::composite_field(words, field_number(), port)});
  if (video == nullptr) return;
  *video = received_frame(std::move(words), settings_, field);
  if (!port.serial) frame_crc_ = model::frame_crc(*video);
}

}  // namespace ifp::tb
