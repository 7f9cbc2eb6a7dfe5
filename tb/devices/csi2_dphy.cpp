#include "tb/devices/csi2_dphy.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace ifp::tb {
namespace {

struct Limit {
  double nanoseconds = 0;
  int bits = 0;
};

struct Rule {
  const char* name;
  Limit least;
  Limit most;  // or none
};

// In the order of DphyTime. A trail's upper limit is T-EOT.
constexpr std::array<Rule, static_cast<int>(DphyTime::kCount)> kRules = {{
    {"T-LPX", {50}},
    {"T-LPX at rest", {50}},
    {"T-HS-PREPARE", {40, 4}, {85, 6}},
    {"T-HS-PREPARE + T-HS-ZERO", {145, 10}},
    {"T-HS-TRAIL", {60, 4}, {105, 12}},
    {"T-HS-EXIT", {100}},
    {"T-CLK-PREPARE", {38}, {95}},
    {"T-CLK-PREPARE + T-CLK-ZERO", {300}},
    {"T-CLK-PRE", {0, 8}},
    {"T-CLK-POST", {60, 52}},
    {"T-CLK-TRAIL", {60}, {105, 12}},
    {"T-INIT", {100e3}},
    {"T-WAKEUP", {1e6}},
}};

constexpr std::array kLevelNames = {"LP-00", "LP-01", "LP-10", "LP-11", "high speed", "toggling"};
constexpr uint8_t kSyncByte = 0xB8;

// LP-10 and LP-01 open escape mode, and look like two more marks before the command's eight.
constexpr int kEscapeEntry = 0b10, kUlpsCommand = 0b00011110, kEscapeStates = 20;

}  // namespace

bool DphyReceiver::asleep() const {
  return std::ranges::all_of(
      lanes_, [](const Lane& lane) { return lane.state == kOff || lane.state == kUlps; });
}

bool DphyReceiver::follow(const DphyPins& pins) {
  const bool changes = pins.lp != pins_.lp || pins.hs != pins_.hs || pins.toggles != pins_.toggles;
  pins_ = pins;
  for (int n = 0; changes && n <= kClock; ++n) {
    const Level level = level_of(pins, n);
    if (level != lanes_[n].level) change(n, level);
  }
  for (int n = 0; n < kClock; ++n) {
    if (lanes_[n].state == kBurst) lanes_[n].bytes.push_back(pins.bytes >> 8 * n);
  }
  return changes && gather();
}

DphyReceiver::Level DphyReceiver::level_of(const DphyPins& pins, int lane) const {
  const auto low_power = static_cast<Level>(pins.lp >> 2 * lane & 3);
  const bool high = pins.hs >> lane & 1, toggles = lane == kClock && pins.toggles;
  if (high && low_power != kLp00) fail(lane, "both drivers are on");
  if (toggles && !high) fail(lane, "it toggles with its driver off");
  return toggles ? kToggling : high ? kHigh : low_power;
}

void DphyReceiver::change(int n, Level level) {
  using enum DphyTime;
  Lane& lane = lanes_[n];
  const int64_t lasted = now_ - lane.since;
  const auto go = [&](Level only, State next) {
    if (level != only)
      fail(n, fmt::format("{} cannot follow {}", kLevelNames[level], kLevelNames[lane.level]));
    lane.state = next;
  };

  switch (lane.state) {
    case kOff:
      level == kLp11 ? go(kLp11, kStop) : go(kLp10, kWaking);
      break;
    case kUlps:
      go(kLp10, kWaking);
      measure(n, kRest, lasted);
      break;
    case kWaking:
      go(kLp11, kStop);
      measure(n, kWakeup, lasted);
      break;
    case kStop:
      level == kLp10 ? go(kLp10, kEscape) : go(kLp01, kRequest);
      measure(n, std::exchange(lane.stop_time, kRest), lasted);
      lane.escape_states = lane.marks = 1;
      if (n != kClock && lane.state == kRequest) start_burst(n);
      break;
    case kRequest:
      go(kLp00, kPrepare);
      measure(n, kLpx, lasted);
      break;
    case kPrepare:
      go(kHigh, kBurst);
      measure(n, n == kClock ? kClkPrepare : kHsPrepare, lasted);
      lane.prepare = lasted;
      break;
    case kBurst:
      if (n == kClock) {
        go(kToggling, kRun);
        measure(n, kClkPrepareAndZero, lane.prepare + lasted);
        ++clock_starts_;
      } else {
        go(kLp11, kStop);
        strip_burst(n);
        lane.stop_time = kHsExit;
      }
      break;
    case kRun:
      go(kHigh, kTrail);
      stop_clock();
      break;
    case kTrail:
      go(kLp11, kStop);
      measure(n, kClkTrail, lasted);
      lane.stop_time = kHsExit;
      break;
    case kEscape:
      if (lane.level != kLp00) {
        go(kLp00, kEscape);
      } else {
        go(level == kLp10 ? kLp10 : kLp01, kEscape);
      }
      measure(n, kLpx, lasted);
      escape(n, level);
      break;
  }
  lane.level = level;
  lane.since = now_;
}

