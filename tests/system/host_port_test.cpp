#include <gmock/gmock.h>

#include "tb/harness/model_chip.h"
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
    if (page.bytes < 1024) rig.host.write(page.address + page.bytes, 1, 0xEE);
  }
  mark = 0;
  for (const VariablePage& page : var::kPages) {
    EXPECT_EQ(rig.host.read(page.address, 1), ++mark);
    EXPECT_EQ(rig.host.read(page.address + page.bytes - 1, 1), ++mark);
    if (page.bytes < 1024) EXPECT_EQ(rig.host.read(page.address + page.bytes, 1), 0);
  }
}

TEST(HostPort, TheAp0100HasItsOwnId) {
  Rig rig(std::nullopt, {.auto_config = false, .id = ChipId::kAp0100});
  EXPECT_EQ(rig.host.read(0x0000, 2), 0x0062);
}

TEST(HostPort, ARegisterMovesTheAddressUntilAHardReset) {
  for (const bool saddr : {false, true}) {
    Rig rig(std::nullopt, {.auto_config = false}, {.saddr = saddr});
    tb::I2cHost bus(*rig.chip);
    const uint8_t usual = saddr ? 0xBA : 0x90, moved = saddr ? 0x44 : 0x66;
    EXPECT_TRUE(bus.write(usual, 0x0006, Bytes{0x44, 0x66}));
    EXPECT_TRUE(bus.write(moved, 0x001A, Bytes{0x0E, 0x05}));
    EXPECT_EQ(bus.read(usual, 0x0006, 2), std::nullopt);
    EXPECT_EQ(bus.read(moved, 0x0006, 2), (Bytes{0x44, 0x66}));
    rig.chip->reset();
    EXPECT_EQ(bus.read(usual, 0x0006, 2), (Bytes{0xBA, 0x90}));
  }
}

TEST(HostPort, TheWindowReachesVariablesOrThePatchRam) {
  Rig rig(std::nullopt);
  rig.host.state();
  rig.host.write(0x098E, 2, 0x4A90);
  EXPECT_EQ(rig.host.read(0x0990, 4), 1280 << 16 | 720);
  rig.host.write(0x0982, 2, 1);
  rig.host.write(0x098A, 2, 0x7011);
  rig.host.write(0x0992, 4, 0x12345678);
  EXPECT_EQ(rig.host.read(0xF013, 4), 0x12345678);
  EXPECT_EQ(rig.host.read(0xCA90, 2), 0);
  rig.host.write(0x098E, 2, 0);
  EXPECT_EQ(rig.host.get(var::kIfpWhiteLevel), 4095);
}

// Near the registers given, and the ends of the pages.
void expect_random_transfers_alike(ChipId id, std::vector<int> places,
                                   std::span<const VariablePage> pages) {
  Rig rig(std::nullopt, {.auto_config = false, .id = id});
  const std::unique_ptr<tb::Chip> model = tb::make_model_chip({.auto_config = false, .id = id});
  tb::Host(*rig.chip, id).state();
  tb::Host(*model, id).state();
  places.insert(places.end(), {0x0000, 0x0982, 0x098A, 0x098E, 0x0990, 0x099E, 0x7FFF, 0xEFFF});
  for (const VariablePage& page : pages)
    places.insert(places.end(), {page.address, page.address + page.bytes});

  Random random(test_seed());
  for (int n = 0; n < 600; ++n) {
    const int place = places[random.uniform(0, random.chance(0.5) ? 9 : places.size() - 1)];
    const uint16_t address = place + random.uniform(-2, 1);
    Bytes data(random.uniform(1, 4));
    for (uint8_t& byte : data) byte = random.chance(0.3) ? 0xF1 : random.edgy(0, 255);
    if (random.chance(0.5)) {
      rig.chip->write(address, data);
      model->write(address, data);
    }
    ASSERT_EQ(rig.chip->read(address, data.size()), model->read(address, data.size()))
        << "transfer " << n << " at " << std::hex << address;
  }
}

// Not the bus address, the reset or the command register, which would end the comparison.
TEST(HostPort, RandomTransfersReadAsTheModelsDo) {
  expect_random_transfers_alike(ChipId::kAp0101, {0x0020, 0x0058}, var::kPages);
}

// Nor the UVC page, which answers after a time.
TEST(As0260HostPort, RandomTransfersReadAsTheModelsDo) {
  std::vector<VariablePage> pages(std::begin(as0260::kPages), std::end(as0260::kPages));
  std::erase_if(pages, [](const VariablePage& page) {
    return page.address == 0xCC00 || page.address == 0xC800;
  });
  expect_random_transfers_alike(ChipId::kAs0260, {0x0034, 0x0040, 0xC802}, pages);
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

}  // namespace
}  // namespace ifp::test
