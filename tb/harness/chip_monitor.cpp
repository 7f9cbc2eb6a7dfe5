#include "tb/harness/chip_monitor.h"

#include <bit>
#include <utility>

#include "model/pipeline/capture.h"

namespace ifp::tb {
namespace {

Beat to_beat(uint64_t probe) { return {static_cast<uint8_t>(probe >> 56), probe << 8 >> 8}; }

}  // namespace

ChipMonitor::ChipMonitor(Scoreboard* scoreboard, decltype(BoardOptions::observe) observe)
    : scoreboard_(scoreboard), observe_(std::move(observe)) {
  recorders_.emplace_back("capture", BayerImage(0, 0, 12));
  for (const model::Stage& stage : model::stages())
    recorders_.emplace_back(std::string(stage.name), stage.output.empty());
  if (recorders_.size() + 1 != kProbes)
    throw std::logic_error("ifp_chip_dut.sv needs one probe for each stage of the model");
}

void ChipMonitor::clock(const uint64_t* probes, int events, const Settings& loaded) {
  if ((events & kLoading) && streams_open_ != 0)
    throw RtlError("the settings changed while a frame was in the pipeline");
  if (events & kSentWhole) on_the_pins_ = frame_;
  if (events & (kSentWhole | kMissed | kPipelineReset)) owed_to_host_ = false;
  if (events & kPipelineReset) {
    if (!has_history_) return;
    for (StreamRecorder& recorder : recorders_) recorder.restart();
    state_ = {};
    streams_open_ = 0;
    has_history_ = false;
    return;
  }

  if (events & kEnters) frame_enters(loaded);
  int ended = 0;
  for (int n = 0; n < kProbes - 1; ++n) ended += recorders_[n].observe(to_beat(probes[n]));
  if (const Beat word = to_beat(probes[kProbes - 1]); word.sync != 0) {
    statistics_.push_back(word.data);
    ended += (word.sync & Beat::kEof) != 0;
  }
  streams_open_ -= ended;
  if (ended != 0 && streams_open_ == 0) frame_ends();
}

void ChipMonitor::host_received(const VideoFrame& frame) {
  // Black in whole or in part: a raster's filler, or the remains of a broken frame.
  if (!on_the_pins_) return;
  received_ = {*std::exchange(on_the_pins_, std::nullopt), frame};
  compare_port();
}

void ChipMonitor::frame_enters(const Settings& loaded) {
  if (streams_open_ != 0) throw RtlError("a frame entered the pipeline before the last had left");
  if (owed_to_host_) throw RtlError("a frame did not reach the host, and no fault was reported");
  ++frame_;
  has_history_ = true;
  streams_open_ = kProbes;
  owed_to_host_ = loaded.formatter.enable;
  settings_ = loaded;
  input_ = sensor_frame_;
  statistics_.clear();
}

void ChipMonitor::frame_ends() {
  if (observe_) {
    for (const StreamRecorder& recorder : recorders_) observe_(recorder.name(), recorder.frame());
  }
  if (scoreboard_ == nullptr) return;

  const BayerImage codes = model::capture(input_, settings_.capture);
  int probe = 0;
  const auto compare = [&](std::string_view stage, const Picture& expected) {
    scoreboard_->compare(stage, frame_, expected, recorders_[probe++].frame());
  };
  compare("capture", codes);
  model::PipelineResult result = model::pipeline(
      codes, settings_, state_,
      [&](const model::Stage& stage, const Picture& output) { compare(stage.name, output); });
  scoreboard_->compare_words("statistics", frame_,
                             std::bit_cast<StatisticsWords>(result.statistics), statistics_);
  expected_ = {frame_, model::capture_raw(input_, settings_.capture), std::move(result),
               settings_.formatter};
  compare_port();
}

void ChipMonitor::compare_port() {
  if (!expected_ || !received_ || expected_->number != received_->number) return;
  const VideoFrame& frame = received_->frame;
  scoreboard_->compare_port(
      expected_->number,
      model::port_frame(expected_->raw, expected_->result, expected_->port, frame.field), frame);
  expected_.reset();
  received_.reset();
}

}  // namespace ifp::tb
