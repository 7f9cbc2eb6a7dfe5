#include "tb/harness/patch_cpu.h"

#include <fmt/core.h>

#include <array>

#include "tb/harness/stream.h"

namespace ifp::tb {
namespace {

using ServiceCall = std::function<uint32_t(patch::Service, uint32_t, uint32_t, uint32_t)>;

// Far from the patch RAM and from each other, so that a stray pointer meets none of them.
constexpr uint32_t kStackBottom = 0x7000'0000;
constexpr uint32_t kCallAddress = 0x7100'0000;
constexpr uint32_t kReturnAddress = 0x7200'0000;

enum Register : uint8_t { kRa = 1, kSp = 2, kA0 = 10, kA1, kA2, kA3 };

enum Opcode : uint8_t {
  kLoad = 0x03,
  kFence = 0x0F,
  kImmediate = 0x13,
  kAuipc = 0x17,
  kStore = 0x23,
  kOperation = 0x33,
  kLui = 0x37,
  kBranch = 0x63,
  kJalr = 0x67,
  kJal = 0x6F,
};

// Values of funct7.
constexpr uint32_t kMultiply = 0x01;
constexpr uint32_t kAlternate = 0x20;  // subtract, or shift in the sign

constexpr int32_t sign_extend(uint32_t value, int bits) {
  return static_cast<int32_t>(value << (32 - bits)) >> (32 - bits);
}

struct Instruction {
  uint32_t word;

  uint32_t bits(int high, int low) const { return word << (31 - high) >> (31 - high + low); }

  uint32_t opcode() const { return bits(6, 0); }
  uint32_t rd() const { return bits(11, 7); }
  uint32_t funct3() const { return bits(14, 12); }
  uint32_t rs1() const { return bits(19, 15); }
  uint32_t rs2() const { return bits(24, 20); }
  uint32_t funct7() const { return bits(31, 25); }

  uint32_t immediate() const { return sign_extend(bits(31, 20), 12); }
  uint32_t upper() const { return bits(31, 12) << 12; }
  uint32_t store_offset() const { return sign_extend(funct7() << 5 | rd(), 12); }
  uint32_t branch_offset() const {
    return sign_extend(bits(31, 31) << 12 | bits(7, 7) << 11 | bits(30, 25) << 5 | bits(11, 8) << 1,
                       13);
  }
  uint32_t jump_offset() const {
    return sign_extend(
        bits(31, 31) << 20 | bits(19, 12) << 12 | bits(20, 20) << 11 | bits(30, 21) << 1, 21);
  }
};

uint32_t arithmetic(uint32_t funct3, bool alternate, uint32_t a, uint32_t b) {
  switch (funct3) {
    case 0:
      return alternate ? a - b : a + b;
    case 1:
      return a << b % 32;
    case 2:
      return static_cast<int32_t>(a) < static_cast<int32_t>(b);
    case 3:
      return a < b;
    case 4:
      return a ^ b;
    case 5:
      return alternate ? static_cast<int32_t>(a) >> b % 32 : a >> b % 32;
    case 6:
      return a | b;
    default:
      return a & b;
  }
}

// In 64 bits, the one quotient that overflows needs no case of its own.
uint32_t multiply_or_divide(uint32_t funct3, uint32_t a, uint32_t b) {
  const int64_t signed_a = static_cast<int32_t>(a), signed_b = static_cast<int32_t>(b);
  switch (funct3) {
    case 0:
      return a * b;
    case 1:
      return signed_a * signed_b >> 32;
    case 2:
      return signed_a * b >> 32;
    case 3:
      return uint64_t{a} * b >> 32;
    case 4:
      return b == 0 ? UINT32_MAX : signed_a / signed_b;
    case 5:
      return b == 0 ? UINT32_MAX : a / b;
    case 6:
      return b == 0 ? a : signed_a % signed_b;
    default:
      return b == 0 ? a : a % b;
  }
}

class Cpu {
 public:
  Cpu(std::span<uint8_t> ram, uint32_t entry_address) : ram_(ram), pc_(entry_address) {}

