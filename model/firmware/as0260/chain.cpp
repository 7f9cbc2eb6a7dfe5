#include "model/firmware/as0260/chain.h"

#include "regs/as0260.h"

namespace ifp::firmware {
namespace {

using namespace as0260;

// Slot 0 starts the sensors, and these are for slots 1 to 6. Slot 7 has their sum, inverted, so a
// set that is still arriving is not used.
constexpr uint16_t kOffsets[] = {
    var::kIfpExposureRows.offset,        var::kIfpExposureSensorGain.offset,
    var::kIfpExposureDigitalGain.offset, var::kIfpAwbGains.offset,
    var::kIfpAwbGains.offset + 2,        var::kCamAwbColorTemperature.offset};
constexpr int kWords = std::size(kOffsets);

constexpr uint8_t kApplyBoth =
    var::kCamSensorControlRequestSetExposure | var::kCamSensorControlRequestSetWb;

}  // namespace

Chain::Role Chain::take_role(const StreamMode& mode) {
  constexpr int kOn = kAutosyncModeEnable | kAutosyncModeUdi;
  const int bits = variables_.get(kAutosyncMode);
  role_ = (bits & kOn) != kOn ? kAlone : bits & kAutosyncModeSlave ? kFollower : kLeader;
  join(mode);
  return role_;
}

void Chain::join(const StreamMode& mode) {
  const int control = mode.as0260.chain;
  const bool chained = control & kChainControlChainEnable;
  const bool master = chained ? control & kChainControlMaster : role_ == kLeader;
  hardware_.write(Control::kChain, (chained || role_ != kAlone) | master << 1 |
                                       (control & kChainControlPosition) >> 6);
}

void Chain::stream_started(const StreamMode& mode) {
  join(mode);
  if (mode.trigger != Trigger::kNone && (mode.as0260.chain & kChainControlMaster)) send(0, 0);
}

void Chain::send(int slot, uint16_t word) {
  hardware_.write(Control::kChainOut, slot << 16 | word);
  hardware_.write(Control::kChainSend, 1);
  scheduler_.delay(kChainMessageMicroseconds);
}

void Chain::before_frame() {
  if (role_ == kAlone) return;
  if (role_ == kFollower) {
    std::array<uint16_t, kWords + 1> words;
    uint16_t sum = 0;
    for (int n = 0; n <= kWords; ++n) {
      hardware_.write(Control::kChainSlot, n + 1);
      sum += words[n] = hardware_.read(Control::kChainIn);
    }
    if (sum != 0xFFFF) return;
    for (int n = 0; n < kWords; ++n) variables_.store(kOffsets[n], 2, words[n]);
  }
  variables_.set(var::kCamSensorControlRequest, kApplyBoth);
}

void Chain::after_frame() {
  if (role_ != kLeader) return;
  uint16_t sum = 0;
  for (int n = 0; n < kWords; ++n) {
    const uint16_t word = variables_.load(kOffsets[n], 2);
    send(n + 1, word);
    sum += word;
  }
  send(kWords + 1, ~sum);
}

}  // namespace ifp::firmware
