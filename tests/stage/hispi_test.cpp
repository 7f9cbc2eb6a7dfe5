#include "tests/support/hispi.h"

#include <gtest/gtest.h>

#include "Vhispi/Vhispi.h"
#include "model/common/settings_access.h"
#include "tb/harness/simulation.h"
#include "tests/support/random.h"
#include "tests/support/seed.h"

namespace ifp::test {
namespace {

class HispiRtl : public testing::Test {
 protected:
  HispiRtl() {
    pins.link_valid_i = pins.run_i = pins.settings_i = 0;
    pins.rst_i = 1;
    for (const bool released : {true, false, true}) {
      pins.async_rst_ni = released;
      wait(16);
    }
    simulation.start_checking();
    pins.rst_i = 0;
  }

  // One core clock, with a byte on the link's if `bits` is given.
  void clock(const tb::LaneBits* bits = nullptr) {
    pins.link_valid_i = bits != nullptr;
    pins.link_bits_i = bits != nullptr ? (*bits)[1] << 8 | (*bits)[0] : random.uniform(0, 0xFFFF);
    for (uint8_t* pin : {&pins.link_clk_i, &pins.clk_i}) {
      pins.link_clk_i = pins.clk_i = 0;
      pins.eval();
      *pin = 1;
      pins.eval();
    }
    simulation.check_assertions();
    if (!pins.valid_o) return;
    const uint16_t code = pins.high_bits_o << 12 | (pins.pixel_o & 0xFFF);
    const bool over = pins.pixel_o >> 14;
    pixels.push_back({over, (pins.pixel_o >> 13 & 1) != 0, (pins.pixel_o >> 12 & 1) != 0,
                      over ? uint16_t{0} : code});
  }

  void wait(int clocks) {
    for (int n = 0; n < clocks; ++n) clock();
  }

  // Starts a stream, sends the bytes as fast as the core clock allows, and returns the model's
  // receiver.
  model::Hispi check(const HispiSettings& hispi, const Wire& wire) {
    pins.run_i = 0;
    Settings settings;
    settings.hispi = hispi;
    const SettingsWords words = to_words(settings);
    for (int n = kCommonSettingsWords - 4; n < kSettingsWords; ++n) {
      const bool is_ours = n >= kCommonSettingsWords && n < kCommonSettingsWords + 7;
      pins.settings_i =
          tb::kSettingsWriteValid | n << 16 | (is_ours ? words[n] : random.uniform(0, 0xFFFF));
      clock();
    }
    pins.settings_i = 0;
    pins.run_i = 1;
    wait(8);
    pixels.clear();

    model::Hispi expected(hispi);
    const int lane_bits = hispi.wide ? 7 : 6;
    int owed = 0;
    for (const Wire& part : {Wire(8, {0xFF, 0xFF}), wire}) {
      for (const tb::LaneBits& bits : part) {
        for (owed += 8 - lane_bits; owed >= lane_bits; owed -= lane_bits) clock();
        clock(&bits);
        if (hispi.enable) expected.take(bits);
      }
    }
    wait(64);
    EXPECT_EQ(pins.enabled_o, hispi.enable);
    EXPECT_EQ(pixels.size(), expected.pixels.size());
    EXPECT_TRUE(pixels == expected.pixels) << "seed " << test_seed();
    EXPECT_EQ(std::pair(pins.damaged_codes_o, pins.wrong_checksums_o),
              std::pair(expected.damaged_codes, expected.wrong_checksums));
    return expected;
  }

