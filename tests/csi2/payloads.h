// Lines for the CSI-2 tests: the published ones, random ones, and pictures packed for the link.
#pragma once

#include <gtest/gtest.h>

#include <functional>

#include "model/output/csi2.h"
#include "tb/devices/csi2_pixels.h"
#include "tests/support/random.h"
#include "tests/support/seed.h"

namespace ifp::test {

using Bytes = std::vector<uint8_t>;
using Lines = std::vector<Bytes>;

// The standard's two examples, each followed by its checksum.
inline const Lines kPublishedPayloads = {
    {0xFF, 0x00, 0x00, 0x02, 0xB9, 0xDC, 0xF3, 0x72, 0xBB, 0xD4, 0xB8, 0x5A, 0xC8,
     0x75, 0xC2, 0x7C, 0x81, 0xF8, 0x05, 0xDF, 0xFF, 0x00, 0x00, 0x01, 0xF0, 0x00},
    {0xFF, 0x00, 0x00, 0x00, 0x1E, 0xF0, 0x1E, 0xC7, 0x4F, 0x82, 0x78, 0xC5, 0x82,
     0xE0, 0x8C, 0x70, 0xD2, 0x3C, 0x78, 0xE9, 0xFF, 0x00, 0x00, 0x01, 0x69, 0xE5}};
inline const Bytes kPublishedHeader = {0x37, 0xF0, 0x01, 0x3F};

inline Bytes without_checksum(const Bytes& bytes) { return {bytes.begin(), bytes.end() - 2}; }

// Some are all one byte, which may look like a trail or a sync byte.
inline Bytes random_line(Random& random, int length) {
  Bytes line(length, std::array{0x00, 0xFF, 0xB8}[random.uniform(0, 2)]);
  if (random.chance(0.8)) {
    for (uint8_t& byte : line) byte = random.uniform(0, 255);
  }
  return line;
}

inline Lines random_lines(Random& random, int most_lines, int most_bytes) {
  Lines lines(random.uniform(0, most_lines));
  for (Bytes& line : lines) line = random_line(random, random.edgy(1, most_bytes));
  return lines;
}

// Leaves the times as they are. Frames are numbered within a channel, so a stream keeps to one.
inline Csi2Settings with_random_format(Csi2Settings settings, Random& random, int channel) {
  settings.data_id = channel % 4 << 6 | random.uniform(0x12, 0x3F);
  settings.numbering = random.uniform(0, 3);
  settings.two_lanes = random.chance(0.5);
  settings.continuous_clock = random.chance(0.5);
  return settings;
}

// What a receiver should make of those lines.
inline tb::Csi2Frame frame_of(const Lines& lines, const Csi2Settings& settings, int frames_before) {
  tb::Csi2Frame frame = {settings.data_id >> 6,
                         settings.numbering & 1 ? frames_before % 0xFFFF + 1 : 0};
  for (const Bytes& line : lines) {
    const int number = settings.numbering & 2 ? frame.lines.size() % 0xFFFF + 1 : 0;
    frame.lines.push_back({settings.data_id & 0x3F, number, line});
  }
  return frame;
}

struct PackedPicture {
  Lines lines;
  Image<uint16_t> samples;  // as csi2_samples should give them
};

inline constexpr std::array kPictureTypes = {tb::kCsi2Yuv422, tb::kCsi2Rgb444, tb::kCsi2Rgb555,
                                             tb::kCsi2Rgb565, tb::kCsi2Raw8,   tb::kCsi2Raw10};

// A picture of 10 bits, packed as docs/mipi.md says. Its width is a multiple of 4.
inline PackedPicture pack(const ColorImage& picture, int type) {
  PackedPicture packed = {Lines(picture.height)};
  std::vector<uint16_t>& samples = packed.samples.pixels;
  for (int y = 0; y < picture.height; ++y) {
    Bytes& line = packed.lines[y];
    int low_bits = 0;
    for (int x = 0; x < picture.width; ++x) {
      const ColorPixel& pixel = picture(x, y);
      if (type == tb::kCsi2Yuv422) {
        for (const int sample : {picture(x & ~1, y)[1 + x % 2], pixel[0]}) {
          line.push_back(sample >> 2);
          samples.push_back(sample >> 2);
        }
      } else if (type == tb::kCsi2Raw8 || type == tb::kCsi2Raw10) {
        line.push_back(pixel[0] >> 2);
        samples.push_back(type == tb::kCsi2Raw8 ? pixel[0] >> 2 : pixel[0]);
        low_bits = low_bits >> 2 | (pixel[0] & 3) << 6;
        if (type == tb::kCsi2Raw10 && x % 4 == 3) line.push_back(low_bits);
      } else {
        int word = type == tb::kCsi2Rgb444 ? 0x0841 : 0;
        for (int n = 0; n < 3; ++n) {
          const int bits = type == tb::kCsi2Rgb444 ? 4 : type == tb::kCsi2Rgb565 && n == 1 ? 6 : 5;
          const int value = pixel[n] >> (10 - bits);
          word |= value << (std::array{16, 11, 5}[n] - bits);
          samples.push_back(value << (8 - bits));
        }
        line.push_back(word & 0xFF);
        line.push_back(word >> 8);
      }
    }
  }
  packed.samples.width = samples.size() / picture.height;
  packed.samples.height = picture.height;
  packed.samples.bits = type == tb::kCsi2Raw10 ? 10 : 8;
  return packed;
}

// What `action` throws, or nothing.
inline std::string complaint(const std::function<void()>& action) {
  try {
    action();
  } catch (const tb::Csi2Error& error) {
    return error.what();
  }
  return "";
}

#define EXPECT_SAYS(text, part) EXPECT_PRED_FORMAT2(testing::IsSubstring, part, text)

}  // namespace ifp::test
