#include "tb/devices/csi2_pixels.h"

#include <fmt/core.h>

#include <algorithm>

namespace ifp::tb {
namespace {

// The least that a line can hold.
struct Group {
  int bytes;
  int samples;
};

Group group_of(int data_type) {
  switch (data_type) {
    case kCsi2Yuv422:
      return {4, 4};
    case kCsi2Rgb444:
    case kCsi2Rgb555:
    case kCsi2Rgb565:
      return {2, 3};
    case kCsi2Raw8:
      return {1, 1};
    case kCsi2Raw10:
      return {5, 4};
    default:
      throw Csi2Error(fmt::format("CSI-2: type {:#04x} is not a known picture", data_type));
  }
}

void unpack(int data_type, Group group, const uint8_t* bytes, uint16_t* samples) {
  if (data_type == kCsi2Raw10) {
    for (int n = 0; n < 4; ++n) samples[n] = bytes[n] << 2 | (bytes[4] >> 2 * n & 3);
  } else if (group.bytes == group.samples) {
    std::copy_n(bytes, group.bytes, samples);
  } else {
    // The narrower types travel as RGB565, with padding under each colour.
    const int word = bytes[1] << 8 | bytes[0];
    const int kept = data_type == kCsi2Rgb444 ? 0xF0 : 0xF8;
    samples[0] = word >> 8 & kept;
    samples[1] = word >> 3 & (data_type == kCsi2Rgb565 ? 0xFC : kept);
    samples[2] = word << 3 & kept;
  }
}

}  // namespace

Image<uint16_t> csi2_samples(const Csi2Frame& frame) {
  if (frame.lines.empty()) throw Csi2Error("CSI-2: the frame has no lines");
  const int type = frame.lines[0].data_type;
  const size_t length = frame.lines[0].bytes.size();
  const Group group = group_of(type);
  if (length % group.bytes != 0)
    throw Csi2Error(fmt::format("CSI-2: type {:#04x} cannot have {} bytes a line", type, length));

  const int groups = length / group.bytes;
  Image<uint16_t> samples(groups * group.samples, frame.lines.size(), type == kCsi2Raw10 ? 10 : 8);
  for (int y = 0; y < samples.height; ++y) {
    const Csi2Line& line = frame.lines[y];
    if (line.data_type != type || line.bytes.size() != length)
      throw Csi2Error(fmt::format("CSI-2: line {} differs from the first in type or length", y));
    for (int n = 0; n < groups; ++n)
      unpack(type, group, &line.bytes[n * group.bytes], &samples(n * group.samples, y));
  }
  return samples;
}

}  // namespace ifp::tb
