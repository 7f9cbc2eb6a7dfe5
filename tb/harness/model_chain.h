// The model of the AS0260's daisy-chain port.
#pragma once

#include <array>

#include "model/control/chain.h"
#include "tb/devices/pulse_train.h"

namespace ifp::tb {

class ModelChain {
 public:
  // The register `chain`, and whether the pin is an output.
  uint32_t control = 0;
  bool drives = false;

  model::Edges in;
  model::Edges out;
  std::array<uint16_t, 8> words{};

  void send(uint32_t message, uint64_t now);
  void catch_up(uint64_t now);
  uint64_t next_event(uint64_t now) const;
  // The pulse that starts the sensor.
  bool starts(uint64_t now) const { return now >= starts_at_ && now < starts_at_ + kMicrosecond; }

 private:
  static constexpr uint64_t kMessage = model::kChainBits * model::kChainBit;

  bool is_enabled() const { return (control & 1) != 0; }
  bool is_master() const { return (control & 2) != 0; }
  uint64_t next_message() const;
  void receive(uint32_t message, uint64_t start);

  uint64_t heard_until_ = 0;
  uint64_t starts_at_ = kNever;
};

}  // namespace ifp::tb
