#include "tb/io/dng.h"

#include <libraw/libraw.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <memory>
#include <numeric>

namespace ifp::tb {
namespace {

void check(const InputFile& file, int status) {
  if (status == LIBRAW_SUCCESS) return;
  file.fail_damaged("DNG", status == LIBRAW_IO_ERROR ? "it ends early" : libraw_strerror(status));
}

std::optional<BayerOrder> find_order(LibRaw& raw) {
  // `filters` is two bits for each site of an 8x2 tile, so a 2x2 pattern repeats in every byte.
  const unsigned filters = raw.imgdata.idata.filters;
  if (filters != (filters & 0xFF) * 0x01010101U) return std::nullopt;
  std::string colors;
  for (int n = 0; n < 4; ++n) colors += raw.imgdata.idata.cdesc[raw.FC(n / 2, n % 2)];
  return parse_bayer_order(colors);
}

// LibRaw splits black into a common part, one for each colour, and a repeating tile.
int mean_black(const libraw_colordata_t& color) {
  const auto mean = [](const unsigned* first, unsigned count) {
    return count == 0 ? 0 : std::accumulate(first, first + count, 0.0) / count;
  };
  const unsigned tile = std::min(color.cblack[4] * color.cblack[5], LIBRAW_CBLACK_SIZE - 6U);
  return std::lround(color.black + mean(color.cblack, 4) + mean(color.cblack + 6, tile));
}

BayerImage active_area(const libraw_data_t& data, BayerOrder order) {
  const libraw_image_sizes_t& sizes = data.sizes;
  BayerImage image(sizes.width, sizes.height, 0, order);
  for (int y = 0; y < image.height; ++y) {
    const size_t row = static_cast<size_t>(sizes.top_margin + y) * sizes.raw_pitch / 2;
    std::copy_n(data.rawdata.raw_image + row + sizes.left_margin, image.width, &image(0, y));
  }
  return image;
}

}  // namespace

bool is_dng(const InputFile& file) {
  const auto raw = std::make_unique<LibRaw>();
  raw->set_dataerror_handler(nullptr, nullptr);
  raw->open_buffer(const_cast<uint8_t*>(file.bytes().data()), file.bytes().size());
  return raw->imgdata.idata.dng_version != 0;
}

BayerFrame decode_dng(const InputFile& file) {
  const auto raw = std::make_unique<LibRaw>();
  raw->set_dataerror_handler(nullptr, nullptr);  // the default one prints
  const libraw_data_t& data = raw->imgdata;
  const libraw_image_sizes_t& sizes = data.sizes;

  check(file, raw->open_buffer(const_cast<uint8_t*>(file.bytes().data()), file.bytes().size()));
  if (data.idata.dng_version == 0) file.fail("holds no DNG data", "convert it to DNG");
  file.check_size(sizes.raw_width, sizes.raw_height);
  check(file, raw->unpack());
  if (raw->error_count() > 0) file.fail_damaged("DNG", "its samples are cut short or corrupt");

  const std::optional<BayerOrder> order = find_order(*raw);
  if (!order || data.rawdata.raw_image == nullptr) {
    file.fail("holds no 2x2 RGB Bayer mosaic", "export it as .exr or .png, to use it as a scene");
  }
  file.check_size(sizes.width, sizes.height);
  if (sizes.left_margin + sizes.width > sizes.raw_width ||
      sizes.top_margin + sizes.height > sizes.raw_height) {
    file.fail_damaged("DNG", "its active area lies outside the frame");
  }

  BayerFrame frame{.image = active_area(data, *order),
                   .black = mean_black(data.color),
                   .white = static_cast<int>(std::min(data.color.maximum, 0xFFFFU))};
  const std::vector<int32_t>& pixels = frame.image.pixels;
  const unsigned highest = std::max(frame.white, *std::max_element(pixels.begin(), pixels.end()));
  frame.image.bits = std::max<int>(8, std::bit_width(highest));
  return frame;
}

}  // namespace ifp::tb
