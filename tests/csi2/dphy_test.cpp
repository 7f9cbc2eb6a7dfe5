// The D-PHY receiver and the firmware's times, on waveforms that are written out here.

#include <bit>
#include <map>
#include <sstream>

#include "model/firmware/as0260/dphy_times.h"
#include "tests/csi2/payloads.h"

namespace ifp::test {
namespace {

// A row for each state: the clock lane, the two data lanes, and how long it lasts. A lane is at a
// low-power level, toggles (~~), or sends a byte (xB8). It holds one frame with no lines.
constexpr const char* kLife = R"(
  00  00  00  3
  10  10  10  wakeup
  11  11  11  init
  01  11  11  clk_lpx
  00  11  11  clk_prepare
  x00 11  11  clk_zero
  ~~  11  11  clk_pre
  ~~  01  01  lpx
  ~~  00  00  hs_prepare
  ~~  x00 x00 hs_zero
  ~~  xB8 xB8 1
  ~~  x00 x01 1
  ~~  x00 x1A 1
  ~~  xFF xFF hs_trail
  ~~  11  11  hs_exit
  ~~  01  01  lpx
  ~~  00  00  hs_prepare
  ~~  x00 x00 hs_zero
  ~~  xB8 xB8 1
  ~~  x01 x01 1
  ~~  x00 x1D 1
  ~~  xFF xFF hs_trail
  ~~  11  11  clk_post
  x00 11  11  clk_trail
  11  11  11  hs_exit
  11  10  10  mark
  11  00  00  space
  11  01  01  lpx   11 00 00 lpx
  11  01  01  lpx   11 00 00 lpx   11 01 01 lpx   11 00 00 lpx   11 01 01 lpx   11 00 00 lpx
  11  10  10  lpx   11 00 00 lpx   11 10 10 lpx   11 00 00 lpx   11 10 10 lpx   11 00 00 lpx
  11  10  10  lpx   11 00 00 lpx
  11  01  01  lpx
  10  00  00  clk_sleep
  00  00  00  asleep
  10  10  10  rewake
  11  11  11  1
)";

using Times = std::map<std::string, int>;

Times times_of(const Csi2Settings& s) {
  return {{"wakeup", 16 * s.wakeup}, {"rewake", 16 * s.wakeup},
          {"init", s.init},          {"lpx", s.lpx},
          {"clk_lpx", s.lpx},        {"mark", s.lpx},
          {"space", s.lpx},          {"clk_sleep", s.lpx},
          {"asleep", s.lpx},         {"clk_prepare", s.prepare},
          {"hs_prepare", s.prepare}, {"clk_zero", s.clk_zero},
          {"hs_zero", s.hs_zero},    {"clk_pre", s.clk_pre},
          {"clk_post", s.clk_post},  {"hs_trail", s.hs_trail},
          {"hs_exit", s.hs_exit},    {"clk_trail", s.clk_trail}};
}

// The receiver's complaint, or how many frames it got.
std::string play(const std::string& wave, const Times& times, double hz = 96e6) {
  tb::Csi2Receiver receiver(hz);
  int frames = 0;
  const std::string said = complaint([&] {
    std::istringstream rows(wave);
    std::array<std::string, 3> lanes;
    for (std::string time; rows >> lanes[2] >> lanes[0] >> lanes[1] >> time;) {
      tb::DphyPins pins = {.toggles = lanes[2] == "~~"};
      for (int n = 0; n < 3; ++n) {
        const bool has_byte = lanes[n][0] == 'x', high = has_byte || lanes[n] == "~~";
        pins.hs |= high << n;
        if (!high) pins.lp |= std::stoi(lanes[n], nullptr, 2) << 2 * n;
        if (has_byte) pins.bytes |= std::stoi(lanes[n].substr(1), nullptr, 16) << 8 * n;
      }
      for (int n = times.contains(time) ? times.at(time) : std::stoi(time); n > 0; --n)
        frames += receiver.clock(pins);
    }
  });
  return said.empty() ? std::to_string(frames) + " frame" : said;
}

TEST(DphyReceiver, TakesEachTimeAtItsLimitAndRefusesAClockMore) {
  struct Case {
    const char* time;
    int good, bad;
    const char* complaint;
  };
  // Worked out from the standard, for clocks of 10.417 ns.
  for (const Case& one :
       std::initializer_list<Case>{{"wakeup", 96000, 95999, "T-WAKEUP is too short"},
                                   {"rewake", 96000, 95999, "T-WAKEUP is too short"},
                                   {"init", 9600, 9599, "T-INIT is too short"},
                                   {"lpx", 5, 4, "T-LPX is too short"},
                                   {"clk_lpx", 5, 4, "T-LPX is too short"},
                                   {"mark", 5, 4, "T-LPX is too short"},
                                   {"space", 5, 4, "T-LPX is too short"},
                                   {"clk_sleep", 5, 4, "T-LPX is too short"},
                                   {"asleep", 5, 4, "T-LPX at rest is too short"},
                                   {"hs_prepare", 5, 4, "T-HS-PREPARE is too short"},
                                   {"hs_prepare", 8, 9, "T-HS-PREPARE is too long"},
                                   {"hs_zero", 11, 10, "T-HS-ZERO is too short"},
                                   {"hs_trail", 7, 6, "T-HS-TRAIL is too short"},
                                   {"hs_trail", 11, 12, "T-HS-TRAIL is too long"},
                                   {"hs_exit", 10, 9, "T-HS-EXIT is too short"},
                                   {"clk_prepare", 4, 3, "T-CLK-PREPARE is too short"},
                                   {"clk_prepare", 9, 10, "T-CLK-PREPARE is too long"},
                                   {"clk_zero", 24, 23, "T-CLK-ZERO is too short"},
                                   {"clk_pre", 1, 0, "no clock"},
                                   {"clk_post", 13, 12, "T-CLK-POST is too short"},
                                   {"clk_trail", 6, 5, "T-CLK-TRAIL is too short"},
                                   {"clk_trail", 11, 12, "T-CLK-TRAIL is too long"}}) {
    Times times = times_of({});
    times[one.time] = one.good;
    EXPECT_EQ(play(kLife, times), "1 frame") << one.time;
    times[one.time] = one.bad;
    EXPECT_SAYS(play(kLife, times), one.complaint);
  }
}

std::string play_with(const std::string& part, const std::string& replacement) {
  std::string wave = kLife;
  return play(wave.replace(wave.find(part), part.size(), replacement), times_of({}));
}

TEST(DphyReceiver, RefusesEachBrokenSequence) {
  for (const auto& [part, replacement, complaint] :
       std::initializer_list<std::array<const char*, 3>>{
           {"10  10  10  wakeup", "10 01 10 wakeup", "LP-01 cannot follow LP-00"},
           {"10  10  10  rewake", "", "LP-11 cannot follow LP-00"},
           {"11  11  11  init", "00 11 11 init", "LP-00 cannot follow LP-10"},
           {"01  11  11  clk_lpx", "", "LP-00 cannot follow LP-11"},
           {"11  11  11  hs_exit", "11 11 11 9  01 11 11 5", "T-HS-EXIT is too short"},
           {"x00 11  11  clk_zero", "", "toggling cannot follow LP-00"},
           {"x00 11  11  clk_trail", "", "LP-11 cannot follow toggling"},
           {"~~  01  01  lpx", "", "LP-00 cannot follow LP-11"},
           {"~~  00  00  hs_prepare", "", "high speed cannot follow LP-01"},
           {"~~  11  11  hs_exit", "~~ 00 00 1", "LP-00 cannot follow high speed"},
           {"~~  xB8 xB8 1", "~~ xB8 xB9 1", "no sync byte"},
           {"~~  xB8 xB8 1", "~~ xB8 x00 1  ~~ x00 xB8 1", "not with lane 0's"},
           {"~~  x00 x01 1\n  ~~  x00 x1A 1\n  ~~  xFF xFF", "~~ x00 x00", "burst is empty"},
           {"~~  xFF xFF hs_trail", "~~ xFF x00 hs_trail", "not the inverse"},
           {"~~  xFF xFF hs_trail", "~~ xFE xFF hs_trail", "not the inverse"},
           {"~~  xFF xFF hs_trail", "x00 xFF xFF hs_trail", "stops during a burst"},
           {"~~  11  11  hs_exit", "~~ 11 xFF 10  ~~ 01 xFF 1", "before the other lane's"},
           {"~~  01  01  lpx",
            "~~ 11 01 5  ~~ 11 00 5  ~~ 11 x00 11  ~~ 11 xB8 2  ~~ 11 x00 7  ~~ 11 11 1",
            "without lane 0"},
           {"11  00  00  space", "", "LP-01 cannot follow LP-10"},
           {"11  01  01  lpx", "11 10 10 lpx", "turn around"},
           {"11  10  10  lpx", "11 10 01 lpx", "no escape command 00001110"},
           {"11  10  10  lpx", "11 11 10 lpx", "LP-11 cannot follow LP-00"}})
    EXPECT_SAYS(play_with(part, replacement), complaint);

  EXPECT_SAYS(complaint([] { tb::DphyReceiver(0).clock({.lp = 3, .hs = 1}); }), "both drivers");
  EXPECT_SAYS(complaint([] { tb::DphyReceiver(0).clock({.toggles = true}); }), "driver off");
}

TEST(DphyTimes, AreTheDefaultsAt96Mhz) {
  constexpr Csi2Settings kZero = std::bit_cast<Csi2Settings>(std::array<uint16_t, 16>{});
  EXPECT_EQ(times_of(with_dphy_times(kZero, 96'000'000)), times_of({}));
}

TEST(DphyTimes, SuitEachClockThoughItRunsFast) {
  for (uint32_t hz = 24'000'000; hz <= 187'000'000; hz += 1'000'000) {
    const Csi2Settings settings = with_dphy_times({}, hz);
    for (const double actual : {1.0 * hz, hz * 65.0 / 64})
      ASSERT_EQ(play(kLife, times_of(settings), actual), "1 frame") << hz;
    ASSERT_LT(settings.wakeup, 1 << 14);
  }
}

TEST(DphyTimes, WasteNoClock) {
  const Times least = times_of({});
  for (const auto& [name, clocks] : least) {
    Times times = least;
    times[name] = clocks - (name.find("wake") != std::string::npos ? 16 : 1);
    EXPECT_SAYS(play(kLife, times, 97.5e6), "D-PHY") << name;
  }
}

}  // namespace
}  // namespace ifp::test
