// Each of the CPU's registers changes, or shows, what its description says.

#include <gmock/gmock.h>

#include <set>

#include "model/output/frame_crc.h"
#include "regs/control_fields.h"
#include "tests/bare/bare_test.h"

namespace ifp::test {
namespace {

// Records the time of each rising edge of `clock`, and the level of `data` there.
struct EdgeLog {
  EdgeLog(BareChip& chip, const uint8_t& clock, const uint8_t& data) : chip(chip) {
    chip.on_edge = [this, &clock, &data, level = clock]() mutable {
      if (std::exchange(level, clock) || !clock) return;
      times.push_back(this->chip.now());
      bits = bits << 1 | data;
    };
  }
  EdgeLog(const EdgeLog&) = delete;
  ~EdgeLog() { chip.on_edge = {}; }

  double hertz() const { return 1e12 * (times.size() - 1) / (times.back() - times.front()); }

  BareChip& chip;
  std::vector<uint64_t> times;
  uint32_t bits = 0;
};

void sleep_until_an_event(Bare& bare) {
  BareChip& chip = bare.chip;
  chip.write(kClearEvents, 0xFF);
  EXPECT_EQ(chip.read(kEvents), 0);
  const uint32_t start = chip.read(kMicroseconds);
  const uint64_t then = chip.now();
  chip.write(Control::kAlarm, start + 200);
  chip.begin(BareChip::kStore, BareChip::address_of(kSleep), 1);
  chip.wait(150 * kMicrosecond);
  EXPECT_FALSE(chip.done());
  chip.wait_until("the alarm woke nothing", [&] { return chip.done(); });
  EXPECT_NEAR(chip.now() - then, 200.0 * kMicrosecond, 2 * kMicrosecond);
  EXPECT_NEAR(chip.read(kMicroseconds), start + 201, 2);

  chip.write(kPost, 1);
  EXPECT_EQ(chip.read(kEvents), firmware::kAlarm | kPosted);
  chip.write(kClearEvents, firmware::kAlarm);
  EXPECT_EQ(chip.read(kEvents), kPosted);
}

void count_microseconds(Bare& bare) {
  const auto lead = [&] {
    const uint32_t count = bare.chip.read(kMicroseconds);
    return count - bare.chip.now() / 1e6;
  };
  const double before = lead();
  bare.chip.wait(4000 * kMicrosecond);
  EXPECT_NEAR(lead(), before, 2);
}

void answer_a_command(Bare& bare) {
  BareChip& chip = bare.chip;
  const auto finish = [&](uint16_t result) {
    chip.write(kResult, result);
    chip.write(kFinish, 1);
    return chip.host_read(kCommandRegister, 2);
  };
  chip.write(kClearEvents, firmware::kAlarm);
  EXPECT_EQ(finish(7), 7);
  EXPECT_EQ(chip.read(kEvents), 0);
  chip.host_write(0xFC00, 1, 0x5A);
  chip.host_write(kCommandRegister, 2, 0xC3A5);
  EXPECT_EQ(chip.read(kCommand), 0xC3A5);
  EXPECT_EQ(chip.read(kEvents), kCommandWaiting);
  EXPECT_EQ(chip.read(kPoolClaimed), 1);

  const uint32_t pool = kVariableRam + 4 * std::end(var::kPages)[-1].offset;
  for (const uint32_t expected : {0x5A, 0x11}) {
    chip.access(BareChip::kStore, pool, 0x11);
    EXPECT_EQ(chip.host_read(0xFC00, 1), expected);
    chip.write(kClearEvents, kCommandWaiting);
  }
  EXPECT_EQ(chip.read(kPoolClaimed), 0);
  chip.host_write(kCommandRegister, 2, 0xBC5A);
  EXPECT_EQ(finish(1), 0xBC5A) << "a result replaced a command that was still to be taken";
  chip.write(kClearEvents, kCommandWaiting);
  EXPECT_EQ(finish(0x7FFE), 0x7FFE);
}

void pass_frames(Bare& bare) {
  BareChip& chip = bare.chip;
  Settings settings = settings_for(16, 16);
  chip.start(settings);
  EXPECT_EQ(chip.read(kStopped), 0);
  settings.pattern.select = 2;
  chip.commit(settings);
  chip.wait(50 * kMicrosecond);
  EXPECT_EQ(chip.read(kCommitPending), 1);
  chip.write(kClearEvents, 0xFF);
  bare.pass_frame();
  EXPECT_EQ(chip.read(kCommitPending), 0);
  EXPECT_EQ(chip.video.frames(), 1);
  EXPECT_EQ(chip.read(kFrameCrc), model::frame_crc(chip.video.frame()));

  bare.pass_frame(18, 18);
  EXPECT_EQ(chip.read(kFaults), var::kIfpFaultsLongLine | var::kIfpFaultsLongFrame);
  chip.write(kClearFaults, var::kIfpFaultsLongLine);
  EXPECT_EQ(chip.read(kFaults), var::kIfpFaultsLongFrame);

  chip.write(kRun, 0);
  chip.send(bare.random.bayer(12, 16, 16), 12);
  chip.wait(100 * kMicrosecond);
  EXPECT_EQ(chip.read(kStopped), 1);
  EXPECT_EQ(chip.video.frames(), 2);
}

void time_frames_in_a_raster(Bare& bare) {
  BareChip& chip = bare.chip;
  Settings settings = settings_for(16, 16);
  settings.formatter.framing = k720p60Framing;
  chip.start(settings);
  std::vector<double> late;
  for (int frame = 0; frame < 2; ++frame) {
    const uint64_t start = chip.now();
    bare.pass_frame();
    late.push_back(chip.read(kRasterPhase) - 1.0 * start / Periods().core);
  }
  EXPECT_NEAR(late[0], late[1], 3);
}

void wake_the_sensor(Bare& bare) {
  BareChip& chip = bare.chip;
  for (int awake = 0; awake < 2; ++awake) {
    for (int mode = 0; mode < 3; ++mode) {
      chip.write(kSensorAwake, awake);
      chip.write(Control::kSensorClock, mode);
      chip.wait(5 * kMicrosecond);
      const EdgeLog log(chip, chip.pins.ext_clk_out_o, chip.pins.reset_bar_out_o);
      chip.wait(5 * kMicrosecond);
      EXPECT_EQ(chip.pins.reset_bar_out_o, awake);
      EXPECT_EQ(!log.times.empty(), mode == 0 ? awake == 1 : mode == 1) << mode;
    }
  }
}

void talk_to_the_sensor(Bare& bare) {
  BareChip& chip = bare.chip;
  const auto step = [&](uint32_t kind) {
    chip.write(kClearEvents, 0xFF);
    chip.write(Control::kSerialStep, kind);
    EXPECT_EQ(chip.read(kSerialBusy), 1);
    chip.await_event(kSerialDone);
    EXPECT_EQ(chip.read(kSerialBusy), 0);
    return std::pair<int, int>(chip.pins.m_sclk_o, chip.pins.m_sdata_low_o);
  };
  for (const bool slow : {false, true}) {
    const uint32_t bits = slow ? 0x14D : 0x0B2;
    chip.write(kSerialSlow, slow);
    chip.write(kSerialOut, bits);
    EXPECT_EQ(step(firmware::kSerialStart), std::pair(0, 1));
    {
      const EdgeLog log(chip, chip.pins.m_sclk_o, chip.pins.m_sdata_low_o);
      chip.pins.m_sdata_i = slow;
      step(firmware::kSerialTransfer);
      EXPECT_EQ(log.bits, bits ^ 0x1FF);
      EXPECT_NEAR(log.hertz(), slow ? 80e3 : 400e3, 100);
    }
    EXPECT_EQ(chip.read(kSerialIn), slow ? 0x1FF : 0);
    EXPECT_EQ(step(firmware::kSerialStop), std::pair(1, 0));
  }
}

void talk_to_the_memory(Bare& bare) {
  BareChip& chip = bare.chip;
  EXPECT_EQ(chip.pins.spi_cs_bar_o, 1);
  chip.write(kSpiSelect, 1);
  EXPECT_EQ(chip.pins.spi_cs_bar_o, 0);
  for (const int half_period : {255, 2, 6}) {
    const int byte = half_period ^ 0x5C;
    chip.pins.spi_sdi_i = half_period == 2;
    chip.write(kSpiHalfPeriod, half_period);
    chip.write(kSpiOut, byte);
    const EdgeLog log(chip, chip.pins.spi_sclk_o, chip.pins.spi_sdo_o);
    chip.write(kSpiStart, 1);
    if (half_period == 255) EXPECT_EQ(chip.read(kSpiBusy), 1);
    chip.wait_until("the exchange did not end", [&] { return !chip.read(kSpiBusy); });
    EXPECT_EQ(log.bits, byte);
    EXPECT_NEAR(log.hertz() * half_period, 24e6, 1e3);
    EXPECT_EQ(chip.read(kSpiIn), half_period == 2 ? 0xFF : 0);
  }
}

void pass_the_trigger(Bare& bare) {
  BareChip& chip = bare.chip;
  for (int mode = 0; mode < 8; ++mode) {
    chip.write(kTrigger, 0);
    chip.write(kTrigger, mode);
    std::vector<int> levels;
    for (const bool sync : {false, true, false}) {
      chip.pins.frame_sync_i = sync;
      chip.wait(kMicrosecond);
      levels.push_back(chip.pins.trigger_out_o);
    }
    EXPECT_EQ(chip.pins.trigger_drive_o, mode & 1);
    EXPECT_THAT(levels, testing::ElementsAre(0, (mode & 2) != 0, (mode & 6) == 6)) << mode;
  }
}

void move_the_plain_pins(Bare& bare) {
  BareChip& chip = bare.chip;
  for (const auto& [address, pins, bits] : {std::tuple{kGpioOut, &chip.pins.gpio_o, 5},
                                            {kGpioDrive, &chip.pins.gpio_drive_o, 5},
                                            {kIndicators, &chip.pins.status_o, 4}}) {
    for (int bit = 0; bit <= bits; ++bit) {
      chip.write(address, 1 << bit);
      EXPECT_EQ(*pins, (1 << bit) % (1 << bits));
    }
  }
  for (const auto& [address, pins, bits] : {std::tuple{kGpioIn, &chip.pins.gpio_i, 5},
                                            {kStandby, &chip.pins.standby_i, 1},
                                            {kAutoConfig, &chip.pins.spi_sdi_i, 1}}) {
    for (int bit = 0; bit <= bits; ++bit) {
      chip.write(kClearEvents, 0xFF);
      *pins = (1 << bit) % (1 << bits);
      EXPECT_EQ(chip.read(address), *pins);
      EXPECT_EQ(chip.read(kEvents), address == kAutoConfig ? 0U : kPinsChanged);
    }
  }
}

void protect_the_patches(Bare& bare) {
  BareChip& chip = bare.chip;
  chip.host_write(reg::kAccessCtlStat.address, 2, 1);
  chip.host_write(reg::kPhysicalAddressAccess.address, 2, 0);
  for (const uint32_t used : {0, 0x556, 0xAA9, 0x1000}) {
    const uint32_t word = kPatchRam + std::min(used & ~3U, 0xFFCU);
    chip.write(kPatchBytesUsed, used);
    chip.access(BareChip::kStore, word, 0);
    chip.host_write(word, 4, ~0U);
    EXPECT_EQ(chip.access(BareChip::kLoad, word), used == 0x1000 ? 0 : ~0U << 8 * (used % 4))
        << used;
  }
}

void read_the_boot_option(Bare& bare) {
  for (const uint16_t options : {0x0020, 0xFFDF}) {
    bare.chip.host_write(reg::kMcuBootOptions.address, 2, options);
    EXPECT_EQ(bare.chip.read(kSkipsSpi), options == 0x0020);
  }
}

void read_the_build(Bare& bare) {
  EXPECT_EQ(bare.chip.read(kExtclkHz), 27'000'000);
  EXPECT_EQ(bare.chip.read(kCoreHz), tb::kSecond / Periods().core);
  EXPECT_EQ(bare.chip.read(kSysHz), 48'000'000);
  EXPECT_EQ(bare.chip.read(kMaxWidth), 1280);
  EXPECT_EQ(bare.chip.read(kVideoOnExtclk), 1);
}

struct Effect {
  const char* name;
  void (*check)(Bare& bare);
  std::vector<Control> registers;
};

const Effect kEffects[] = {
    {"Events", sleep_until_an_event, {kEvents, kClearEvents, kSleep, Control::kAlarm, kPost}},
    {"Time", count_microseconds, {kMicroseconds}},
    {"Commands", answer_a_command, {kCommand, kResult, kFinish, kPoolClaimed}},
    {"Frames",
     pass_frames,
     {kRun, kStopped, kCommit, kCommitPending, kFaults, kClearFaults, kFrameCrc}},
    {"RasterPhase", time_frames_in_a_raster, {kRasterPhase}},
    {"SensorPower", wake_the_sensor, {kSensorAwake, kSensorClock}},
    {"SensorBus",
     talk_to_the_sensor,
     {kSerialOut, kSerialStep, kSerialBusy, kSerialIn, kSerialSlow}},
    {"Spi", talk_to_the_memory, {kSpiSelect, kSpiHalfPeriod, kSpiOut, kSpiStart, kSpiBusy, kSpiIn}},
    {"Trigger", pass_the_trigger, {kTrigger}},
    {"Pins",
     move_the_plain_pins,
     {kGpioOut, kGpioDrive, kIndicators, kGpioIn, kStandby, kAutoConfig}},
    {"PatchRam", protect_the_patches, {kPatchBytesUsed}},
    {"BootOption", read_the_boot_option, {kSkipsSpi}},
    {"Build", read_the_build, {kExtclkHz, kCoreHz, kSysHz, kMaxWidth, kVideoOnExtclk}}};

class CpuRegisterEffects : public testing::TestWithParam<Effect> {};
INSTANTIATE_TEST_SUITE_P(, CpuRegisterEffects, testing::ValuesIn(kEffects),
                         [](const auto& test) { return test.param.name; });

TEST_P(CpuRegisterEffects, AreAsDescribed) {
  Bare bare;
  GetParam().check(bare);
}

TEST(CpuRegisterList, HasACheckOfEachOnesEffect) {
  std::set<Control> checked;
  for (const Effect& effect : kEffects)
    checked.insert(effect.registers.begin(), effect.registers.end());
  for (const ControlField& field : kControlFields)
    EXPECT_TRUE(checked.contains(field.address) || field.ap0100 || field.as0260) << field.name;
}

}  // namespace
}  // namespace ifp::test
