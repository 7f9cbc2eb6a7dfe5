#include <map>
#include <optional>

#include "tests/bare/bare_test.h"

namespace ifp::test {
namespace {

// The shortest time from each kind of edge to the next of each kind, in nanoseconds.
class Intervals {
 public:
  enum Edge { kRise, kFall, kData, kStart, kStop };

  void observe(bool scl, bool sda, uint64_t picoseconds) {
    if (scl != std::exchange(scl_, scl)) note(scl ? kRise : kFall, picoseconds / 1000);
    if (sda != std::exchange(sda_, sda))
      note(!scl ? kData : sda ? kStop : kStart, picoseconds / 1000);
  }

  uint64_t shortest(Edge from, Edge to) const { return shortest_.at({from, to}); }

  // As between bytes, when the hold has no limit.
  void low_phase_is_stretched() { stretched_ = true; }
  uint64_t longest_hold() const { return longest_hold_.value_or(UINT64_MAX); }

 private:
  void note(Edge edge, uint64_t now) {
    if (edge == kFall) stretched_ = false;
    if (edge == kData && !stretched_)
      longest_hold_ = std::max(longest_hold_.value_or(0), now - last_[kFall]);
    for (const auto& [earlier, then] : last_) {
      uint64_t& least = shortest_.try_emplace({earlier, edge}, now - then).first->second;
      least = std::min(least, now - then);
    }
    last_[edge] = now;
  }

  bool scl_ = true, sda_ = true, stretched_ = false;
  std::optional<uint64_t> longest_hold_;
  std::map<Edge, uint64_t> last_;
  std::map<std::pair<Edge, Edge>, uint64_t> shortest_;
};

TEST(SensorBus, KeepsTheIntervalsOfEachMode) {
  using enum Intervals::Edge;
  using firmware::kSerialStart, firmware::kSerialStop, firmware::kSerialTransfer;
  Bare bare(kSlowVideo);
  BareChip& chip = bare.chip;
  chip.write(kSerialOut, 0x16A);
  for (const bool slow : {false, true}) {
    Intervals seen;
    chip.on_edge = [&] { seen.observe(chip.pins.m_sclk_o, !chip.pins.m_sdata_low_o, chip.now()); };
    chip.write(kSerialSlow, slow);
    for (const uint32_t step : {kSerialStart, kSerialTransfer, kSerialStart, kSerialTransfer,
                                kSerialStop, kSerialStart, kSerialStop}) {
      chip.write(Control::kSerialStep, step);
      while (chip.read(kSerialBusy)) {
      }
      seen.low_phase_is_stretched();
    }
    chip.on_edge = {};
    EXPECT_GE(seen.shortest(kFall, kRise), slow ? 4700 : 1300);
    EXPECT_GE(seen.shortest(kRise, kFall), slow ? 4000 : 600);
    EXPECT_GE(seen.shortest(kRise, kStart), slow ? 4700 : 600);
    EXPECT_GE(seen.shortest(kStart, kFall), slow ? 4000 : 600);
    EXPECT_GE(seen.shortest(kRise, Intervals::kStop), slow ? 4000 : 600);
    EXPECT_GE(seen.shortest(Intervals::kStop, kStart), slow ? 4700 : 1300);
    EXPECT_GE(seen.shortest(kData, kRise), slow ? 250 : 100);
    EXPECT_GE(seen.shortest(kFall, kData), 300);
    EXPECT_LE(seen.longest_hold(), slow ? 3450 : 900);
  }
}

}  // namespace
}  // namespace ifp::test
