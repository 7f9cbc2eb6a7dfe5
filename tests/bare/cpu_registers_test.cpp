// Reset value, access and aliasing of every register in rtl/regs/control.yaml.

#include <map>

#include "regs/control_fields.h"
#include "tests/bare/bare_test.h"

namespace ifp::test {
namespace {

using Values = std::map<std::string_view, uint32_t>;

// Here the other chips' registers have no bits; BareAp0100Test and BareAs0260Test have them.
uint32_t mask_of(const ControlField& field) {
  return field.ap0100 || field.as0260 ? 0 : ~0U >> (32 - field.bits);
}

class CpuRegisters : public testing::Test, protected Bare {
 protected:
  CpuRegisters() : Bare(kSlowVideo) {}

  Values read_all(ControlField::Access access) {
    Values values;
    for (const ControlField& field : kControlFields) {
      if (field.access == access) values[field.name] = chip.read(field.address);
    }
    return values;
  }

  // All but the clock, and what a step on a serial bus leaves, which no reset clears.
  Values read_status() {
    Values values = read_all(ControlField::kRo);
    for (const char* name : {"microseconds", "serial_in", "spi_in", "raster_phase"})
      values.erase(name);
    return values;
  }

  void scramble() {
    for (const ControlField& field : kControlFields) {
      if (field.access == ControlField::kRw && field.address != kRun)
        chip.write(field.address, ~kControlDefaults[static_cast<int>(field.address)]);
    }
  }
};

TEST_F(CpuRegisters, HoldTheirDefaultsAfterPowerUpAndEitherReset) {
  Values defaults, status;
  for (const ControlField& field : kControlFields) {
    if (field.access == ControlField::kRw)
      defaults[field.name] = kControlDefaults[static_cast<int>(field.address)];
  }
  for (const auto& [name, value] : read_status()) status[name] = 0;
  for (const auto& [name, value] : Values{{"events", kCommandWaiting | firmware::kAlarm},
                                          {"stopped", 1},
                                          {"command", 0x8000},
                                          {"extclk_hz", 27'000'000},
                                          {"core_hz", tb::kSecond / kSlowVideo.core},
                                          {"sys_hz", 48'000'000},
                                          {"max_width", 1280},
                                          {"video_on_extclk", 1}})
    status.at(name) = value;

  for (const std::string_view reset : {"power-up", "hard", "soft"}) {
    if (reset == "hard") chip.reset();
    if (reset == "soft") chip.host_write(reg::kResetAndMiscControl.address, 2, 1);
    chip.wait(10 * kMicrosecond);
    EXPECT_LT(chip.read(kMicroseconds), 80) << reset;
    EXPECT_EQ(read_all(ControlField::kRw), defaults) << reset;
    EXPECT_EQ(read_status(), status) << reset;
    chip.start(settings_for(16, 16));
    scramble();
    chip.write(kClearEvents, 0xFF);
    chip.write(kPost, 1);
    chip.write(kCommit, 1);
  }
}

TEST_F(CpuRegisters, EachBitIsStoredAloneAndNoneBeyondAFieldsWidth) {
  chip.start(settings_for(16, 16));
  Values expected = read_all(ControlField::kRw);
  for (const ControlField& field : kControlFields) {
    if (field.access != ControlField::kRw) continue;
    for (int bit = 0; bit < 32; ++bit) {
      chip.write(field.address, 1U << bit);
      EXPECT_EQ(chip.read(field.address), 1U << bit & mask_of(field)) << field.name;
    }
    for (const uint32_t value : {0U, ~0U}) {
      chip.write(field.address, value);
      expected[field.name] = value & mask_of(field);
      ASSERT_EQ(read_all(ControlField::kRw), expected) << field.name;
    }
  }
}

TEST_F(CpuRegisters, StatusAndUnusedAddressesIgnoreWritesAndPulsesReadAsZero) {
  scramble();
  const Values stored = read_all(ControlField::kRw), status = read_status();
  std::vector<uint32_t> unused;
  for (int word = kControlWords; word < 64; ++word) unused.push_back(kRegisters + 4 * word);
  // The devices that do not exist, at the place of each register.
  for (int word = 0; word < kControlWords; ++word)
    unused.push_back(0x50000 + word % 3 * 0x10000 + 4 * word);

  for (const uint32_t value : {0U, ~0U}) {
    for (const uint32_t address : unused) chip.access(BareChip::kStore, address, value);
    for (const ControlField& field : kControlFields) {
      if (field.access == ControlField::kRo) chip.write(field.address, value);
      if (field.access == ControlField::kPulse) chip.write(field.address, value & ~mask_of(field));
    }
    EXPECT_EQ(read_all(ControlField::kRw), stored);
    EXPECT_EQ(read_status(), status);
  }
  for (const uint32_t address : unused)
    EXPECT_EQ(chip.access(BareChip::kLoad, address), 0) << address;
  for (const auto& [name, value] : read_all(ControlField::kPulse)) EXPECT_EQ(value, 0) << name;
}

}  // namespace
}  // namespace ifp::test
