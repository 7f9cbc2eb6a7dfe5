// Reset value, access and aliasing of the host's registers, and of the RAM behind its variables.

#include <map>

#include "regs/variable_names.h"
#include "tests/bare/bare_test.h"

namespace ifp::test {
namespace {

struct Register {
  HostRegister described;
  uint16_t stored_bits;
  bool outlasts_soft_reset = false;
};

const Register kRegistersOfTheHost[] = {{{reg::kChipVersionReg.address, 0x0160}, 0},
                                        {reg::kUserDefinedDeviceAddressId, 0xFFFF, true},
                                        {reg::kResetAndMiscControl, 0xFFFE, true},
                                        {reg::kMcuBootOptions, 0xFFFF, true},
                                        {reg::kCommandRegister, 0xFFFF},
                                        {reg::kRevision, 0},
                                        {reg::kOverlayLayerStatus, 0},
                                        {reg::kAccessCtlStat, 0xFFFF},
                                        {reg::kPhysicalAddressAccess, 0xFFFF},
                                        {reg::kLogicalAddressAccess, 0xFFFF}};

class HostRegisters : public testing::Test, protected Bare {
 protected:
  using Values = std::map<uint16_t, uint32_t>;

  HostRegisters() : Bare(kSlowVideo) {
    for (const Register& each : kRegistersOfTheHost)
      expected[each.described.address] = each.described.after_reset;
  }

  // The bus address changes with its own byte, so that one goes last, and resets are left out.
  void write(const Register& target, uint16_t value) {
    const uint16_t address = target.described.address;
    if (address == reg::kResetAndMiscControl.address)
      value &= ~reg::kResetAndMiscControlResetSocI2c;
    chip.host_write(address, 2, value);
    if (address == reg::kUserDefinedDeviceAddressId.address) chip.host_address = value & 0xFE;
    expected[address] = (expected[address] & ~target.stored_bits) | (value & target.stored_bits);
  }

  Values read_all() {
    Values values;
    for (const auto& [address, value] : expected) values[address] = chip.host_read(address, 2);
    return values;
  }

