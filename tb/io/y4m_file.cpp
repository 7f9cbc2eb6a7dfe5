#include "tb/io/y4m_file.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "tb/devices/ycbcr.h"

namespace ifp::tb {
namespace {

std::string format_tags(const Y4mFrame& frame) {
  const bool grey = frame.planes.size() == 1;
  const int bits = frame.planes.front().bits;
  std::string samples = grey ? "mono" : frame.subsampled ? "422" : "444";
  if (bits > 8) samples += fmt::format("{}{}", grey ? "" : "p", bits);
  return fmt::format("I{} A1:1 C{} XCOLORRANGE={}", frame.interlaced ? 't' : 'p', samples,
                     frame.full_range ? "FULL" : "LIMITED");
}

}  // namespace

void Y4mWriter::write_header() {
  constexpr long kDenominator = 1000;
  const long numerator = std::max(1L, std::lround(frame_rate_ * kDenominator));
  const long common = std::gcd(numerator, kDenominator);
  file_.write(fmt::format("YUV4MPEG2 W{} H{} F{}:{} {}\n", width_, height_, numerator / common,
                          kDenominator / common, format_));
}

void Y4mWriter::add(const Y4mFrame& frame) {
  const Image<uint16_t>& luma = frame.planes.at(0);
  const std::string format = format_tags(frame);
  if (format_.empty()) {
    width_ = luma.width;
    height_ = luma.height;
    format_ = format;
    write_header();
  }
  if (luma.width != width_ || luma.height != height_) {
    throw InputError(file_.path(),
                     fmt::format("the frame size changed from {}x{} to {}x{}", width_, height_,
                                 luma.width, luma.height),
                     "keep one size, or write the last frame as .png");
  }
  if (format != format_) {
    throw InputError(file_.path(),
                     fmt::format("the format changed from '{}' to '{}'", format_, format),
                     "keep one format, or write the last frame as .png");
  }

  std::vector<uint8_t> bytes;
  for (const Image<uint16_t>& plane : frame.planes) {
    for (const uint16_t sample : plane.pixels) {
      bytes.push_back(sample & 0xFF);
      if (luma.bits > 8) bytes.push_back(sample >> 8);
    }
  }
  file_.write("FRAME\n");
  file_.write(bytes);
}

void Y4mWriter::add(const Image<uint16_t>& words) {
  const auto [y, cb, cr] = split_422(words);
  add(Y4mFrame{.planes = {y, cb, cr}, .subsampled = true, .full_range = full_range_});
}

}  // namespace ifp::tb
