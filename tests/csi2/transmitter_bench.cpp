#include "tests/csi2/transmitter_bench.h"

#include "model/common/settings_access.h"

namespace ifp::test {

Csi2Settings random_times(Random& random, int most) {
  Csi2Settings s = kQuickest;
  for (uint16_t* time : {&s.lpx, &s.prepare, &s.hs_zero, &s.hs_trail, &s.hs_exit, &s.clk_zero,
                         &s.clk_pre, &s.clk_post, &s.clk_trail, &s.init, &s.wakeup})
    *time = random.uniform(1, most);
  return s;
}

TransmitterBench::TransmitterBench() {
  pins.settings_i = pins.run_i = 0;
  reset(0);
  simulation.start_checking();
}

void TransmitterBench::reset(double byte_clock_hz) {
  pins.rst_i = 1;
  tick();
  tick();
  pins.rst_i = 0;
  receiver.emplace(byte_clock_hz);
  frames_before = 0;
  bursts.clear();
  frames.clear();
}

void TransmitterBench::load(const Csi2Settings& next) {
  constexpr int kFirst = offsetof(Settings, csi2) / 2, kEnd = kFirst + sizeof(Csi2Settings) / 2;
  settings = next;
  const SettingsWords words = to_words({.csi2 = next});
  const auto write = [&](uint32_t valid, int index, int data) {
    pins.settings_i = valid | index << 16 | data;
    clock();
  };
  for (int n = kFirst - 2; n < kEnd + 2; ++n)
    write(tb::kSettingsWriteValid, n, n >= kFirst && n < kEnd ? words[n] : noise_() & 0xFFFF);
  for (int bit = 4; bit < 11; ++bit)
    write(tb::kSettingsWriteValid, (kFirst + noise_() % 16) ^ 1 << bit, noise_() & 0xFFFF);
  write(0, kFirst + noise_() % 16, noise_() & 0xFFFF);
}

void TransmitterBench::start(Csi2Settings next, double byte_clock_hz) {
  pins.run_i = 0;
  steps.clear();
  reset(byte_clock_hz);
  next.enable = 1;
  load(next);
  pins.run_i = 1;
  settle();
}

TransmitterBench::Step TransmitterBench::blank(bool frame_valid) {
  return {frame_valid, false, static_cast<uint16_t>(noise_()),
          static_cast<uint16_t>(noise_() & 0x1FFF)};
}

void TransmitterBench::offer(const Lines& lines, int gaps) {
  const auto rest = [&](bool frame_valid, int least) {
    for (int n = gaps < 0 ? random.edgy(least, 100) : gaps; n > 0; --n)
      steps.push_back(blank(frame_valid));
  };
  rest(true, 1);
  for (const Bytes& line : lines) {
    for (size_t n = 0; n < line.size(); n += 2) {
      const uint8_t second = n + 1 < line.size() ? line[n + 1] : noise_();
      steps.push_back({true, true, static_cast<uint16_t>(line[n] << 8 | second),
                       static_cast<uint16_t>(line.size())});
    }
    rest(true, &line == &lines.back() ? 0 : 1);
  }
  rest(false, 1);
}

void TransmitterBench::send(const std::vector<Lines>& offered, int gaps) {
  bursts.clear();
  frames.clear();
  for (const Lines& lines : offered) offer(lines, gaps);
  settle();
  ASSERT_EQ(frames.size(), offered.size());
  size_t seen = 0;
  for (size_t n = 0; n < offered.size(); ++n, ++frames_before) {
    for (const model::Csi2Burst& burst : model::csi2_bursts(offered[n], settings, frames_before))
      ASSERT_EQ(bursts.at(seen++), burst) << "seed " << test_seed() << ", frame " << n;
    ASSERT_TRUE(frames[n] == frame_of(offered[n], settings, frames_before));
  }
  ASSERT_EQ(seen, bursts.size());
}

void TransmitterBench::tick() {
  pins.clk_i = 0;
  pins.eval();
  pins.clk_i = 1;
  pins.eval();
  simulation.check_assertions();
}

void TransmitterBench::clock() {
  // Between steps, the inputs must not matter.
  Step step = blank(!pins.step_o && noise_() & 64);
  step.line_valid = !pins.step_o && noise_() & 64;
  if (pins.step_o && !steps.empty()) {
    step = steps.front();
    steps.pop_front();
  }
  stalls += !pins.step_o;
  ++clocks;
  pins.frame_valid_i = step.frame_valid;
  pins.line_valid_i = step.line_valid;
  pins.data_i = step.data;
  pins.line_bytes_i = step.line_bytes;
  tick();

  const tb::DphyReceiver& phy = receiver->phy();
  const int64_t before = phy.bursts();
  if (receiver->clock({pins.lp_o, pins.hs_o, pins.bytes_o, pins.toggles_o != 0}))
    frames.push_back(receiver->frame());
  if (phy.bursts() != before) bursts.push_back(phy.burst());

  const bool rests = pins.lp_o == 0 ? pins.hs_o == 0 : (pins.lp_o & 0xF) == 0xF;
  if (pins.idle_o && (!rests || receiver->in_frame())) throw tb::RtlError("idle_o is wrong");
  if (pins.asleep_o != phy.asleep()) throw tb::RtlError("asleep_o is wrong");
  if (pins.bytes_o & ~((pins.hs_o & 1) * 0xFF | (pins.hs_o >> 1 & 1) * 0xFF00))
    throw tb::RtlError("a lane has a byte at low power");
}

void TransmitterBench::wait(int count) {
  while (count-- > 0) clock();
}

void TransmitterBench::wait_until(const std::function<bool()>& holds) {
  size_t left = steps.size();
  for (int patience = 0; !holds(); left = steps.size()) {
    clock();
    patience = steps.size() == left ? patience + 1 : 0;
    if (patience > 400'000) throw tb::RtlError("the transmitter hangs");
  }
}

void TransmitterBench::settle() {
  wait_until([&] { return steps.empty(); });
  // As long as the manual says that idle_o can lag.
  wait(4);
  wait_until([&] { return pins.idle_o; });
}

}  // namespace ifp::test
