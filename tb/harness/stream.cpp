#include "tb/harness/stream.h"

#include <fmt/core.h>

#include <utility>

namespace ifp::tb {
namespace {

uint64_t pack(int32_t pixel, int /*bits*/) { return pixel; }

uint64_t pack(const ColorPixel& pixel, int bits) {
  uint64_t data = 0;
  for (int channel = 2; channel >= 0; --channel) data = data << bits | pixel[channel];
  return data;
}

void unpack(uint64_t data, int /*bits*/, int32_t& pixel) { pixel = static_cast<int32_t>(data); }

void unpack(uint64_t data, int bits, ColorPixel& pixel) {
  for (int16_t& sample : pixel) {
    sample = static_cast<int16_t>(data & ((1U << bits) - 1));
    data >>= bits;
  }
}

}  // namespace

Beat beat_at(const Picture& picture, int x, int y) {
  return std::visit(
      [&](const auto& image) {
        const bool ends_line = x == image.width - 1;
        uint8_t sync = Beat::kValid | image.site(x, y);
        if (x == 0 && y == 0) sync |= Beat::kSof;
        if (ends_line) sync |= Beat::kEol;
        if (ends_line && y == image.height - 1) sync |= Beat::kEof;
        return Beat{sync, pack(image(x, y), image.bits)};
      },
      picture);
}

StreamRecorder::StreamRecorder(std::string name, const Picture& like) : name_(std::move(name)) {
  std::visit([&]<typename I>(const I& image) { frame_ = I(0, 0, image.bits); }, like);
}

bool StreamRecorder::record(const Beat& beat) {
  if (!(beat.sync & Beat::kValid)) fail("a flag is set on an idle clock");
  if (((beat.sync & Beat::kSof) != 0) != (x_ == 0 && y_ == 0)) fail("sof is missing or misplaced");
  if ((beat.sync & Beat::kEof) && !(beat.sync & Beat::kEol)) fail("eof came without eol");
  std::visit([&](auto& image) { append(image, beat); }, frame_);

  ++x_;
  if (beat.sync & Beat::kEol) {
    x_ = 0;
    y_ = beat.sync & Beat::kEof ? 0 : y_ + 1;
  }
  return (beat.sync & Beat::kEof) != 0;
}

template <typename Pixel>
void StreamRecorder::append(Image<Pixel>& image, const Beat& beat) {
  if (beat.sync & Beat::kSof) {
    image.pixels.clear();
    image.order = static_cast<BayerOrder>(beat.sync & Beat::kSite);
  }
  if (y_ == 0) image.width = x_ + 1;
  image.height = y_ + 1;
  if (y_ > 0 && ((beat.sync & Beat::kEol) != 0) != (x_ == image.width - 1)) {
    fail("this line's length differs from the first line's");
  }
  if ((beat.sync & Beat::kSite) != image.site(x_, y_)) fail("the site breaks the Bayer pattern");
  unpack(beat.data, image.bits, image.pixels.emplace_back());
}

void StreamRecorder::fail(const char* what) const {
  throw RtlError(fmt::format("stage {}, x {}, y {}: {}", name_, x_, y_, what));
}

}  // namespace ifp::tb
