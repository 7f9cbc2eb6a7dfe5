// The input is a Radiance picture.

#include "tb/io/radiance.h"

#include <cmath>

#include "tests/fuzz/support/reader_checks.h"

namespace ifp::fuzz {
namespace {

using namespace std::string_literals;

// Two bytes for each of four components repeat a pixel 127 times at most.
constexpr size_t kMostPixelsPerByte = 16;

std::vector<std::string> seeds() {
  const std::string coded_row = "\2\2\0\x08\x88\x40\x08stuvwxyz\x84\1\4abcd\x88\xFF"s;
  return {
      "#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 2 +X 1\n\x80\x40\x20\x81\xFF\xFF\xFF\xFF",
      "#?RGBE\r\nEXPOSURE=1\r\n\r\n+Y 2 -X 8\r\n" + coded_row + coded_row,
  };
}

Outcome run(std::string_view input) {
  return read_as_file("scene.hdr", input, [&](const std::filesystem::path& path) {
    const tb::Scene scene = tb::decode_radiance(tb::InputFile(path));
    require(scene.width > 0 && scene.height > 0, "the scene is empty");
    require(scene.pixels.size() <= kMostPixelsPerByte * input.size(),
            "the scene has more pixels than the file can hold");
    for (const auto& pixel : scene.pixels) {
      for (const float light : pixel)
        require(std::isfinite(light) && light >= 0, "a pixel is not an amount of light");
    }
  });
}

}  // namespace

const Target kRadiance = {"radiance", seeds, run, 10'000};

}  // namespace ifp::fuzz
