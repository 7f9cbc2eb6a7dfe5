#include "tb/harness/patch_cpu.h"

#include <gmock/gmock.h>

#include "tb/harness/stream.h"

namespace ifp::test {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;
using Code = std::vector<uint32_t>;

constexpr uint32_t kRa = 1, kSp = 2, kA0 = 10, kA1 = 11, kA2 = 12;
constexpr uint32_t kReturn = 0x00008067;
constexpr uint32_t kLowest = 0x80000000, kMinusOne = 0xFFFFFFFF;

uint32_t i_type(uint32_t opcode, uint32_t funct3, uint32_t rd, uint32_t rs1, uint32_t immediate) {
  return immediate << 20 | rs1 << 15 | funct3 << 12 | rd << 7 | opcode;
}
uint32_t load(uint32_t funct3, uint32_t base, int offset) {
  return i_type(0x03, funct3, kA0, base, offset);
}
uint32_t store(uint32_t funct3, uint32_t from, uint32_t base, int offset) {
  return i_type(0x23, funct3, offset & 31, base, (offset & ~31) | from);
}

// Runs the code with these values in a1 and a2, and returns a0.
uint32_t run(const Code& code, uint32_t a1 = 0, uint32_t a2 = 0) {
  Code all;
  for (const auto& [rd, value] : {std::pair(kA1, a1), std::pair(kA2, a2)}) {
    all.push_back(((value + 0x800) & ~0xFFFU) | rd << 7 | 0x37);
    all.push_back(i_type(0x13, 0, rd, rd, value));
  }
  all.insert(all.end(), code.begin(), code.end());
  all.push_back(kReturn);
  std::vector<uint8_t> ram(patch::kRamBytes);
  for (size_t n = 0; n < 4 * all.size(); ++n) ram[n] = all[n / 4] >> n % 4 * 8;
  return tb::run_patch(ram, patch::kRamAddress, 0, {});
}

uint32_t operate(uint32_t funct7, uint32_t funct3, uint32_t a, uint32_t b) {
  return run({i_type(0x33, funct3, kA0, kA1, funct7 << 5 | kA2)}, a, b);
}

void expect_fault(const Code& code, uint32_t a1, const std::string& message) {
  EXPECT_THAT([&] { run(code, a1); }, ThrowsMessage<tb::RtlError>(HasSubstr(message)));
}

TEST(PatchCpu, MultipliesWithEachSignedness) {
  EXPECT_EQ(operate(1, 0, 0x10001, 0xFFFF0003), 0x00020003);
  EXPECT_EQ(operate(1, 1, kLowest, kLowest), 0x40000000);
  EXPECT_EQ(operate(1, 1, kMinusOne, 1), kMinusOne);
  EXPECT_EQ(operate(1, 2, kLowest, kMinusOne), kLowest);
  EXPECT_EQ(operate(1, 2, 2, kMinusOne), 1);
  EXPECT_EQ(operate(1, 3, kMinusOne, kMinusOne), 0xFFFFFFFE);
}

TEST(PatchCpu, DividesTowardsZeroAndNeverTraps) {
  const auto divisions = [](uint32_t a, uint32_t b) {
    return Code{operate(1, 4, a, b), operate(1, 5, a, b), operate(1, 6, a, b), operate(1, 7, a, b)};
  };
  EXPECT_EQ(divisions(-7, 2), (Code{0xFFFFFFFD, 0x7FFFFFFC, kMinusOne, 1}));
  EXPECT_EQ(divisions(-7, 0), (Code{kMinusOne, kMinusOne, 0xFFFFFFF9, 0xFFFFFFF9}));
  EXPECT_EQ(divisions(kLowest, kMinusOne), (Code{kLowest, 0, 0, kLowest}));
}

TEST(PatchCpu, ShiftsAndCompares) {
  EXPECT_EQ(operate(0, 1, 1, 33), 2);
  EXPECT_EQ(operate(0, 5, kLowest, 31), 1);
  EXPECT_EQ(operate(0x20, 5, kLowest, 31), kMinusOne);
  EXPECT_EQ(operate(0x20, 0, 0, 1), kMinusOne);
  EXPECT_EQ(operate(0, 2, kMinusOne, 0), 1);
  EXPECT_EQ(operate(0, 3, kMinusOne, 0), 0);
  // In an addition, the bit that would mean "subtract" is part of the immediate.
  EXPECT_EQ(run({i_type(0x13, 0, kA0, kA1, 0x400)}, 1), 0x401);
  EXPECT_EQ(run({i_type(0x13, 5, kA0, kA1, 0x404)}, kLowest), 0xF8000000);
  EXPECT_EQ(run({i_type(0x13, 0, 0, 0, 5), i_type(0x13, 0, kA0, 0, 0)}), 0);
}

TEST(PatchCpu, BranchesOnEachCondition) {
  const auto taken = [](uint32_t a, uint32_t b) {
    std::string flags;
    for (const uint32_t funct3 : {0, 1, 4, 5, 6, 7}) {
      const Code skip_a_one = {i_type(0x63, funct3, 8, kA1, kA2), i_type(0x13, 0, kA0, 0, 1)};
      flags += run(skip_a_one, a, b) == 0 ? 'y' : 'n';
    }
    return flags;
  };
  EXPECT_EQ(taken(3, 3), "ynnyny");
  EXPECT_EQ(taken(kMinusOne, 3), "nyynny");
  EXPECT_EQ(taken(3, kMinusOne), "nynyyn");
}

TEST(PatchCpu, LoadsExtendAndStoresTouchOnlyTheirBytes) {
  const auto after_store = [](uint32_t next, uint32_t last) {
    return run({store(2, kA2, kA1, -4), next, last}, 0x10000, 0x80F1A273);
  };
  EXPECT_EQ(after_store(load(0, kA1, -4), kReturn), 0x73);
  EXPECT_EQ(after_store(load(0, kA1, -1), kReturn), 0xFFFFFF80);
  EXPECT_EQ(after_store(load(4, kA1, -1), kReturn), 0x80);
  EXPECT_EQ(after_store(load(1, kA1, -2), kReturn), 0xFFFF80F1);
  EXPECT_EQ(after_store(load(5, kA1, -2), kReturn), 0x80F1);
  EXPECT_EQ(after_store(store(0, 0, kA1, -3), load(2, kA1, -4)), 0x80F10073);
  EXPECT_EQ(after_store(store(1, 0, kA1, -4), load(2, kA1, -4)), 0x80F10000);
}

TEST(PatchCpu, TheStackHoldsOneKibibyte) {
  EXPECT_EQ(run({store(2, kA1, kSp, -1024), load(2, kSp, -1024)}, 77), 77);
  expect_fault({i_type(0x13, 0, kSp, kSp, -1040), store(2, kRa, kSp, 12)}, 0, "end of the stack");
}

TEST(PatchCpu, FaultsNameTheAddress) {
  expect_fault({load(2, kA1, 2)}, 0xF100, "patch at 0xF010: misaligned load at 0xF102");
  expect_fault({store(1, 0, kA1, 1)}, 0xF100, "misaligned store at 0xF101");
  expect_fault({load(0, kA1, -1)}, 0xF000, "load at 0xEFFF, outside");
  expect_fault({store(0, 0, kA1, 0)}, 0x10000, "store at 0x10000, outside");
  expect_fault({i_type(0x67, 0, 0, kA1, 0)}, 0xF002, "misaligned fetch at 0xF002");
  expect_fault({i_type(0x67, 0, 0, kA1, 0)}, 0x100, "fetch at 0x100, outside");
  expect_fault({0x0000006F}, 0, "patch at 0xF010: no return after 1000000 steps");
  // Zeros, erased memory, ecall, rdcycle, ld, sd, a 64-bit shift, andn and a branch on nothing.
  for (const uint32_t word : Code{0, kMinusOne, 0x73, 0xC0002573, 0x0005B503, 0x00A5B023,
                                  0x02059513, 0x40C5F533, 0x00C5A463}) {
    expect_fault({word}, 0xF100, "patch at 0xF010: illegal instruction");
  }
}

}  // namespace
}  // namespace ifp::test