  Values expected;
};

TEST_F(HostRegisters, AreAllListedHere) {
  for (const var::Description& described : var::kDescriptions) {
    if (described.address < 0x8000 && described.address != reg::kMcuVariableData.address)
      EXPECT_TRUE(expected.contains(described.address)) << described.name;
  }
}

TEST_F(HostRegisters, HoldTheirDefaultsAfterAResetAndSomeOutlastASoftOne) {
  const Values defaults = expected;
  EXPECT_EQ(read_all(), defaults);
  for (const Register& each : kRegistersOfTheHost) write(each, ~each.described.after_reset);
  chip.host_write(reg::kResetAndMiscControl.address + 1, 1,
                  expected[reg::kResetAndMiscControl.address] | 1);
  for (const Register& each : kRegistersOfTheHost) {
    if (!each.outlasts_soft_reset) expected[each.described.address] = each.described.after_reset;
  }
  EXPECT_EQ(read_all(), expected);
  for (const Register& each : kRegistersOfTheHost) write(each, ~each.described.after_reset);
  chip.reset();
  EXPECT_EQ(read_all(), defaults);
}

TEST_F(HostRegisters, EachBitIsStoredAlone) {
  for (const Register& each : kRegistersOfTheHost) {
    // Any two bits differ, both ways round, in one of these.
    for (const uint16_t value : {0x5555, 0xAAAA, 0x3333, 0xCCCC, 0x0F0F, 0xF0F0, 0xFF00, 0x00FF}) {
      write(each, value);
      EXPECT_EQ(chip.host_read(each.described.address, 2), expected[each.described.address]);
    }
    EXPECT_EQ(read_all(), expected);
  }
}

TEST_F(HostRegisters, NoneAnswersAtAnAddressThatDiffersInOneBit) {
  for (const Register& each : kRegistersOfTheHost) write(each, 0x7E7E);
  for (const auto& [own, value] : expected) {
    for (int bit = 1; bit < 15; ++bit) {
      const uint16_t address = own ^ 1 << bit;
      if (expected.contains(address) || address / 16 == reg::kMcuVariableData.address / 16)
        continue;
      chip.host_write(address, 2, 0x8181);
      EXPECT_EQ(chip.host_read(address, 2), 0) << address;
    }
  }
  EXPECT_EQ(read_all(), expected);
}

TEST_F(HostRegisters, TheWindowShowsVariablesOrThePatchRam) {
  const uint16_t window = reg::kMcuVariableData.address;
  chip.host_write(reg::kLogicalAddressAccess.address, 2, 0xFC03 - 0x8000);
  chip.host_write(window + 14, 2, 0xA55A);
  EXPECT_EQ(chip.host_read(0xFC03 + 14, 2), 0xA55A);

  chip.access(BareChip::kStore, kPatchRam + 0x120, 0x00FF'C33C);
  chip.host_write(reg::kPhysicalAddressAccess.address, 2, 0x7120);
  EXPECT_EQ(chip.host_read(window, 4), 0);
  chip.host_write(reg::kAccessCtlStat.address, 2, 1);
  EXPECT_EQ(chip.host_read(window, 4), 0x3CC3'FF00);
}

TEST_F(HostRegisters, AtEitherAddressOnlyWholeBytesForThisChipAreStored) {
  const auto bits = [&](uint64_t levels, int count) {
    while (count-- > 0) {
      for (const bool scl : {false, true, false}) {
        chip.drive(scl, levels >> count & 1);
        chip.wait(kMicrosecond);
      }
    }
  };
  const auto condition = [&](bool is_stop) {
    for (const auto& [scl, sda] :
         {std::pair(false, !is_stop), {true, !is_stop}, {true, is_stop}, {is_stop, is_stop}}) {
      chip.drive(scl, sda);
      chip.wait(kMicrosecond);
    }
  };
  const auto begin = [&](std::initializer_list<int> bytes) {
    condition(false);
    for (const int byte : bytes) bits(byte << 1 | 1, 9);
  };
  for (const bool saddr : {true, false}) {
    chip.pins.saddr_i = saddr;
    const int own = chip.host_address = saddr ? 0xBA : 0x90;
    chip.host_write(0xFC00, 1, 0xFF);
    begin({own ^ 0x2A, 0xFC, 0x00, 0x11});
    condition(true);
    begin({own, 0xFC, 0x00});
    bits(0, 6);
    condition(true);
    begin({own | 1});
    bits(7, 3);
    condition(true);
    EXPECT_EQ(chip.host_read(0xFC00, 1), 0xFF);
  }
}

TEST_F(HostRegisters, EachVariableHasBytesOfItsOwnThatTheCpuSharesAndPagesDoNotOverlap) {
  const auto in_ram = [](int offset) { return kVariableRam + 4 * offset; };
  std::vector<uint8_t> ram(var::kBytes);
  for (int offset = 0; offset < var::kBytes; ++offset)
    chip.access(BareChip::kStoreByte, in_ram(offset), ram[offset] = random.uniform(0, 255));

  tb::I2cHost bus(chip);
  for (const VariablePage& page : var::kPages) {
    for (const var::Description& variable : var::kDescriptions) {
      const int within = variable.address - page.address;
      if (within < 0 || within >= page.bytes) continue;
      // Of a table, the first elements will do.
      const std::span bytes(&ram[page.offset + within],
                            variable.size * std::min(variable.count, 2));
      EXPECT_EQ(bus.read(0x90, variable.address, bytes.size()),
                std::vector(bytes.begin(), bytes.end()))
          << variable.name;
      for (uint8_t& byte : bytes) byte = ~byte;
      ASSERT_TRUE(bus.write(0x90, variable.address, bytes));
    }
  }
  for (int offset = 0; offset < var::kBytes; ++offset)
    ASSERT_EQ(chip.access(BareChip::kLoad, in_ram(offset)), ram[offset]) << offset;
}

}  // namespace
}  // namespace ifp::test
