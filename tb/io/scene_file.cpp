#include "tb/io/scene_file.h"

#include <fmt/core.h>

#include <cmath>

#include "tb/io/exr.h"
#include "tb/io/file_kind.h"
#include "tb/io/jpeg.h"
#include "tb/io/png.h"
#include "tb/io/radiance.h"

namespace ifp::tb {
namespace {

Scene decode_srgb(const Photo& photo) {
  std::vector<float> light(photo.max_value() + 1);
  for (int code = 0; code <= photo.max_value(); ++code) {
    const double level = static_cast<double>(code) / photo.max_value();
    light[code] = level <= 0.04045 ? level / 12.92 : std::pow((level + 0.055) / 1.055, 2.4);
  }
  return make_image(photo, 0, [&](int x, int y) {
    const auto [red, green, blue] = photo(x, y);
    return std::array{light[red], light[green], light[blue]};
  });
}

}  // namespace

bool is_scene_file(const std::filesystem::path& path) {
  const std::string type = extension_of(path);
  return type == ".exr" || type == ".hdr" || type == ".png" || type == ".jpg" || type == ".jpeg";
}

Scene read_scene(const std::filesystem::path& path) {
  const InputFile file(path);
  if (is_exr(file)) return decode_exr(file);
  if (is_radiance(file)) return decode_radiance(file);
  if (is_png(file)) return decode_srgb(decode_png(file));
  if (is_jpeg(file)) return decode_srgb(decode_jpeg(file));
  if (const std::string_view kind = kind_of(file); !kind.empty())
    file.fail(fmt::format("is a {} file", kind), "convert it to OpenEXR, Radiance, PNG or JPEG");
  file.fail("holds no OpenEXR, Radiance, PNG or JPEG data", "convert it to one of them");
}

}  // namespace ifp::tb
