#include "model/firmware/commands/gpio.h"

namespace ifp::firmware {
namespace {

constexpr uint32_t kPins = 0x3E;

// Levels count once they have held for this long.
constexpr uint32_t kDebounceMicroseconds = 2000;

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

void Gpio::watch() {
  const uint8_t pins = levels();
  const uint32_t now = scheduler_.now();
  bouncing_ = false;
  const Uninterrupted guard(hardware_);
  for (Association& association : associations_) {
    if (association.mask == 0 || (pins & association.mask) != association.levels) {
      association.state = Association::kUnmatched;
    } else if (association.state == Association::kUnmatched) {
      association.state = Association::kBouncing;
      association.matched_at = now;
    } else if (association.state == Association::kBouncing &&
               now - association.matched_at >= kDebounceMicroseconds) {
      association.state = Association::kHeld;
      association.due = true;
    }
    bouncing_ |= association.state == Association::kBouncing;
  }
}

std::optional<uint16_t> Gpio::next_sequence() {
  const Uninterrupted guard(hardware_);
  // The oldest first, so that a pin that has gone and come back ends with the right sequence.
  Association* oldest = nullptr;
  for (Association& association : associations_) {
    if (association.due && (oldest == nullptr ||
                            static_cast<int32_t>(association.matched_at - oldest->matched_at) < 0))
      oldest = &association;
  }
  if (oldest == nullptr) return std::nullopt;
  oldest->due = false;
  return oldest->sequence;
}

}  // namespace ifp::firmware
