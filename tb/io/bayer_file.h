// Bayer frames for the simulated sensor to play.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

#include "model/common/image.h"
#include "tb/io/input_error.h"

namespace ifp::tb {

// What the user says about a frame. It wins over the file's header, which wins over its name.
struct BayerDescription {
  std::optional<int> width;  // of a .pgm or .dng: the centre is cropped to this size
  std::optional<int> height;
  std::optional<int> bits;
  std::optional<BayerOrder> order;
  std::optional<int> black;
  std::optional<bool> mipi_packed;
  std::optional<bool> big_endian;  // of samples in 16-bit words
  std::optional<bool> msb_aligned;
  std::optional<int> stride;  // bytes from one row to the next
  std::optional<int> frame;   // of several in the file, from 1

  bool describes_samples() const {
    return bits || order || black || mipi_packed || big_endian || msb_aligned || stride || frame;
  }
};

struct BayerFrame {
  BayerImage image;  // in the file's own depth, 8 to 16 bits
  std::optional<int> black;
  int white = 0;
  bool order_assumed = false;  // nothing gave the order of a .pgm, so it is RGGB
  std::string notice;          // how the file was read, if that had to be worked out
};

// By extension: .raw, .pgm or .dng.
bool is_bayer_file(const std::filesystem::path& path);

BayerFrame read_bayer(const std::filesystem::path& path, const BayerDescription& given);

// "rggb", "grbg", "gbrg" or "bggr", in any case.
std::optional<BayerOrder> parse_bayer_order(std::string_view text);

// At most this size. The margins are even, so the Bayer order stays the same.
BayerImage centre_crop(const BayerImage& image, int width, int height);

}  // namespace ifp::tb
