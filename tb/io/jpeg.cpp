#include "tb/io/jpeg.h"

#include <cstdio>

// jpeglib.h needs <cstdio> before it.
#include <jerror.h>
#include <jpeglib.h>

#include "tb/io/error_trap.h"

namespace ifp::tb {
namespace {

void on_error(j_common_ptr jpeg) {
  char message[JMSG_LENGTH_MAX];
  jpeg->err->format_message(jpeg, message);
  static_cast<ErrorTrap*>(jpeg->client_data)->spring(message);
}

// libjpeg only warns when picture data is lost, and makes up the rest.
void on_message(j_common_ptr jpeg, int /*level*/) {
  switch (jpeg->err->msg_code) {
    case JWRN_JPEG_EOF:
    case JWRN_HIT_MARKER:
    case JWRN_HUFF_BAD_CODE:
    case JWRN_MUST_RESYNC:
      on_error(jpeg);
    default:
      break;
  }
}

struct Decoder {
  Decoder() {
    jpeg.err = jpeg_std_error(&errors);
    jpeg.client_data = &trap;
    errors.error_exit = on_error;
    errors.emit_message = on_message;
  }
  ~Decoder() { jpeg_destroy_decompress(&jpeg); }

  ErrorTrap trap;
  jpeg_error_mgr errors{};
  jpeg_decompress_struct jpeg{};
};

}  // namespace

bool is_jpeg(const InputFile& file) { return file.text().starts_with("\xFF\xD8"); }

Photo decode_jpeg(const InputFile& file) {
  Decoder decoder;
  jpeg_decompress_struct& jpeg = decoder.jpeg;
  Photo photo;
  std::vector<JSAMPLE> row;

  const bool decoded = decoder.trap.run([&] {
    jpeg_create_decompress(&jpeg);
    jpeg_mem_src(&jpeg, file.bytes().data(), file.bytes().size());
    jpeg_read_header(&jpeg, TRUE);
    file.check_size(jpeg.image_width, jpeg.image_height);
    if (jpeg.out_color_space == JCS_CMYK) file.fail("is a CMYK JPEG", "export it as RGB");
    jpeg.out_color_space = JCS_RGB;
    jpeg_start_decompress(&jpeg);

    photo = Photo(jpeg.output_width, jpeg.output_height, 8);
    row.resize(3 * photo.width);
    for (int y = 0; y < photo.height; ++y) {
      JSAMPROW rgb = row.data();
      jpeg_read_scanlines(&jpeg, &rgb, 1);
      for (int x = 0; x < photo.width; ++x, rgb += 3) photo(x, y) = {rgb[0], rgb[1], rgb[2]};
    }
  });
  if (!decoded) file.fail_damaged("JPEG", decoder.trap.message());
  return photo;
}

ColorImage decompress_jpeg(std::span<const uint8_t> bytes) {
  Decoder decoder;
  decoder.errors.emit_message = [](j_common_ptr jpeg, int level) {
    if (level < 0) on_error(jpeg);
  };
  jpeg_decompress_struct& jpeg = decoder.jpeg;
  ColorImage picture;
  std::vector<JSAMPLE> row;

  const bool decoded = decoder.trap.run([&] {
    jpeg_create_decompress(&jpeg);
    jpeg_mem_src(&jpeg, bytes.data(), bytes.size());
    jpeg_read_header(&jpeg, TRUE);
    jpeg.out_color_space = jpeg.jpeg_color_space;
    jpeg_start_decompress(&jpeg);

    const int channels = jpeg.output_components;
    picture = ColorImage(jpeg.output_width, jpeg.output_height, 8);
    row.resize(channels * picture.width);
    for (int y = 0; y < picture.height; ++y) {
      JSAMPROW ycc = row.data();
      jpeg_read_scanlines(&jpeg, &ycc, 1);
      for (int x = 0; x < picture.width; ++x, ycc += channels)
        picture(x, y) =
            channels == 1 ? color_pixel(ycc[0], 128, 128) : color_pixel(ycc[0], ycc[1], ycc[2]);
    }
    jpeg_finish_decompress(&jpeg);
  });
  if (!decoded)
    throw std::runtime_error("a JPEG frame cannot be decoded: " + decoder.trap.message());
  return picture;
}

}  // namespace ifp::tb
