#include <gmock/gmock.h>

#include "tests/support/random.h"
#include "tests/system/rig.h"

namespace ifp::test {
namespace {

using Bytes = std::vector<uint8_t>;

TEST(HostPort, AnswersOnlyAtTheAddressThatSaddrSelects) {
  for (const bool saddr : {false, true}) {
    Rig rig(std::nullopt, {.auto_config = false}, {.saddr = saddr});
    tb::I2cHost bus(*rig.chip);
    EXPECT_EQ(bus.read(saddr ? 0xBA : 0x90, 0x0000, 2), (Bytes{0x01, 0x60}));
    EXPECT_EQ(bus.read(saddr ? 0x90 : 0xBA, 0x0000, 2), std::nullopt);
  }
}

TEST(HostPort, MovesBurstsAtAnyAlignmentAndBothSpeeds) {
  Rig rig(std::nullopt);
  rig.host.state();
  Random random(test_seed());
  for (const double hz : {100e3, 400e3}) {
    tb::I2cHost bus(*rig.chip, hz);
    Bytes data(7);
    for (uint8_t& byte : data) byte = random.edgy(0, 255);
    ASSERT_TRUE(bus.write(0x90, 0xFC03, data));
    EXPECT_EQ(bus.read(0x90, 0xFC03, 4), Bytes(data.begin(), data.begin() + 4));
    EXPECT_EQ(bus.read_current(0x90, 3), Bytes(data.begin() + 4, data.end()));
  }
}

TEST(HostPort, PagesAreApartAndUnmappedAddressesHoldNothing) {
  Rig rig(std::nullopt);
  rig.host.state();
  uint8_t mark = 0;
  for (const VariablePage& page : var::kPages) {
    rig.host.write(page.address, 1, ++mark);
    rig.host.write(page.address + page.bytes - 1, 1, ++mark);
    rig.host.write(page.address + page.bytes, 1, 0xEE);
  }
  mark = 0;
  for (const VariablePage& page : var::kPages) {
    EXPECT_EQ(rig.host.read(page.address, 1), ++mark);
    EXPECT_EQ(rig.host.read(page.address + page.bytes - 1, 1), ++mark);
    EXPECT_EQ(rig.host.read(page.address + page.bytes, 1), 0);
  }
}

TEST(HostPort, RecoversFromATransferCutAtAnyBit) {
  constexpr uint64_t kHalfBit = 1'300'000;
  Rig rig(std::nullopt);
  const auto drive = [&](bool scl, bool sda) {
    rig.chip->drive(scl, sda);
    rig.chip->wait(kHalfBit);
  };
  for (int bits = 0; bits < 8; ++bits) {
    drive(true, false);
    drive(false, false);
    for (int bit = 0; bit < bits; ++bit) {
      for (const bool scl : {false, true, false}) drive(scl, 0x90 >> (7 - bit) & 1);
    }
    drive(false, true);
    drive(true, true);
    EXPECT_EQ(rig.host.read(0x0000, 2), 0x0160) << "after " << bits << " bits";
  }
}

TEST(HostPort, BearsASlowlyFallingClockAndSpikes) {
  // SDATA moves 280 ns before SCLK is seen to fall, and each high phase has 45 ns glitches.
  Rig rig(std::nullopt);
  const auto drive = [&](bool scl, bool sda, uint64_t nanoseconds) {
    rig.chip->drive(scl, sda);
    rig.chip->wait(1000 * nanoseconds);
  };
  rig.host.state();
  drive(true, false, 600);
  for (const uint8_t byte : {0x90, 0xFC, 0x10, 0x5A}) {
    for (int bit = 7; bit >= -1; --bit) {
      const bool sda = bit < 0 || (byte >> bit & 1);
      drive(true, sda, 280);
      drive(false, sda, 1300);
      for (const bool glitch_clock : {true, false}) {
        drive(true, sda, 300);
        drive(!glitch_clock, sda == glitch_clock, 45);
      }
      drive(true, sda, 300);
    }
  }
  drive(false, false, 1300);
  drive(true, false, 600);
  drive(true, true, 1300);
  EXPECT_EQ(rig.host.read(0xFC10, 1), 0x5A);
}

TEST(HostPort, AnUnknownCommandIsRefused) {
  Rig rig(std::nullopt);
  EXPECT_EQ(rig.host.command(static_cast<Command>(0x8F7F)), Result::kNotSupported);
  EXPECT_EQ(rig.host.state(), State::kIdle);
}

}  // namespace
}  // namespace ifp::test
