#include "tb/harness/chip_monitor.h"

#include <utility>

#include "model/output/formatter.h"
#include "model/pipeline/capture.h"

namespace ifp::tb {
namespace {

Beat to_beat(uint64_t probe) { return {static_cast<uint8_t>(probe >> 56), probe << 8 >> 8}; }

Picture as_picture(const VideoFrame& frame) {
  return make_image(frame, 16, [&](int x, int y) -> int32_t { return frame(x, y); });
}

}  // namespace

ChipMonitor::ChipMonitor(Scoreboard* scoreboard, decltype(BoardOptions::observe) observe)
    : scoreboard_(scoreboard), observe_(std::move(observe)) {
  recorders_.emplace_back("capture", BayerImage(0, 0, 12));
  for (const model::Stage& stage : model::stages())
    recorders_.emplace_back(std::string(stage.name), stage.output.empty());
  if (recorders_.size() + 1 != kProbes)
    throw std::logic_error("ifp_chip_dut.sv needs one probe for each stage of the model");
}

void ChipMonitor::clock(const uint64_t* probes, uint32_t settings_write, bool pipeline_reset) {
  if (settings_write & kSettingsWriteValid) {
    if (in_frame_) throw RtlError("the settings changed while a frame was in the pipeline");
    loaded_.at(settings_write >> 16 & 0x7FF) = settings_write;
  }
  if (pipeline_reset) {
    if (!has_history_) return;
    for (StreamRecorder& recorder : recorders_) recorder.restart();
    state_ = {};
    in_frame_ = has_history_ = false;
    return;
  }

  if (to_beat(probes[0]).sync & Beat::kSof) frame_enters();
  for (int n = 0; n < kProbes - 1; ++n) recorders_[n].observe(to_beat(probes[n]));

  if (const Beat word = to_beat(probes[kProbes - 1]); word.sync != 0) {
    statistics_.push_back(word.data);
    has_statistics_ = word.sync & Beat::kEof;
    check_if_complete();
  }
}

void ChipMonitor::host_received(const VideoFrame& frame) {
  if (!in_frame_) return;  // the remains of a frame that a reset cut short
  video_ = frame;
  check_if_complete();
}

void ChipMonitor::frame_enters() {
  if (in_frame_) throw RtlError("a frame entered the pipeline before the last one had left");
  in_frame_ = has_history_ = true;
  settings_ = from_words(loaded_);
  input_ = sensor_frame_;
  statistics_.clear();
  has_statistics_ = false;
  video_.reset();
}

void ChipMonitor::check_if_complete() {
  if (!has_statistics_ || !video_) return;
  in_frame_ = false;

  if (scoreboard_ != nullptr) {
    const BayerImage codes = model::capture(input_, settings_.capture);
    int probe = 0;
    const auto compare = [&](std::string_view stage, const Picture& expected) {
      scoreboard_->compare(stage, frame_, expected, recorders_[probe++].frame());
    };
    compare("capture", codes);
    const model::PipelineResult expected = model::pipeline(
        codes, settings_, state_,
        [&](const model::Stage& stage, const Picture& output) { compare(stage.name, output); });
    scoreboard_->compare_words("statistics", frame_,
                               std::bit_cast<StatisticsWords>(expected.statistics), statistics_);
    scoreboard_->compare("formatter", frame_, as_picture(model::formatter(expected.video)),
                         as_picture(*video_));
  }
  if (observe_) {
    for (const StreamRecorder& recorder : recorders_) observe_(recorder.name(), recorder.frame());
  }
  ++frame_;
}

}  // namespace ifp::tb
