#include "tb/io/png.h"

#include <png.h>

#include <algorithm>

#include "tb/io/error_trap.h"

namespace ifp::tb {
namespace {

void on_error(png_structp png, const char* message) {
  static_cast<ErrorTrap*>(png_get_error_ptr(png))->spring(message);
}

void ignore_warning(png_structp, const char*) {}

void take_bytes(png_structp png, png_bytep destination, size_t count) {
  auto& rest = *static_cast<std::span<const uint8_t>*>(png_get_io_ptr(png));
  if (count > rest.size()) png_error(png, "it ends early");
  std::copy_n(rest.begin(), count, destination);
  rest = rest.subspan(count);
}

void put_bytes(png_structp png, png_bytep source, size_t count) {
  static_cast<std::ostream*>(png_get_io_ptr(png))->write(reinterpret_cast<char*>(source), count);
}

struct Decoder {
  ErrorTrap trap;
  png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, &trap, on_error, ignore_warning);
  png_infop info = png_create_info_struct(png);
  ~Decoder() { png_destroy_read_struct(&png, &info, nullptr); }
};

struct Encoder {
  ErrorTrap trap;
  png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, &trap, on_error, ignore_warning);
  png_infop info = png_create_info_struct(png);
  ~Encoder() { png_destroy_write_struct(&png, &info); }
};

Photo to_photo(const StoredSamples& samples) {
  Photo photo(samples.width, samples.height, samples.bits);
  const uint8_t* byte = samples.bytes.data();
  for (auto& pixel : photo.pixels) {
    for (uint16_t& code : pixel) {
      code = *byte++;
      if (samples.bits == 16) code = code << 8 | *byte++;
    }
  }
  return photo;
}

StoredSamples decode(const InputFile& file, bool with_alpha) {
  Decoder decoder;
  png_structp png = decoder.png;
  png_infop info = decoder.info;
  std::span<const uint8_t> rest = file.bytes();
  StoredSamples samples{.channels = with_alpha ? 4 : 3};

  const bool decoded = decoder.trap.run([&] {
    png_set_read_fn(png, &rest, take_bytes);
    png_read_info(png, info);
    file.check_size(png_get_image_width(png, info), png_get_image_height(png, info));
    png_set_expand(png);
    png_set_gray_to_rgb(png);
    if (with_alpha) {
      png_set_scale_16(png);
      png_set_add_alpha(png, 0xFF, PNG_FILLER_AFTER);
    } else {
      png_set_strip_alpha(png);
    }
    const int passes = png_set_interlace_handling(png);
    png_read_update_info(png, info);

    samples.width = png_get_image_width(png, info);
    samples.height = png_get_image_height(png, info);
    samples.bits = png_get_bit_depth(png, info);
    samples.bytes.resize(samples.row_bytes() * samples.height);
    for (int row = 0; row < passes * samples.height; ++row) {
      png_read_row(png, &samples.bytes[row % samples.height * samples.row_bytes()], nullptr);
    }
    png_read_end(png, nullptr);
  });
  if (!decoded) file.fail_damaged("PNG", decoder.trap.message());
  return samples;
}

}  // namespace

bool is_png(const InputFile& file) { return file.text().starts_with("\x89PNG"); }

Photo decode_png(const InputFile& file) { return to_photo(decode(file, false)); }

RgbaImage decode_png_with_alpha(const InputFile& file) {
  const StoredSamples samples = decode(file, true);
  RgbaImage picture(samples.width, samples.height, 8);
  for (size_t n = 0; n < picture.pixels.size(); ++n)
    picture.pixels[n] = png_get_uint_32(&samples.bytes[4 * n]);
  return picture;
}

void write_png(OutputFile& file, const StoredSamples& samples) {
  constexpr int kQuickCompression = 3;
  Encoder encoder;
  png_structp png = encoder.png;

  const bool encoded = encoder.trap.run([&] {
    png_set_write_fn(png, &file.stream(), put_bytes, [](png_structp) {});
    png_set_compression_level(png, kQuickCompression);
    png_set_IHDR(png, encoder.info, samples.width, samples.height, samples.bits,
                 samples.channels == 1 ? PNG_COLOR_TYPE_GRAY : PNG_COLOR_TYPE_RGB,
                 PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    png_write_info(png, encoder.info);
    for (int y = 0; y < samples.height; ++y) {
      png_write_row(png, &samples.bytes[y * samples.row_bytes()]);
    }
    png_write_end(png, nullptr);
  });
  if (!encoded) throw InputError(file.path(), encoder.trap.message(), "write a .pgm instead");
}

}  // namespace ifp::tb
