#include "tb/harness/chip_monitor.h"

#include <bit>
#include <utility>

#include "model/pipeline/capture.h"
#include "model/pipeline/hispi.h"

namespace ifp::tb {
namespace {

Beat to_beat(uint64_t probe) { return {static_cast<uint8_t>(probe >> 56), probe << 8 >> 8}; }

}  // namespace

ChipMonitor::ChipMonitor(Scoreboard* scoreboard, decltype(BoardOptions::observe) observe,
                         ChipId chip)
    : scoreboard_(scoreboard), observe_(std::move(observe)) {
  recorders_.emplace_back("capture", BayerImage(0, 0, 12));
  for (const model::Stage& stage : model::stages())
    recorders_.emplace_back(std::string(stage.name), stage.output.empty());
  if (recorders_.size() + 1 != kProbes)
    throw std::logic_error("ifp_chip_dut.sv needs one probe for each stage of the model");
  if (chip == ChipId::kAs0260) {
    for (const model::Stage& stage : model::as0260_stages())
      recorders_.emplace_back(std::string(stage.name), stage.output.empty());
  }
  if (chip != ChipId::kAp0100) return;
  for (const model::Stage& stage : model::view_stages())
    view_recorders_.emplace_back(std::string(stage.name), stage.output.empty());
}

void ChipMonitor::clock(const uint64_t* probes, int events, const Settings& loaded) {
  if ((events & kLoading) && streams_open_ != 0)
    throw RtlError("the settings changed while a frame was in the pipeline");
  if (events & kSentWhole) on_the_pins_ = on_the_dac_ = port_frame_;
  if (events & kRasterHeld) port_was_reset();
  if (events & (kSentWhole | kMissed | kPipelineReset | kWarpGaveUp)) owed_to_host_ = false;
  if (events & kPipelineReset) {
    if (!has_history_) return;
    for (StreamRecorder& recorder : recorders_) recorder.restart();
    for (StreamRecorder& recorder : view_recorders_) recorder.restart();
    state_ = {};
    streams_open_ = 0;
    has_history_ = false;
    return;
  }

  if (events & kEnters) frame_enters(loaded);
  int ended = 0;
  for (int n = 0; n < std::ssize(recorders_); ++n)
    ended += recorders_[n].observe(to_beat(probes[n + (n >= kProbes - 1)]));
  if (const Beat word = to_beat(probes[kProbes - 1]); word.sync != 0) {
    statistics_.push_back(word.data);
    ended += (word.sync & Beat::kEof) != 0;
  }
  streams_open_ -= ended;
  if (ended != 0 && streams_open_ == 0) frame_ends();

  if (view_recorders_.empty()) return;
  follow_view(probes + kProbes, loaded);
  if (events & kWarpTakesFrame) {
    port_frame_ = source_frame_;
    owe_to_host(loaded);
  }
  if (events & kWarpGaveUp) {
    for (StreamRecorder& recorder : std::span(view_recorders_).subspan(1)) recorder.restart();
  }
}

void ChipMonitor::follow_view(const uint64_t* probes, const Settings& loaded) {
  if (to_beat(probes[0]).sync & Beat::kSof) source_frame_ = frame_;
  if (to_beat(probes[1]).sync & Beat::kSof) {
    recent_[port_frame_].tables = std::make_unique<Tables>(tables_);
    recent_[port_frame_].overlay = loaded.overlay;
  }
  for (size_t n = 0; n < view_recorders_.size(); ++n) {
    StreamRecorder& recorder = view_recorders_[n];
    if (!recorder.observe(to_beat(probes[n]))) continue;
    if (observe_) observe_(recorder.name(), recorder.frame());
    const int number = n == 0 ? source_frame_ : port_frame_;
    recent_[number].view_outputs[recorder.name()] = recorder.frame();
    check(number);
  }
}

void ChipMonitor::owe_to_host(const Settings& loaded) {
  if (owed_to_host_) throw RtlError("a frame did not reach the host, and no fault was reported");
  owed_to_host_ = loaded.formatter.enable;
}

void ChipMonitor::check(int number) {
  if (scoreboard_ != nullptr) recent_[number].compare(*scoreboard_, number);
}

void ChipMonitor::host_received(const VideoFrame& frame) {
  // Black in whole or in part: a raster's filler, or the remains of a broken frame.
  if (!on_the_pins_) return;
  recent_[*on_the_pins_].video = frame;
  check(*std::exchange(on_the_pins_, std::nullopt));
}

void ChipMonitor::dac_sent(const CompositeField& field) {
  if (!on_the_dac_) return;
  recent_[*on_the_dac_].composite = field;
  check(*std::exchange(on_the_dac_, std::nullopt));
}

void ChipMonitor::frame_enters(const Settings& loaded) {
  if (streams_open_ != 0) throw RtlError("a frame entered the pipeline before the last had left");
  ++frame_;
  if (!loaded.warp.enable) {
    port_frame_ = frame_;
    owe_to_host(loaded);
  }
  recent_.erase(recent_.begin(), recent_.lower_bound(std::max(frame_ - 2, 0)));
  recent_[frame_].needs_view = !view_recorders_.empty();
  has_history_ = true;
  streams_open_ = static_cast<int>(recorders_.size()) + 1;
  settings_ = loaded;
  input_ = loaded.hispi.enable ? model::over_hispi(sensor_frame_, loaded.hispi) : sensor_frame_;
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
  const auto observe = [&](const model::Stage& stage, const Picture& output) {
    compare(stage.name, output);
  };
  model::PipelineResult result = model::pipeline(codes, settings_, state_, observe);
  if (probe < std::ssize(recorders_)) model::finish_as0260(result, settings_, observe);
  scoreboard_->compare_words("statistics", frame_,
                             std::bit_cast<StatisticsWords>(result.statistics), statistics_);
  recent_[frame_].modelled = {model::capture_raw(input_, settings_.capture), std::move(result),
                              settings_};
  check(frame_);
}

}  // namespace ifp::tb
