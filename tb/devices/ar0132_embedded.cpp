#include "tb/devices/ar0132_embedded.h"

#include <algorithm>

namespace ifp::tb::ar0132 {
namespace {

using Row = std::vector<int32_t>;

enum Tag {
  kPadding = 0x07,
  kRegisterRow = 0x0A,
  kStatisticsRow = 0x0B,
  kData = 0x5A,
  kAddressLow = 0xA5,
  kAddressHigh = 0xAA
};

constexpr int kBins = 244;
constexpr int kLargestValue = (1 << 20) - 1;  // of a pair of words, and of linear light

constexpr int32_t byte_code(int byte) { return (byte & 0xFF) << 4; }
constexpr int32_t word_code(int word) { return (word & 0x3FF) << 2; }

Row fit(Row first, Row second, int width) {
  first.resize(width, byte_code(kPadding));
  second.resize(width, byte_code(kPadding));
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

Row statistics_row(const std::vector<int>& values) {
  Row row = {byte_code(kStatisticsRow), word_code(2 * values.size())};
  for (const int value : values) {
    const int held = std::min(value, kLargestValue);
    row.insert(row.end(), {word_code(held >> 10), word_code(held)});
  }
  return row;
}

// The least light that gives this code.
int expand(const Compander& compander, int code) {
  int light = 0;
  for (int step = (kLargestValue + 1) / 2; step > 0; step /= 2) {
    if (compander.code(light + step - 1) < code) light += step;
  }
  return light;
}

int bin_of(int light) {
  if (light < 1 << 12) return light >> 6;
  if (light < 1 << 16) return 64 + ((light - (1 << 12)) >> 9);
  return 184 + ((light - (1 << 16)) >> 14);
}

}  // namespace

std::vector<int32_t> register_rows(int width, const std::function<uint16_t(uint16_t)>& read) {
  const auto add_block = [&](Row& row, int first, int last) {
    row.insert(row.end(), {byte_code(kAddressHigh), byte_code(first >> 8), byte_code(kAddressLow),
                           byte_code(first)});
    for (int address = first; address < last; address += 2) {
      const int value = read(address);
      row.insert(row.end(),
                 {byte_code(kData), byte_code(value >> 8), byte_code(kData), byte_code(value)});
    }
  };
  Row first = {byte_code(kRegisterRow)}, second = first;
  add_block(first, 0x3000, 0x312F);
  add_block(second, 0x3136, 0x31BF);
  add_block(second, 0x31D0, 0x31FF);
  return fit(first, second, width);
}

std::vector<int32_t> statistics_rows(const BayerImage& picture, const Capture& capture,
                                     int frame_count) {
  std::vector<int> pixels_by_code(1 << picture.bits);
  for (const int32_t code : picture.pixels) ++pixels_by_code[code];

  const Compander compander(capture.exposure, capture.companding);
  std::vector<int> bins(kBins);
  int64_t sum = 0;
  for (int code = 0; code < std::ssize(pixels_by_code); ++code) {
    if (pixels_by_code[code] == 0) continue;
    const int light = expand(compander, code);
    bins[bin_of(light)] += pixels_by_code[code];
    sum += int64_t{light} * pixels_by_code[code];
  }
  constexpr int kFrameId = 0;
  bins.insert(bins.begin(), {frame_count, kFrameId});
  const int mean = sum / std::ssize(picture.pixels);
  return fit(statistics_row(bins), statistics_row({mean}), picture.width);
}

}  // namespace ifp::tb::ar0132
