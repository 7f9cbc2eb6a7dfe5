// The AS0260's blocks in the whole chip, and the registers that only it has.

#include "regs/as0260.h"
#include "model/control/chain.h"
#include "model/firmware/as0260/dphy_times.h"
#include "model/jpeg/format.h"
#include "regs/control_fields.h"
#include "tests/bare/bare_test.h"
#include "tests/support/byte_formats.h"

namespace ifp::test {
namespace {

class BareAs0260Test : public testing::Test {
 protected:
  void TearDown() override { EXPECT_EQ(scoreboard.mismatches(), 0) << scoreboard.first_failure(); }

  Settings on_port(const FormatterSettings& format, int width = 16, int height = 16) {
    Settings settings = settings_for(width, height);
    settings.formatter = format;
    settings.formatter.width = settings.jpeg.width = width;
    settings.formatter.height = settings.jpeg.height = height;
    settings.csi2 = with_dphy_times({}, chip.pins.core_hz_i);
    settings.csi2.enable = settings.jpeg.wide = settings.jpeg.spoof = format.serial;
    settings.csi2.two_lanes = random.chance(0.5);
    settings.csi2.continuous_clock = random.chance(0.5);
    settings.csc.full_range = format.compressed;
    return settings;
  }

  // The link takes over a millisecond to wake.
  void start(const Settings& settings) {
    chip.start(settings);
    if (settings.formatter.serial) chip.wait(1200 * kMicrosecond);
  }

  void pass_frame(int width = 16, int height = 16, int line_gap = 400) {
    const int before = chip.video.frames();
    chip.send(random.bayer(12, width, height), line_gap);
    chip.await_event(kFrameEnded);
    chip.wait_until("no frame came out", [&] { return chip.video.frames() > before; });
  }

  uint32_t requests() { return chip.host_read(as0260::kCommandRegister.address, 2); }
  void request(uint16_t bits) { chip.host_write(as0260::kCommandRegister.address, 2, bits); }

  uint32_t finish(uint16_t result) {
    chip.write(kResult, result);
    chip.write(kFinish, 1);
    return requests();
  }

  uint32_t take() {
    chip.await_event(kCommandWaiting);
    return chip.read(kCommand);
  }

  // Plays a wire on SADDR, and returns what CHAIN does and when the sensor is started.
  struct Heard {
    model::Edges chain, trigger;
  };
  Heard listen(
      const model::Edges& saddr, const std::function<void()>& act = [] {}) {
    Heard heard;
    size_t played = 0;
    const uint64_t zero = chip.now();
    chip.on_edge = [&] {
      const uint64_t now = chip.now() - zero;
      if (played < saddr.size() && saddr[played] <= now) chip.pins.saddr_i = ++played % 2;
      if ((chip.pins.gpio_o >> 2 & 1) != heard.chain.size() % 2) heard.chain.push_back(now);
      if (chip.pins.trigger_out_o != heard.trigger.size() % 2) heard.trigger.push_back(now);
    };
    act();
    chip.wait(30 * kMicrosecond);
    chip.on_edge = {};
    return heard;
  }

  uint32_t word_in(int slot) {
    chip.write(kChainSlot, slot);
    return chip.read(kChainIn);
  }

