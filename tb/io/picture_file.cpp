#include "tb/io/picture_file.h"

#include <algorithm>
#include <cmath>

#include "tb/io/pgm.h"
#include "tb/io/png.h"

namespace ifp::tb {
namespace {

void append(StoredSamples& samples, double value, int max_value) {
  const double clipped = std::clamp<double>(value, 0, max_value);
  const long code = std::lround(clipped * ((1 << samples.bits) - 1) / max_value);
  if (samples.bits == 16) samples.bytes.push_back(code >> 8);
  samples.bytes.push_back(code & 0xFF);
}

StoredSamples store(const BayerImage& image, int bits, bool /*grey*/) {
  StoredSamples samples{image.width, image.height, 1, bits};
  for (const int32_t value : image.pixels) append(samples, value, image.max_value());
  return samples;
}

StoredSamples store(const ColorImage& image, int bits, bool grey) {
  StoredSamples samples{image.width, image.height, grey ? 1 : 3, bits};
  for (const ColorPixel& rgb : image.pixels) {
    if (grey) {
      append(samples, (299 * rgb[0] + 587 * rgb[1] + 114 * rgb[2]) / 1000.0, image.max_value());
    } else {
      for (const int value : rgb) append(samples, value, image.max_value());
    }
  }
  return samples;
}

}  // namespace

bool is_picture_file(const std::filesystem::path& path) {
  return extension_of(path) == ".png" || extension_of(path) == ".pgm";
}

void write_picture(OutputFile& file, const Picture& picture, int bits) {
  if (!is_picture_file(file.path()) && !file.is_device()) {
    throw InputError(file.path(), "is not named as a picture", "end the name in .png or .pgm");
  }
  if (bits != 8 && bits != 16) {
    throw InputError(file.path(), "cannot hold " + std::to_string(bits) + " bits", "use 8 or 16");
  }
  const bool pgm = extension_of(file.path()) == ".pgm";
  const StoredSamples samples =
      std::visit([&](const auto& image) { return store(image, bits, pgm); }, picture);
  pgm ? write_pgm(file, samples) : write_png(file, samples);
}

}  // namespace ifp::tb
