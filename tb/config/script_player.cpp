#include "tb/config/script_player.h"

#include <fmt/core.h>

#include <algorithm>
#include <iterator>

#include "model/firmware/host_protocol.h"

namespace ifp::cli {
namespace {

// A poll's gap starts short, to see a quick answer soon, and then grows with the time waited, as a
// read costs far more to simulate than an idle bus.
constexpr uint64_t kShortestGap = kPicosecondsPerMs / 10;
constexpr uint64_t kWaitedPerGap = 16;

// In the order of Relation.
constexpr const char* kRelationWords[] = {"",         "anything but ", "less than ",
                                          "at most ", "more than ",    "at least "};

bool passes(const Check& check, uint32_t read) {
  // With the sign bit inverted, signed numbers sort as unsigned ones do.
  const uint32_t sign = check.is_signed ? uint32_t{1} << (8 * check.size - 1) : 0;
  const uint32_t actual = (read & check.mask) ^ sign;
  const uint32_t wanted = check.value ^ sign;
  switch (check.relation) {
    case Relation::kEqual:
      return actual == wanted;
    case Relation::kUnequal:
      return actual != wanted;
    case Relation::kLess:
      return actual < wanted;
    case Relation::kAtMost:
      return actual <= wanted;
    case Relation::kGreater:
      return actual > wanted;
    case Relation::kAtLeast:
      return actual >= wanted;
  }
  return false;
}

std::string hex(uint32_t value, int size) { return fmt::format("0x{:0{}X}", value, 2 * size); }

// A whole value, and what it means if it is the command register's.
std::string explained(const Check& check, uint32_t value) {
  std::string text = hex(value, check.size);
  if (check.address != kCommandRegister || check.size != 2) return text;
  if (value & kDoorbell) return text + " (doorbell set)";
  if (value < std::size(kResultNames)) return fmt::format("{} ({})", text, kResultNames[value]);
  return text;
}

std::string failure(const Place& place, const Check& check, uint32_t read) {
  std::string text = fmt::format("{}: line {}: ", place.file, place.line);
  if (!check.subject.empty()) text += check.subject + ": ";
  text += fmt::format("expected {}", kRelationWords[static_cast<int>(check.relation)]);
  text += check.mask == all_bits(check.size)
              ? explained(check, check.value)
              : hex(check.value, check.size) + " under mask " + hex(check.mask, check.size);
  text += " at " + hex(check.address, 2);
  if (check.patience_picoseconds != 0)
    text += fmt::format(" within {} ms", check.patience_picoseconds / kPicosecondsPerMs);
  return text + ", but read " + explained(check, read);
}

struct StepPlayer {
  tb::Chip& chip;
  const Place& place;

  uint32_t read(uint16_t address, int size) const {
    uint32_t value = 0;
    for (const uint8_t byte : chip.read(address, size)) value = value << 8 | byte;
    return value;
  }

  void operator()(const Write& write) const { chip.write(write.address, write.bytes); }

  void operator()(const Modify& modify) const {
    const uint32_t kept = read(modify.address, modify.size) & ~modify.mask;
    chip.write(modify.address, bus_bytes(kept | modify.bits, modify.size));
  }

  void operator()(const Check& check) const {
    const uint64_t start = chip.picoseconds();
    for (;;) {
      const uint32_t value = read(check.address, check.size);
      if (passes(check, value)) return;
      const uint64_t waited = chip.picoseconds() - start;
      if (waited >= check.patience_picoseconds) throw CheckFailed(failure(place, check, value));
      const uint64_t gap = std::max(kShortestGap, waited / kWaitedPerGap);
      chip.wait(std::min(gap, check.patience_picoseconds - waited));
    }
  }

  void operator()(const Delay& delay) const { chip.wait(delay.picoseconds); }

  void operator()(const AwaitStartUp& /*start_up*/) const {
    Check check = {kCommandRegister, 2,     kDoorbell,        0,
                   Relation::kEqual, false, kPollPicoseconds, "the restart"};
    const uint64_t start = chip.picoseconds();
    do {
      // Get State would leave its response in the pool.
      (*this)(check);
      chip.write(kCommandRegister, bus_bytes(static_cast<uint16_t>(Command::kRefreshStatus), 2));
      (*this)(check);
      if (read(kCommandRegister, 2) != static_cast<uint16_t>(Result::kBusy)) return;
      chip.wait(kPicosecondsPerMs);
    } while (chip.picoseconds() - start < kPollPicoseconds);
    check.mask = all_bits(2);
    throw CheckFailed(failure(place, check, static_cast<uint16_t>(Result::kBusy)));
  }
};

}  // namespace

void play(const Script& script, tb::Chip& chip,
          const std::function<void(size_t done, size_t total)>& progress) {
  size_t done = 0;
  for (const Step& step : script.steps) {
    std::visit(StepPlayer{chip, step.place}, step.action);
    if (progress) progress(++done, script.steps.size());
  }
}

}  // namespace ifp::cli
