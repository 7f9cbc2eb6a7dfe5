#include "tb/io/y4m_file.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "tb/devices/ycbcr.h"

namespace ifp::tb {

void Y4mWriter::write_header() {
  constexpr long kDenominator = 1000;
  const long numerator = std::max(1L, std::lround(frame_rate_ * kDenominator));
  const long common = std::gcd(numerator, kDenominator);
  file_.write(fmt::format("YUV4MPEG2 W{} H{} F{}:{} Ip A1:1 C422 XCOLORRANGE={}\n", width_, height_,
                          numerator / common, kDenominator / common,
                          full_range_ ? "FULL" : "LIMITED"));
}

void Y4mWriter::add(const Image<uint16_t>& words) {
  if (width_ == 0) {
    width_ = words.width;
    height_ = words.height;
    write_header();
  }
  if (words.width != width_ || words.height != height_) {
    throw InputError(file_.path(),
                     fmt::format("the frame size changed from {}x{} to {}x{}", width_, height_,
                                 words.width, words.height),
                     "keep one size, or write the last frame as .png");
  }

  std::vector<uint8_t> planes(words.pixels.size());
  std::transform(words.pixels.begin(), words.pixels.end(), planes.begin(), luma_of);
  for (const int phase : {0, 1}) {
    for (int y = 0; y < height_; ++y) {
      for (int x = phase; x < width_ + phase; x += 2) {
        // A line of odd length ends without its last Cr.
        const int source = x < width_ ? x : x - 2;
        planes.push_back(source < 0 ? kNeutralChroma : chroma_of(words(source, y)));
      }
    }
  }
  file_.write("FRAME\n");
  file_.write(planes);
}

}  // namespace ifp::tb