  Random random{test_seed()};
  tb::Simulation simulation{test_seed()};
  tb::Instance<Vhispi> pins{simulation};
  std::vector<model::LinkPixel> pixels;
};

TEST_F(HispiRtl, PassesTheRecordedCheckValues) {
  for (RecordedLine line : kRecordedLines) {
    const HispiSettings settings = receiver_for({}, 1152, line.end_code == 7 ? 1 : 2);
    check(settings, wire_of(line.words(), 12, random.uniform(0, 11)));
    EXPECT_GE(pixels.size(), 1152);
    EXPECT_EQ(pins.wrong_checksums_o + pins.damaged_codes_o, 0);
    line.checksum[line.data & 2 ? 0 : 1] ^= 1;
    check(settings, wire_of(line.words(), 12, 0));
    EXPECT_EQ(pins.wrong_checksums_o, 1);
  }
}

TEST_F(HispiRtl, MatchesTheModelThroughWrongBitsSlipsAndWrongSettings) {
  for (int run = 0; run < 600 && !HasFailure(); ++run) {
    const tb::HispiFormat& format = kHispiFormats[run % std::size(kHispiFormats)];
    const int width = 2 * random.edgy(1, 12), rows = random.edgy(1, 6);
    tb::HispiTransmitter link;
    Wire wire;
    const double slips = random.chance(0.3) ? 0.3 : 0;
    for (int frame = 0; frame < 3; ++frame) {
      link.slip(random.uniform(0, 13));
      transmit(link, format, random.bayer(format.bits, width, rows), wire,
               random.uniform(0, rows / 3),
               [&](int) { link.slip(random.chance(slips) ? random.uniform(1, 14) : 0); });
    }
    for (int errors = random.edgy(0, 30); errors > 0; --errors) {
      tb::LaneBits& bits = wire[random.uniform(0, static_cast<int>(wire.size()) - 1)];
      bits[random.uniform(0, 1)] ^= 1 << random.uniform(0, 7);
    }

    HispiSettings settings = receiver_for(format, width, rows);
    settings.restores_marks = random.chance(0.5);
    settings.enable = random.chance(0.98);
    if (random.chance(0.1)) settings.width = 2 * random.edgy(1, 2047);
    if (random.chance(0.1)) settings.rows = random.edgy(1, 4095);
    if (random.chance(0.1)) settings.packetized ^= 1;
    check(settings, wire);
  }
}

TEST_F(HispiRtl, BelievesTheLaneThatSaysWhatIsDue) {
  constexpr int kTypes[] = {0x01, 0x03, 0x05, 0x07, 0x09, 0x11, 0x13, 0x0B, 0x21};
  for (int run = 0; run < 60; ++run) {
    const tb::HispiFormat& format = kHispiFormats[run % std::size(kHispiFormats)];
    std::array<std::vector<int>, 2> lanes;
    for (int code = 0; code < 40; ++code) {
      const int common = kTypes[random.uniform(0, 6)], gap = random.uniform(0, 3);
      for (std::vector<int>& words : lanes) {
        words.insert(words.end(), {(1 << format.bits) - 1, 0, 0,
                                   random.chance(0.6) ? common : kTypes[random.uniform(0, 8)]});
        words.insert(words.end(), gap, 0x155);
      }
    }
    Wire wire = wire_of(lanes[0], format.bits, run % 8);
    const Wire other = wire_of(lanes[1], format.bits, run % 8);
    for (size_t n = 0; n < wire.size(); ++n) wire[n][1] = other[n][1];
    check(receiver_for(format, 2 * random.uniform(1, 5), random.uniform(1, 3)), wire);
  }
}

TEST_F(HispiRtl, CountsTheLongestLinesTallestFramesAndMostErrors) {
  tb::HispiTransmitter link;
  for (const auto& [width, rows] : {std::pair(4094, 2), {2, 4095}}) {
    Wire wire;
    transmit(link, {14}, random.bayer(14, width, rows), wire);
    EXPECT_EQ(check(receiver_for({14}, width, rows), wire).pixels.size(), width * rows + 1);
  }

  // One lane is dead.
  std::vector<int> words;
  for (int line = 0; line < 33'000; ++line)
    words.insert(words.end(), {0xFFF, 0, 0, 1, 9, 0xFFF, 0, 0, 5, 9, 9});
  Wire wire = wire_of(words, 12, 0);
  for (tb::LaneBits& bits : wire) bits[1] = 0xFF;
  check(receiver_for({}, 2, 1), wire);
  EXPECT_EQ(pins.wrong_checksums_o, 33'000);
  check(receiver_for({}, 2, 1), {});
}

}  // namespace
}  // namespace ifp::test
