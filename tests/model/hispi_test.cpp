#include "tests/support/hispi.h"

#include <gtest/gtest.h>

#include "tests/support/random.h"
#include "tests/support/seed.h"

namespace ifp::test {
namespace {

model::Hispi receive(const Wire& wire, const HispiSettings& settings) {
  model::Hispi receiver(settings);
  for (const tb::LaneBits& bits : wire) receiver.take(bits);
  return receiver;
}

// What a sound link gives for that frame.
std::vector<model::LinkPixel> pixels_of(const BayerImage& frame) {
  std::vector<model::LinkPixel> pixels;
  for (int n = 0; n < std::ssize(frame.pixels); ++n) {
    const auto code = static_cast<uint16_t>(frame.pixels[n] > 1 ? frame.pixels[n] : 0);
    pixels.push_back({.starts_frame = n == 0, .starts_line = n % frame.width == 0, .code = code});
  }
  pixels.push_back({.frame_over = true});
  return pixels;
}

TEST(Hispi, TakesTheRecordedLinesAndNoOtherChecksum) {
  for (const RecordedLine& line : kRecordedLines) {
    const HispiSettings settings = receiver_for({}, 1152, line.end_code == 7 ? 1 : 2);
    const model::Hispi receiver = receive(wire_of(line.words(), 12, 3), settings);
    EXPECT_EQ(receiver.pixels.size(), 1152 + (line.end_code == 7));
    EXPECT_EQ(receiver.wrong_checksums + receiver.damaged_codes, 0);
    for (int bit = 0; bit < 24; ++bit) {
      RecordedLine wrong = line;
      wrong.checksum[bit / 12] ^= 1 << bit % 12;
      EXPECT_EQ(receive(wire_of(wrong.words(), 12, 3), settings).wrong_checksums, 1) << bit;
    }
  }
}

TEST(Hispi, TheSimulatedSensorSendsTheRecordedLines) {
  for (const RecordedLine& line : kRecordedLines) {
    BayerImage frame(1152, line.end_code == 7 ? 1 : 2, 12);
    std::ranges::fill(frame.pixels, line.data == 1 ? 0 : line.data);
    tb::HispiTransmitter link;
    Wire wire;
    transmit(link, {}, frame, wire);

    std::vector<int> words(wire.size() * 8 / 12);
    for (size_t n = 0; n < words.size() * 12; ++n)
      words[n / 12] |= (wire[n / 8][1] >> n % 8 & 1) << n % 12;
    const std::vector<int> recorded = line.words();
    EXPECT_NE(std::search(words.begin(), words.end(), recorded.begin(), recorded.end()),
              words.end());
  }
}

TEST(Hispi, FindsTheWordsOfEachFormatAtAnyBit) {
  Random random(test_seed());
  for (const tb::HispiFormat& format : kHispiFormats) {
    for (int offset = 0; offset < format.bits; ++offset) {
      const BayerImage frame = random.bayer(format.bits, 2 * random.uniform(1, 9), 6);
      tb::HispiTransmitter link;
      link.slip(offset);
      Wire wire;
      transmit(link, format, frame, wire, offset % 3);
      const model::Hispi receiver = receive(wire, receiver_for(format, frame.width, 6));
      EXPECT_TRUE(receiver.pixels == pixels_of(frame)) << format.bits << " bits, offset " << offset;
      EXPECT_EQ(receiver.wrong_checksums + receiver.damaged_codes, 0);
    }
  }
}

TEST(Hispi, NoSingleWrongBitCostsMoreThanAPixelAndTheChecksumShowsThat) {
  Random random(test_seed());
  for (const tb::HispiFormat& format : kHispiFormats) {
    const BayerImage frame = make_image(BayerImage(8, 3, format.bits), format.bits, [&](int, int) {
      return random.uniform(4, (1 << format.bits) - 1);
    });
    tb::HispiTransmitter link;
    Wire sound;
    for (int n = 0; n < 2; ++n) transmit(link, format, frame, sound);
    const HispiSettings settings = receiver_for(format, 8, 3);
    const auto pictures = [&](const model::Hispi& receiver) {
      std::vector<model::LinkPixel> pixels = receiver.pixels;
      std::erase(pixels, model::LinkPixel{.frame_over = true});
      return pixels;
    };
    const auto expected = pictures(receive(sound, settings));

    for (size_t bit = 0; bit < 16 * sound.size(); ++bit) {
      Wire wire = sound;
      wire[bit / 16][bit / 8 % 2] ^= 1 << bit % 8;
      const model::Hispi receiver = receive(wire, settings);
      auto pixels = pictures(receiver);
      ASSERT_EQ(pixels.size(), expected.size()) << bit;
      int wrong = 0;
      for (size_t n = 0; n < pixels.size(); ++n)
        wrong += std::exchange(pixels[n].code, expected[n].code) != expected[n].code;
      ASSERT_TRUE(pixels == expected && wrong <= 1) << bit;
      if (wrong != 0 && format.packetized && format.checksum)
        ASSERT_EQ(receiver.wrong_checksums, 1);
    }
  }
}

TEST(Hispi, ASlipSpoilsOnlyTheRestOfItsLine) {
  Random random(test_seed());
  for (const tb::HispiFormat& format : kHispiFormats) {
    for (int lost = 1; lost < format.bits; ++lost) {
      const BayerImage frame = random.bayer(format.bits, 40, 4);
      tb::HispiTransmitter link;
      Wire wire;
      transmit(link, format, frame, wire, 0, [&](int y) { link.slip(y == 1 ? lost : 0); });
      const model::Hispi receiver = receive(wire, receiver_for(format, 40, 4));
      auto expected = pixels_of(frame);
      ASSERT_EQ(receiver.pixels.size(), expected.size());
      for (int n = 50; n < 80; ++n) expected[n].code = receiver.pixels[n].code;
      EXPECT_TRUE(receiver.pixels == expected) << lost;
      EXPECT_EQ(receiver.damaged_codes, 1);
    }
  }
}

}  // namespace
}  // namespace ifp::test