  Random random{test_seed()};
  tb::Scoreboard scoreboard{test_seed()};
  BareAs0260 chip{scoreboard, test_seed()};
};

TEST_F(BareAs0260Test, HasTheseRegistersAndNoMore) {
  std::vector<Control> registers;
  for (const ControlField& field : kControlFields) {
    if (!field.as0260) continue;
    registers.push_back(field.address);
    if (field.access != ControlField::kRw) continue;
    EXPECT_EQ(chip.read(field.address), 0);
    for (const uint32_t value : {~0U, 0x5A5A'5A5AU, 0U}) {
      chip.write(field.address, value);
      EXPECT_EQ(chip.read(field.address), value % (1 << field.bits)) << field.name;
    }
  }
  EXPECT_EQ(registers, (std::vector{kJpegLength, kJpegFlags, kChain, kChainOut, kChainSend,
                                    kChainSlot, kChainIn}));
  EXPECT_EQ(chip.read(kMaxWidth), 1920);
  for (const HostRegister others :
       {reg::kRevision, reg::kCommandRegister, reg::kUserDefinedDeviceAddressId})
    EXPECT_EQ(chip.host_read(others.address, 2), 0);
  chip.host_write(0xFFFF, 1, 0xFF);
  EXPECT_EQ(finish(0x7FF0), as0260::kCommandRegister.after_reset);
}

TEST_F(BareAs0260Test, ARequestStaysSetUntilEachOneMadeHasEnded) {
  EXPECT_EQ(requests(), 0x8002);
  EXPECT_EQ(finish(0x8002), 0x8000);
  for (const uint16_t bit : {1, 2, 4, 8}) {
    request(0xFFF0 | bit);
    EXPECT_EQ(take(), bit);
    request(0x8000);
    EXPECT_EQ(requests(), 0x8000 | bit) << "a write withdrew it";
    request(0xD550 | bit);
    EXPECT_EQ(finish(bit), 0xD550 | bit) << "the second was still to be taken";
    EXPECT_EQ(take(), bit);
    EXPECT_EQ(finish(0x8000 | (bit ^ 15)), 0xD550 | bit);
    EXPECT_EQ(finish(bit), 0x5550);
    request(bit);
    EXPECT_EQ(take(), bit);
    EXPECT_EQ(finish(0x8000 | bit), 0) << "only the host sets the flag";
  }
}

TEST_F(BareAs0260Test, AFailureBetweenTheBytesOfAReadIsNotTakenForSuccess) {
  const uint16_t address = as0260::kCommandRegister.address;
  EXPECT_EQ(chip.host_read(address, 1), 0x80);
  chip.write(kResult, as0260::kCommandRegisterSetState);
  chip.write(kFinish, 1);
  EXPECT_EQ(chip.host_read(address + 1, 1), as0260::kCommandRegisterSetState);
  EXPECT_EQ(requests(), 0);
}

TEST_F(BareAs0260Test, EachFormatLeavesByEachPortAfterTheEffects) {
  for (const FormatterSettings& format : as0260_formats()) {
    if (format.serial && format.pixels > kRgb565Pixels && format.pixels < kRawBayerPixels) continue;
    Settings settings = on_port(format);
    settings.effects = random.settings("effects").effects;
    settings.perspective = random.settings("perspective").perspective;
    start(settings);
    pass_frame();
    EXPECT_EQ(chip.read(kFaults), 0);
  }
  EXPECT_GT(scoreboard.compared().at("perspective"), 0);
}

TEST_F(BareAs0260Test, JpegLeavesByEachPortAndItsStatusReachesTheCpu) {
  for (int round = 0; round < 6; ++round) {
    FormatterSettings format = {.bus_bits = 8, .compressed = 1};
    format.serial = round % 2;
    format.gate_clock = round / 2 % 2;
    Settings settings = on_port(format, 32, 16);
    settings.jpeg.sampling = round % 3;
    settings.jpeg.line_bytes = 2 * random.uniform(16, 200);
    settings.jpeg.status = 1;
    start(settings);
    for (int frame = 0; frame < 2; ++frame) {
      pass_frame(32, 16);
      EXPECT_EQ(chip.read(kJpegLength), chip.video.frame().jpeg_file.size());
      EXPECT_EQ(chip.read(kJpegFlags), kJpegWhole);
      for (uint16_t& step : settings.jpeg.steps) step = random.edgy(1, 255);
      chip.commit(settings);
    }
  }
  EXPECT_GT(scoreboard.compared().at("jpeg"), 12 * 600);
}

TEST_F(BareAs0260Test, ShutdownIsAResetInWhichTheOutputsStayDriven) {
  chip.write(kChainOut, 5);
  chip.pins.standby_i = 1;
  chip.wait(kMicrosecond);
  EXPECT_TRUE(chip.pins.drive_o);
  chip.pins.standby_i = 0;
  chip.wait(10 * kMicrosecond);
  EXPECT_EQ(chip.read(kChainOut), 0);
}

TEST_F(BareAs0260Test, AJpegFrameThatBreaksOffIsFlaggedAndTheNextIsWhole) {
  Settings settings = on_port({.bus_bits = 8, .compressed = 1}, 16, 32);
  settings.jpeg.status = 1;
  start(settings);
  chip.send(random.bayer(12, 16, 32), 1000);
  chip.wait(200 * kMicrosecond);
  chip.host_write(as0260::kResetAndMiscControl.address, 2, 1);
  chip.wait_until("the frame did not end", [&] { return chip.sensor.empty(); });
  EXPECT_EQ(chip.video.frame().jpeg_flags, chip.read(kJpegFlags));
  EXPECT_EQ(chip.read(kJpegFlags), kJpegAborted);
  start(settings);
  pass_frame(16, 32);
  EXPECT_EQ(chip.read(kJpegFlags), kJpegWhole);
}

TEST_F(BareAs0260Test, AMasterSendsEachMessageAndKeepsItsWord) {
  chip.host_write(as0260::kPadControl.address, 2, as0260::kPadControlChainOutput);
  EXPECT_EQ(chip.pins.gpio_drive_o, 0b00100);
  chip.write(kChain, 3);
  const uint16_t word = random.uniform(0, 0xFFFF);
  for (int sent = 0; sent < 3 * 8; ++sent) {
    const int slot = sent % 8;
    const uint32_t message = slot << 16 | (sent / 8 == 1 ? word ^ 0xFFFF : word);
    chip.write(kChainOut, message);
    const Heard heard = listen({}, [&] { chip.write(kChainSend, 1); });
    model::Edges expected;
    model::append_chain_message(expected, message, heard.chain.at(0));
    ASSERT_EQ(heard.chain.size(), expected.size());
    for (size_t n = 0; n < expected.size(); ++n) EXPECT_NEAR(heard.chain[n], expected[n], 30'000);
    EXPECT_EQ(word_in(slot), message & 0xFFFF);
  }
}

TEST_F(BareAs0260Test, AnotherChipPassesMessagesOnAndWaitsForThoseAfterIt) {
  chip.host_write(as0260::kPadControl.address, 2, as0260::kPadControlChainOutput);
  model::Edges word, go;
  model::append_chain_message(word, 5 << 16 | 0xBEEF, kMicrosecond);
  model::append_chain_message(go, 0, kMicrosecond);
  EXPECT_TRUE(listen(word).chain.empty()) << "it has not joined";

  chip.write(kChain, 1);
  EXPECT_EQ(listen(word).chain.size(), word.size());
  listen({kMicrosecond, kMicrosecond + 300'000, 3 * kMicrosecond, 3 * kMicrosecond + 200'000});
  EXPECT_EQ(word_in(5), 0xBEEF);
  for (int slot = 1; slot < 8; ++slot) {
    model::Edges message;
    model::append_chain_message(message, slot << 16 | slot * 0x1111, kMicrosecond);
    listen(message);
    EXPECT_EQ(word_in(slot), slot * 0x1111);
  }

  std::vector<double> starts;
  double hop = 0;
  for (const int position : {0, 15}) {
    chip.write(kChain, 1 | position << 2);
    chip.write(kTrigger, 0);
    chip.write(kTrigger, 3);
    EXPECT_TRUE(listen(word).trigger.empty());
    const Heard heard = listen(go);
    ASSERT_EQ(heard.trigger.size(), 2);
    starts.push_back(heard.trigger[0]);
    hop += (heard.chain.at(0) - go[0]) / 2.0;
  }
  EXPECT_NEAR(starts[1] - starts[0], 15 * hop, 10.0 * Periods().system);
}

}  // namespace
}  // namespace ifp::test