// The clock lane needs no command: LP-10 and LP-00 put it to sleep.
void DphyReceiver::escape(int n, Level level) {
  Lane& lane = lanes_[n];
  if (level != kLp00) lane.marks = lane.marks << 1 | (level == kLp10);
  ++lane.escape_states;
  if (n != kClock) {
    if (lane.escape_states == 3 && lane.marks != kEscapeEntry) fail(n, "it asks to turn around");
    if (lane.escape_states < kEscapeStates) return;
    if ((lane.marks & 0xFF) != kUlpsCommand)
      fail(n, fmt::format("CSI-2 has no escape command {:08b}", lane.marks & 0xFF));
  }
  lane.state = kUlps;
}

void DphyReceiver::start_burst(int n) {
  if (lanes_[kClock].state != kRun) fail(n, "a burst starts with no clock");
  if (!lanes_[n].bytes.empty()) fail(n, "a burst starts before the other lane's has ended");
  measure(n, DphyTime::kClkPre, now_ - lanes_[kClock].since);
}

// Leaves only the data. Its last bit differs from the trail's, which shows where it ends.
void DphyReceiver::strip_burst(int n) {
  Lane& lane = lanes_[n];
  std::vector<uint8_t>& bytes = lane.bytes;
  const auto sync = std::ranges::find_if(bytes, [](uint8_t byte) { return byte != 0; });
  if (sync == bytes.end() || *sync != kSyncByte) fail(n, "no sync byte follows the zeros");
  const int64_t zeros = sync - bytes.begin();
  measure(n, DphyTime::kHsPrepareAndZero, lane.prepare + zeros);
  lane.sync_at = lane.since + zeros;

  const uint8_t trail = bytes.back();
  int64_t trail_clocks = 0;
  for (; &bytes.back() != &*sync && bytes.back() == trail; ++trail_clocks) bytes.pop_back();
  if (trail != (bytes.back() & 0x80 ? 0x00 : 0xFF))
    fail(n, "the trail is not the inverse of the last bit");
  measure(n, DphyTime::kHsTrail, trail_clocks);
  bytes.erase(bytes.begin(), sync + 1);
  if (bytes.empty()) fail(n, "a burst is empty");
  burst_ended_ = now_;
}

void DphyReceiver::stop_clock() {
  if (data_lanes_busy()) fail(kClock, "it stops during a burst");
  if (burst_ended_ >= 0) measure(kClock, DphyTime::kClkPost, now_ - burst_ended_);
  burst_ended_ = -1;
}

bool DphyReceiver::data_lanes_busy() const {
  return std::any_of(lanes_.begin(), lanes_.begin() + kClock, [](const Lane& lane) {
    return lane.state == kRequest || lane.state == kPrepare || lane.state == kBurst;
  });
}

bool DphyReceiver::gather() {
  if (burst_ended_ != now_ || data_lanes_busy()) return false;
  if (lanes_[0].bytes.empty()) fail(1, "it sends without lane 0");
  burst_.resize(lanes_[1].bytes.empty() ? 1 : 2);
  for (size_t n = 0; n < burst_.size(); ++n) {
    if (lanes_[n].sync_at != lanes_[0].sync_at) fail(n, "its sync byte is not with lane 0's");
    burst_[n].swap(lanes_[n].bytes);
    lanes_[n].bytes.clear();
  }
  ++bursts_;
  return true;
}

void DphyReceiver::measure(int lane, DphyTime time, int64_t clocks) {
  Range& range = measured_[static_cast<int>(time)];
  range = {std::min(range.least, clocks), std::max(range.most, clocks)};
  if (hz_ == 0) return;
  const Rule& rule = kRules[static_cast<int>(time)];
  // With no division, so that a time exactly on its limit passes.
  const auto excess = [&](Limit limit) {
    return (8.0 * clocks - limit.bits) * 1e9 - 8 * hz_ * limit.nanoseconds;
  };
  const bool is_short = excess(rule.least) < 0;
  if (is_short || (rule.most.nanoseconds != 0 && excess(rule.most) > 0)) {
    fail(lane, fmt::format("{} is too {}, at {:.1f} ns", rule.name, is_short ? "short" : "long",
                           clocks * 1e9 / hz_));
  }
}

void DphyReceiver::fail(int lane, const std::string& what) const {
  throw Csi2Error(fmt::format("D-PHY {}, byte clock {}: {}",
                              lane == kClock ? "clock lane" : fmt::format("lane {}", lane), now_,
                              what));
}

}  // namespace ifp::tb