  uint32_t run(uint32_t reason, const ServiceCall& call) {
    x_[kRa] = kReturnAddress;
    x_[kSp] = kStackBottom + kPatchStackBytes;
    x_[kA0] = reason;
    x_[kA1] = kCallAddress;
    for (int steps = 0; pc_ != kReturnAddress; ++steps) {
      if (steps == kMostPatchSteps) fail(fmt::format("no return after {} steps", steps));
      if (pc_ == kCallAddress) {
        x_[kA0] = call(static_cast<patch::Service>(x_[kA0]), x_[kA1], x_[kA2], x_[kA3]);
        pc_ = x_[kRa];
      } else {
        pc_ = execute({load(pc_, 4, "fetch")});
        x_[0] = 0;
      }
    }
    return x_[kA0];
  }

 private:
  // Returns the address of the next instruction.
  uint32_t execute(Instruction in) {
    const uint32_t a = x_[in.rs1()], b = x_[in.rs2()], funct3 = in.funct3();
    const bool alternate = in.funct7() == kAlternate;
    const int bytes = 1 << funct3 % 4;
    const auto require = [&](bool legal) {
      if (!legal) fail(fmt::format("illegal instruction 0x{:08X}", in.word));
    };
    uint32_t& result = x_[in.rd()];

    switch (in.opcode()) {
      case kLui:
        result = in.upper();
        break;
      case kAuipc:
        result = pc_ + in.upper();
        break;
      case kJal:
        result = pc_ + 4;
        return pc_ + in.jump_offset();
      case kJalr:
        require(funct3 == 0);
        result = pc_ + 4;
        return (a + in.immediate()) & ~1U;
      case kBranch: {
        require(funct3 / 2 != 1);
        // Bit 0 inverts the condition; the bits above it name the two set-less-than operations.
        const bool holds = funct3 < 2 ? a == b : arithmetic(funct3 / 2, false, a, b) != 0;
        if (holds != (funct3 % 2 == 1)) return pc_ + in.branch_offset();
        break;
      }
      case kLoad: {
        require(funct3 != 3 && funct3 < 6);
        const uint32_t value = load(a + in.immediate(), bytes, "load");
        result = funct3 < 4 ? sign_extend(value, 8 * bytes) : value;
        break;
      }
      case kStore:
        require(funct3 < 3);
        store(a + in.store_offset(), bytes, b);
        break;
      case kImmediate:
        require(funct3 % 4 != 1 || in.funct7() == 0 || (funct3 == 5 && alternate));
        result = arithmetic(funct3, funct3 == 5 && alternate, a, in.immediate());
        break;
      case kOperation:
        require(in.funct7() <= kMultiply || (alternate && (funct3 == 0 || funct3 == 5)));
        result = in.funct7() == kMultiply ? multiply_or_divide(funct3, a, b)
                                          : arithmetic(funct3, alternate, a, b);
        break;
      default:
        require(in.opcode() == kFence && funct3 == 0);
    }
    return pc_ + 4;
  }

  uint32_t load(uint32_t address, int bytes, const char* access) {
    const uint8_t* first = locate(address, bytes, access);
    uint32_t value = 0;
    for (int n = 0; n < bytes; ++n) value |= uint32_t{first[n]} << 8 * n;
    return value;
  }

  void store(uint32_t address, int bytes, uint32_t value) {
    uint8_t* first = locate(address, bytes, "store");
    for (int n = 0; n < bytes; ++n) first[n] = value >> 8 * n;
  }

  uint8_t* locate(uint32_t address, int bytes, const char* access) {
    if (address % bytes != 0) fail(fmt::format("misaligned {} at 0x{:X}", access, address));
    const size_t in_ram = address - patch::kRamAddress, in_stack = address - kStackBottom;
    if (in_ram < ram_.size() && in_ram + bytes <= ram_.size()) return &ram_[in_ram];
    if (in_stack < stack_.size()) return &stack_[in_stack];
    const bool overflow = x_[kSp] < kStackBottom && address >= x_[kSp] && address < kStackBottom;
    fail(fmt::format("{} at 0x{:X}, {}", access, address,
                     overflow ? "past the end of the stack" : "outside the patch RAM"));
  }

  [[noreturn]] void fail(const std::string& what) const {
    throw RtlError(fmt::format("patch at 0x{:X}: {}", pc_, what));
  }

  std::span<uint8_t> ram_;
  std::array<uint8_t, kPatchStackBytes> stack_{};
  std::array<uint32_t, 32> x_{};
  uint32_t pc_;
};

}  // namespace

uint32_t run_patch(std::span<uint8_t> patch_ram, uint32_t entry_address, uint32_t reason,
                   const ServiceCall& call) {
  return Cpu(patch_ram, entry_address).run(reason, call);
}

}  // namespace ifp::tb
