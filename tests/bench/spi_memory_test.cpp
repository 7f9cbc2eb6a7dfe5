// Opcodes and sizes are given by number here, so that a wrong one in the memory shows.
#include "tb/devices/spi_memory.h"

#include <gmock/gmock.h>

#include <algorithm>

#include "tb/devices/time.h"

namespace ifp::test {
namespace {

using Bytes = std::vector<uint8_t>;
using testing::ElementsAre;
using testing::HasSubstr;

using tb::kMicrosecond, tb::kMillisecond;
constexpr int kKi = 1024;

struct Bus {
  explicit Bus(std::string_view name, const Bytes& contents = {})
      : memory(*tb::find_spi_part(name), contents) {}

  // Returns the `count` bytes that follow the command.
  Bytes send(const Bytes& command, int count = 0) {
    memory.select(true, now);
    for (const uint8_t byte : command) EXPECT_EQ(memory.exchange(byte, now), 0xFF);
    Bytes answer(count);
    for (uint8_t& byte : answer) byte = memory.exchange(0, now);
    memory.select(false, now);
    return answer;
  }
  int status() { return send({0x05}, 1)[0]; }

  void start(const Bytes& command) {
    send({0x06});
    send(command);
  }
  void write(const Bytes& command) {
    start(command);
    now += 50 * kMillisecond;
  }

  // The same at the pins, for so many clocks. Returns the last 32 bits of MISO.
  uint32_t clock(const Bytes& command, size_t clocks, uint64_t period = 40'000) {
    uint32_t answer = 0;
    for (size_t n = 0; n < clocks; ++n) {
      const bool mosi = n / 8 < command.size() && (command[n / 8] << n % 8 & 0x80) != 0;
      const bool miso = memory.pins(false, false, mosi, now);
      EXPECT_EQ(memory.pins(false, true, mosi, now + period / 2), miso);
      EXPECT_EQ(memory.pins(false, true, !mosi, now + period / 2 + 1), miso);
      answer = answer << 1 | static_cast<int>(miso);
      now += period;
    }
    memory.pins(false, false, false, now);
    EXPECT_TRUE(memory.pins(true, false, false, now));
    return answer;
  }

  int at(int address) const { return memory.contents()[address]; }
  int count(uint8_t byte) const {
    return std::count(memory.contents().begin(), memory.contents().end(), byte);
  }

