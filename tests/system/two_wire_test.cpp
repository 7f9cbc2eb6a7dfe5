// The host's port at the limits of the data sheet's timing, and cut short.

#include "tests/system/board.h"

namespace ifp::test {
namespace {

// In nanoseconds.
struct Timing {
  int start_hold, low, high, start_setup, data_hold, stop_setup, bus_free;
};

// Drives the wires with exactly those intervals.
class Wires {
 public:
  Wires(tb::RtlChip& chip, const Timing& timing) : chip_(chip), timing_(timing) {}

  void start() {
    if (!idle_) {
      low_phase(true);
      wait(timing_.start_setup);
    }
    idle_ = sda_ = false;
    chip_.drive(true, false);
    wait(timing_.start_hold);
  }

  void stop() {
    low_phase(false);
    wait(timing_.stop_setup);
    chip_.drive(true, true);
    idle_ = sda_ = true;
    wait(timing_.bus_free);
  }

  bool bit(bool level) {
    low_phase(level);
    const bool seen = chip_.sda();
    wait(timing_.high);
    return seen;
  }

  // A byte and its acknowledge, as nine bits.
  int transfer(int bits) {
    int seen = 0;
    for (int n = 8; n >= 0; --n) seen = seen << 1 | bit(bits >> n & 1);
    return seen;
  }

  bool send(const Bytes& bytes) {
    return std::all_of(bytes.begin(), bytes.end(),
                       [&](int byte) { return !(transfer(byte << 1 | 1) & 1); });
  }

  // From the fall of SCLK to the chip's changes of SDATA.
  uint64_t earliest_change = UINT64_MAX, latest_change = 0;

 private:
  void wait(int nanoseconds) { chip_.wait(1000 * nanoseconds); }

  void low_phase(bool sda) {
    const uint64_t fell = chip_.picoseconds();
    bool pulled = chip_.other_outputs().two_wire_pulled_low;
    for (uint64_t since = 0; since < 1000U * timing_.low; since = chip_.picoseconds() - fell) {
      if (since >= 1000U * timing_.data_hold) sda_ = sda;
      chip_.drive(false, sda_);
      chip_.wait(1);
      if (std::exchange(pulled, chip_.other_outputs().two_wire_pulled_low) == pulled) continue;
      earliest_change = std::min(earliest_change, since);
      latest_change = std::max(latest_change, chip_.picoseconds() - fell);
    }
    chip_.drive(true, sda_);
  }

  tb::RtlChip& chip_;
  Timing timing_;
  bool idle_ = true;
  bool sda_ = true;
};

constexpr Timing kFast = {600, 1200, 1300, 600, 0, 600, 1300};

TEST(TwoWire, WorksAtEachLimitAndHoldsItsDataFor300Nanoseconds) {
  // The shortest low and high phases, each with no hold time and with the least set-up time.
  const Timing kLimits[] = {kFast,
                            {600, 1200, 1300, 600, 1100, 600, 1300},
                            {600, 1900, 600, 600, 0, 600, 1300},
                            {600, 1900, 600, 600, 1800, 600, 1300},
                            {4000, 4700, 5300, 4700, 0, 4000, 4700},
                            {4000, 6000, 4000, 4700, 5750, 4000, 4700}};
  Board board(Engine::kRtl, {.sensor = false});
  board.host.state();
  uint8_t value = 0x55;
  for (const Timing& timing : kLimits) {
    SCOPED_TRACE(&timing - kLimits);
    Wires wires(*board.rtl, timing);
    value = ~value + 2;
    wires.start();
    EXPECT_TRUE(wires.send({0x90, 0xFC, 0x21, value, 0x81}));
    wires.stop();
    wires.start();
    EXPECT_TRUE(wires.send({0x90, 0xFC, 0x21}));
    wires.start();
    EXPECT_TRUE(wires.send({0x91}));
    EXPECT_EQ(wires.transfer(0x1FE) >> 1, value);
    EXPECT_EQ(wires.transfer(0x1FF) >> 1, 0x81);
    wires.stop();
    EXPECT_GE(wires.earliest_change, 300'000);
    EXPECT_LE(wires.latest_change, 900'000);
  }
}

TEST(TwoWire, RecoversFromAWriteOrAReadCutAtAnyBit) {
  Board board(Engine::kRtl, {.sensor = false});
  board.host.state();
  for (const bool reads : {false, true}) {
    const Bytes bytes = reads ? Bytes{0x91, 0xFF, 0xFF} : Bytes{0x90, 0xFC, 0x10, 0x00, 0x00};
    for (int cut = 0; cut < 9 * std::ssize(bytes); ++cut) {
      board.host.write(0xFC10, 2, 0x2481);
      board.chip->write(0xFC10, {});
      Wires wires(*board.rtl, kFast);
      wires.start();
      for (int n = 0; n < cut; ++n)
        wires.bit(n % 9 == 8 ? !(reads && n > 8) : bytes[n / 9] >> (7 - n % 9) & 1);
      // The host lets go, and clocks until the chip does too. That is the standard's bus clear.
      int clocks = 0;
      while (!wires.bit(true)) ASSERT_LT(++clocks, 9) << "cut " << cut;

      // Only a whole byte is stored, and the clearing clock may have been its eighth.
      const uint32_t stored = board.host.read(0xFC10, 2);
      const int whole_bytes = reads ? 0 : std::max((cut + 2) / 9 - 3, 0);
      if (cut % 9 != 7) EXPECT_EQ(stored, 0x2481 & 0xFFFF >> 8 * whole_bytes) << "cut " << cut;
      ASSERT_EQ(board.host.read(0x0000, 2), 0x0160) << "cut " << cut;
    }
  }
}

}  // namespace
}  // namespace ifp::test
