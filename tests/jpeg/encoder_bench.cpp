#include "tests/jpeg/encoder_bench.h"

#include <utility>

#include "model/common/settings_access.h"

namespace ifp::test {

EncoderBench::EncoderBench() {
  pins.settings_i = pins.abort_i = 0;
  reset();
  simulation.start_checking();
}

void EncoderBench::reset() {
  pins.rst_i = 1;
  wait(8);
  lines_.clear();
  bytes_left_ = 0;
  in_frame_ = in_line_ = false;
  pins.rst_i = 0;
  wait(1);
}

void EncoderBench::load(const JpegSettings& next) {
  constexpr int kFirst = offsetof(Settings, jpeg) / 2, kEnd = kFirst + sizeof(JpegSettings) / 2;
  settings = next;
  const SettingsWords words = to_words({.jpeg = next});
  const auto write = [&](int index) {
    const bool is_own = index >= kFirst && index < kEnd;
    pins.settings_i =
        tb::kSettingsWriteValid | index << 16 | (is_own ? words[index] : noise_() & 0xFFFF);
    clock();
  };
  for (int index = kFirst - 2; index < kEnd + 2; ++index) write(index);
  for (int n = 0; n < 16; ++n) write(noise_() % 2048);
  pins.settings_i = noise_() % tb::kSettingsWriteValid;
  wait(8);
}

void EncoderBench::send(const ColorImage& picture, const tb::Pacing& pacing, int pixels) {
  const Picture source = picture;
  for (int y = 0; y < picture.height; ++y) {
    for (int x = 0; x < picture.width; ++x) {
      if (pixels-- == 0) return;
      while (pacing.idle_chance > 0 && random.chance(pacing.idle_chance)) clock({0, noise_()});
      clock(tb::beat_at(source, x, y));
    }
    wait(pacing.line_gap);
  }
}

void EncoderBench::abort() {
  pins.abort_i = 1;
  clock();
  pins.abort_i = 0;
}

model::JpegFrame EncoderBench::receive() {
  for (int patience = 0; pins.busy_o; clock()) {
    if (++patience > 20'000'000) throw tb::RtlError("the encoder hangs");
  }
  if (in_frame_) throw tb::RtlError("the encoder is idle in mid-frame");
  wait(2);
  return {std::exchange(lines_, {}), pins.length_o, pins.flags_o};
}

void EncoderBench::wait(int count) {
  while (count-- > 0) clock();
}

void EncoderBench::clock(const tb::Beat& beat) {
  pins.sync_i = beat.sync;
  pins.data_i = beat.data & 0x3FFF'FFFF;
  pins.step_i = static_cast<int>(noise_() >> 8 & 7) < step_eighths;
  if (pins.step_i && !pins.rst_i) step();
  for (const bool level : {false, true}) {
    pins.clk_i = level;
    pins.eval();
  }
  simulation.check_assertions();
  ++clocks;
}

void EncoderBench::step() {
  if (pins.line_valid_o && !(in_frame_ && pins.frame_valid_o))
    throw tb::RtlError("a line is outside its frame");
  frames += in_frame_ && !pins.frame_valid_o;
  in_frame_ = pins.frame_valid_o;
  if (!std::exchange(in_line_, pins.line_valid_o) && in_line_) {
    lines_.emplace_back();
    bytes_left_ = pins.line_bytes_o;
  }
  if (in_line_ != (bytes_left_ > 0)) throw tb::RtlError("a line is not as long as it said");
  for (int n = 0; n <= settings.wide && bytes_left_ > 0; ++n, --bytes_left_)
    lines_.back().push_back(pins.data_o >> (8 - 8 * n));
}

}  // namespace ifp::test