  tb::SpiMemory memory;
  uint64_t now = 0;
};

struct Facts {
  const char* name;
  uint32_t id;  // as sent
  int bytes, page_bytes;
  Bytes write_last;  // the command that addresses the last byte
};

std::vector<Facts> all_facts() {
  return {{"AT26DF081A", 0x1F4501, 1024 * kKi, 256, {2, 0x0F, 0xFF, 0xFF}},
          {"AT25DF161", 0x1F4602, 2048 * kKi, 256, {2, 0x1F, 0xFF, 0xFF}},
          {"LE25FW806", 0x622662, 1024 * kKi, 256, {2, 0x0F, 0xFF, 0xFF}},
          {"M25P05A", 0x202010, 64 * kKi, 256, {2, 0x00, 0xFF, 0xFF}},
          {"M25P16", 0x202015, 2048 * kKi, 256, {2, 0x1F, 0xFF, 0xFF}},
          {"W25Q128", 0xEF4018, 16384 * kKi, 256, {2, 0xFF, 0xFF, 0xFF}},
          {"M95040", 0xFFFFFF, 512, 16, {0x0A, 0xFF}},
          {"M95020", 0xFFFFFF, 256, 16, {2, 0xFF}},
          {"M95010", 0xFFFFFF, 128, 16, {2, 0x7F}},
          {"M95M01", 0xFFFFFF, 128 * kKi, 256, {2, 0x01, 0xFF, 0xFF}},
          {"M25AA080", 0xFFFFFF, kKi, 16, {2, 0x03, 0xFF}},
          {"M25LC080", 0xFFFFFF, kKi, 16, {2, 0x03, 0xFF}}};
}

TEST(SpiParts, AreFoundInAnyCaseAndRefuseTooMuch) {
  EXPECT_EQ(tb::spi_parts().size(), all_facts().size());
  ASSERT_NE(tb::find_spi_part("m25P05a"), nullptr);
  EXPECT_EQ(tb::find_spi_part("m25P05a")->name, "M25P05A");
  EXPECT_EQ(tb::find_spi_part("M25P"), nullptr);
  EXPECT_EQ(Bus("M95010", Bytes(128)).count(0), 128);
  EXPECT_THROW(Bus("M95010", Bytes(129)), std::invalid_argument);
}

TEST(SpiParts, EachHasItsIdSizePageAndAddressWidth) {
  for (const Facts& facts : all_facts()) {
    SCOPED_TRACE(facts.name);
    Bus bus(facts.name, {0x11});
    EXPECT_EQ(bus.clock({0x9F}, 32), 0xFF000000 | facts.id);
    ASSERT_EQ(bus.count(0xFF), facts.bytes - 1);

    bus.write({0x01, 0});
    EXPECT_EQ(bus.memory.protocol_errors(), 0);
    Bytes write = facts.write_last, read = facts.write_last;
    write.insert(write.end(), {0x22, 0x33});
    bus.write(write);
    EXPECT_EQ(bus.at(facts.bytes - 1), 0x22);
    EXPECT_EQ(bus.at(facts.bytes - facts.page_bytes), 0x33);
    EXPECT_EQ(bus.memory.protocol_errors(), 1);
    read[0] |= 1;
    EXPECT_THAT(bus.send(read, 3), ElementsAre(0x22, 0x11, 0xFF));
  }
}

TEST(SpiFlash, FastReadTakesADummyByteAndNeedsASelectedWakefulPart) {
  Bus bus("M25P16", {1, 2, 3});
  EXPECT_THAT(bus.send({0x0B, 0, 0, 1, 0}, 2), ElementsAre(2, 3));
  for (const uint8_t byte : {0x05, 0x00}) EXPECT_EQ(bus.memory.exchange(byte, 0), 0xFF);
  bus.send({0xB9});
  EXPECT_EQ(bus.status(), 0xFF);
  bus.send({0xAB});
  EXPECT_EQ(bus.status(), 0);
}

TEST(SpiFlash, ProgrammingOnlyClearsBitsAndKeepsTheLastPageful) {
  Bus bus("M25P16", {0x0F});
  bus.write({0x02, 0, 0, 0, 0x3C});
  EXPECT_EQ(bus.at(0), 0x0C);
  Bytes command = {0x02, 0, 1, 0};
  command.resize(4 + 256, 0x0F);
  bus.write(command);
  EXPECT_EQ(bus.memory.protocol_errors(), 0);

  command[2] = 2;
  command.push_back(0xF0);
  bus.write(command);
  EXPECT_THAT(bus.send({0x03, 0, 2, 0}, 2), ElementsAre(0xF0, 0x0F));
  EXPECT_THAT(bus.memory.first_protocol_error(), HasSubstr("wrapped"));
}

TEST(SpiFlash, EachEraseClearsItsAlignedBlock) {
  const auto expect = [](const char* name, const Bytes& command, int first, int bytes) {
    Bus bus(name, Bytes(tb::find_spi_part(name)->bytes));
    bus.write(command);
    EXPECT_EQ(bus.count(0xFF), bytes) << name;
    const auto block = std::span(bus.memory.contents()).subspan(first, bytes);
    EXPECT_EQ(std::count(block.begin(), block.end(), 0xFF), bytes) << name;
  };
  expect("LE25FW806", {0x20, 1, 0x98, 0x76}, 0x19000, 4 * kKi);
  expect("W25Q128", {0x52, 1, 0x98, 0x76}, 0x18000, 32 * kKi);
  expect("M25P16", {0xD8, 1, 0x98, 0x76}, 0x10000, 64 * kKi);
  expect("M25P05A", {0xD8, 0, 0x98, 0x76}, 0x8000, 32 * kKi);
  expect("M25P05A", {0xC7}, 0, 64 * kKi);
  expect("M25P16", {0x20, 0, 0, 0}, 0, 0);
  expect("M25P16", {0xD8, 0, 0}, 0, 0);
  expect("M25P16", {0xD8, 0, 0, 0, 0}, 0, 0);
  expect("M95M01", {0xD8, 0, 0, 0}, 0, 0);
  expect("M95M01", {0xC7}, 0, 0);
}

TEST(SpiEeprom, OverwritesAndTakesA8FromTheOpcode) {
  Bus bus("M95040", Bytes(512, 0x0F));
  EXPECT_EQ(bus.status(), 0xF0);
  bus.write({0x02, 5, 0xA0});
  bus.write({0x0A, 5, 0xB0});
  EXPECT_THAT(bus.send({0x03, 5}, 2), ElementsAre(0xA0, 0x0F));
  EXPECT_THAT(bus.send({0x0B, 5}, 2), ElementsAre(0xB0, 0x0F));
  EXPECT_EQ(bus.at(0x105), 0xB0);
  EXPECT_THAT(Bus("M95M01", {1}).send({0x0B, 0, 0, 0, 0}, 1), ElementsAre(0xFF));
}

TEST(SpiMemory, EveryWriteNeedsItsOwnEnable) {
  for (const Bytes& command : {Bytes{0x02, 0, 0, 0, 0}, {0xD8, 0, 0, 0}, {0xC7}, {0x01, 0x1C}}) {
    Bus bus("M25P05A", {0x55});
    bus.write({0x02, 0, 0, 1, 0});
    bus.send(command);
    bus.send({0x06});
    EXPECT_EQ(bus.status(), 2);
    bus.send({0x04});
    bus.send(command);
    EXPECT_EQ(bus.status(), 0);
    EXPECT_EQ(bus.at(0), 0x55);
    EXPECT_EQ(bus.memory.protocol_errors(), 2);
  }
}

TEST(SpiMemory, AnswersOnlyStatusReadsWhileBusy) {
  const auto expect = [](const char* name, const Bytes& command, uint64_t microseconds) {
    Bus bus(name, {0});
    bus.start(command);
    bus.now += microseconds * kMicrosecond - 1;
    EXPECT_EQ(bus.status(), 3) << microseconds;
    EXPECT_EQ(bus.memory.protocol_errors(), 0);
    EXPECT_THAT(bus.send({0x03, 0, 0, 0}, 1), ElementsAre(0xFF));
    bus.send({0x06});
    EXPECT_EQ(bus.memory.protocol_errors(), 2);
    ++bus.now;
    EXPECT_EQ(bus.status(), 0) << microseconds;
  };
  expect("M25P05A", {0x02, 0, 0, 1, 0}, 700);
  expect("M95M01", {0x02, 0, 0, 1, 0}, 5000);
  expect("M25P05A", {0xD8, 0, 0x80, 0}, 20'000);
  expect("M25P05A", {0xC7}, 50'000);
}

TEST(SpiMemory, BlockProtectionGuardsTheTopAndSurvivesPowerLoss) {
  const auto expect = [](const char* name, uint8_t status, uint8_t first_64k) {
    Bus bus(name);
    bus.write({0x01, status});
    bus.memory.lose_power(bus.now);
    EXPECT_EQ(bus.status(), status);
    bus.write({0x02, first_64k, 0, 0, 0});
    bus.write({0x02, static_cast<uint8_t>(first_64k - 1), 0xFF, 0xFF, 0});
    bus.write({0xC7});
    EXPECT_EQ(bus.count(0), first_64k == 0 ? 0 : 1) << name;
    EXPECT_EQ(bus.at(first_64k << 16), 0xFF) << name;
    EXPECT_EQ(bus.memory.protocol_errors(), 0);
  };
  expect("M25P16", 0x04, 31);
  expect("M25P16", 0x94, 16);
  expect("M25P16", 0x1C, 0);
  expect("W25Q128", 0x18, 128);
  expect("M95M01", 0x08, 1);
  expect("M95M01", 0x0C, 0);
}

TEST(SpiMemory, AtmelPartsPowerUpProtected) {
  for (const char* name : {"AT26DF081A", "AT25DF161"}) {
    Bus bus(name);
    for (const uint8_t address : {0, 1}) {
      bus.write({0x02, 0, 0, address, 0});
      EXPECT_EQ(bus.at(address), 0xFF);
      bus.write({0x01, 0});
      bus.write({0x02, 0, 0, address, 0});
      bus.memory.lose_power(bus.now);
      EXPECT_EQ(bus.at(address), 0);
    }
  }
}

TEST(SpiMemory, PowerLossLeavesAWritePartlyDone) {
  Bus bus("M25P05A");
  bus.start({0x02, 0, 0, 8, 0, 0, 0, 0});
  bus.memory.lose_power(bus.now += 350 * kMicrosecond);
  EXPECT_EQ(bus.status(), 0);
  EXPECT_THAT(bus.send({0x03, 0, 0, 8}, 4), ElementsAre(0, 0, 1, 0xFF));

  Bus full("M25P05A", Bytes(64 * kKi));
  full.start({0xD8, 0, 0x80, 0});
  full.memory.lose_power(full.now += 5 * kMillisecond);
  EXPECT_EQ(full.count(0xFF), 8 * kKi);
  EXPECT_EQ(full.at(0x8000), 0xFF);
}

TEST(SpiMemory, PowerLossForgetsTheEnableAndTheCommand) {
  Bus bus("M25P05A");
  bus.send({0x06});
  bus.memory.select(true, 0);
  bus.memory.exchange(0x06, 0);
  bus.memory.lose_power(0);
  bus.memory.select(false, 0);
  EXPECT_EQ(bus.status(), 0);
}

TEST(SpiPins, CarryWholeCommandsAndDropOneCutInMidByte) {
  Bus bus("M25P05A");
  const Bytes program = {0x02, 0, 0, 0, 0xA5, 0x3C};
  bus.clock({0x06}, 9);
  EXPECT_EQ(bus.clock({0x05}, 16), 0xFF00);
  bus.clock({0x06}, 8);
  bus.clock(program, 47);
  EXPECT_EQ(bus.clock({0x05}, 16), 0xFF02);
  EXPECT_EQ(bus.at(0), 0xFF);
  bus.clock(program, 48);
  // One long status read sees the write end.
  EXPECT_EQ(bus.clock({0x05}, 32, 35 * kMicrosecond), 0xFF030300);
  EXPECT_EQ(bus.clock({0x03, 0, 0, 0}, 48), 0xFFFFA53C);
  EXPECT_EQ(bus.memory.protocol_errors(), 0) << bus.memory.first_protocol_error();
}

TEST(SpiPins, AClockOver25MHzCountsOnceACommand) {
  Bus bus("M25P05A");
  bus.clock({0x9F}, 32, 39'999);
  EXPECT_EQ(bus.memory.protocol_errors(), 1);
  EXPECT_THAT(bus.memory.first_protocol_error(), HasSubstr("25 MHz"));
}

}  // namespace
}  // namespace ifp::test
