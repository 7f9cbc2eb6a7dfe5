#include "model/firmware/commands/gpio.h"

namespace ifp::firmware {
namespace {

constexpr uint32_t kPins = 0x3E;

bool names_pins(uint32_t mask) { return mask != 0 && (mask & ~kPins) == 0; }

}  // namespace

Result Gpio::execute(Request& request) {
  if (request.command > Command::kGetGpiAssociation) return Result::kNotSupported;
  const uint32_t mask = request.get(0, 4);
  if (!names_pins(mask)) return Result::kInvalid;

  switch (request.command) {
    case Command::kSetGpioProperty:
      return set_property(mask, request.bytes[4], request.bytes[5]);
    case Command::kGetGpioProperty:
      for (int pin = 1; pin <= 5 && request.bytes[4] < kProperties; ++pin) {
        if (mask != 1U << pin) continue;
        request.respond(0, 1, properties_[request.bytes[4]][pin]);
        return Result::kOk;
      }
      return Result::kInvalid;
    case Command::kSetGpioState: {
      if (request.bytes[4] > 1) return Result::kInvalid;
      const uint32_t others = hardware_.read(Control::kGpioOut) & ~(mask >> 1);
      hardware_.write(Control::kGpioOut, others | (mask >> 1) * request.bytes[4]);
      return Result::kOk;
    }
    case Command::kGetGpioState:
      request.respond(0, 4, levels() & mask);
      return Result::kOk;
    case Command::kSetGpiAssociation:
      return associate(mask, request.get(4, 4), request.get(8, 2));
    default: {
      const Association* found = find(mask, request.get(4, 4));
      if (found == nullptr) return Result::kNoEntry;
      request.respond(8, 2, found->sequence);
      return Result::kOk;
    }
  }
}

Result Gpio::set_property(uint32_t mask, int property, uint8_t value) {
  if (property >= kProperties || (property != kOwner && value > 1)) return Result::kInvalid;
  uint32_t driven = 0;
  for (int pin = 1; pin <= 5; ++pin) {
    if (mask >> pin & 1) properties_[property][pin] = value;
    driven |= (properties_[kEnable][pin] & ~properties_[kDirection][pin]) << pin;
  }
  hardware_.write(Control::kGpioDrive, driven >> 1);
  return Result::kOk;
}

Gpio::Association* Gpio::find(uint32_t mask, uint32_t levels) {
  for (Association& association : associations_) {
    if (association.mask == mask && association.levels == levels) return &association;
  }
  return nullptr;
}

Result Gpio::associate(uint32_t mask, uint32_t levels, uint16_t sequence) {
  if (!names_pins(mask) || (levels & ~mask) != 0) return Result::kInvalid;
  Association* slot = find(mask, levels);
  if (sequence == kNoSequence) {
    if (slot == nullptr) return Result::kNoEntry;
    *slot = {};
    return Result::kOk;
  }
  if (slot != nullptr) return slot->sequence == sequence ? Result::kAlready : Result::kExists;
  slot = find(0, 0);
  if (slot == nullptr) return Result::kNoSpace;
  *slot = {static_cast<uint8_t>(mask), static_cast<uint8_t>(levels), sequence};
  return Result::kOk;
}

void Gpio::pins_changed() {
  bouncing_ = true;
  changed_at_ = scheduler_.now();
}

std::optional<uint16_t> Gpio::next_sequence() {
  // A change may be newer than the event that tells of it.
  if (const uint8_t now = levels(); now != seen_levels_) {
    seen_levels_ = now;
    pins_changed();
  }
  if (bouncing_ && scheduler_.now() - changed_at_ < kDebounceMicroseconds) return std::nullopt;
  bouncing_ = false;

  const Uninterrupted guard(hardware_);
  for (Association& association : associations_) {
    const bool matched_before = association.matched;
    association.matched =
        association.mask != 0 && (seen_levels_ & association.mask) == association.levels;
    if (association.matched && !matched_before) return association.sequence;
  }
  return std::nullopt;
}

}  // namespace ifp::firmware
