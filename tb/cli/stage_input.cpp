#include "tb/cli/stage_input.h"

#include <algorithm>

#include "model/common/fixed.h"
#include "model/firmware/geometry.h"
#include "model/pipeline/csc.h"
#include "model/pipeline/demosaic.h"
#include "model/pipeline/pattern.h"
#include "tb/cli/console.h"
#include "tb/cli/input.h"
#include "tb/io/input_file.h"
#include "tb/io/photo.h"
#include "tb/io/scene_file.h"
#include "tb/io/scene_light.h"

namespace ifp::cli {
namespace {

using model::Format;

int32_t rescale(int32_t code, int from_bits, int to_bits) {
  const int64_t from_max = (1 << from_bits) - 1;
  return (code * ((int64_t{1} << to_bits) - 1) + from_max / 2) / from_max;
}

BayerImage rescaled(const BayerImage& image, int bits) {
  return make_image(image, bits,
                    [&](int x, int y) { return rescale(image(x, y), image.bits, bits); });
}

// A picture in `format` whose samples are `sample(x, y, channel)`.
template <typename Sample>
Picture sampled(const BayerImage& shape, const Format& format, Sample sample) {
  if (format.kind == Format::kBayer) {
    return make_image(shape, format.bits, [&](int x, int y) -> int32_t {
      return sample(x, y, channel_of(shape.site(x, y)));
    });
  }
  return make_image(shape, format.bits, [&](int x, int y) {
    return color_pixel(sample(x, y, 0), sample(x, y, 1), sample(x, y, 2));
  });
}

Picture from_rgb(const Picture& picture, const Format& format) {
  if (format.kind != Format::kYcbcr) return picture;
  return model::csc(std::get<ColorImage>(picture), {});
}

Picture from_mosaic(const BayerImage& mosaic, const Format& format) {
  if (format.kind == Format::kBayer) return rescaled(mosaic, format.bits);
  notice("this stage takes colour, so the model has demosaicked the input first");
  const ColorImage rgb = model::demosaic(rescaled(mosaic, 12), {});
  return from_rgb(sampled(mosaic, format,
                          [&](int x, int y, int channel) {
                            return rescale(rgb(x, y)[channel], 12, format.bits);
                          }),
                  format);
}

BayerImage shape_of(const Options& options, Size size) {
  return {size.width, size.height, 12, options.description.order.value_or(BayerOrder::kRggb)};
}

Picture from_pattern(const Options& options, const Format& format) {
  const Size size = window_size(options);
  Settings settings;
  firmware::fit_geometry(settings, size.width, size.height);
  settings.pattern.select = input_pattern(options);
  return from_mosaic(model::pattern(shape_of(options, size), settings.pattern), format);
}

// Fills the window with `scene` if --size gives one, and otherwise keeps its pixels as they are.
tb::Scene framed(const Options& options, const tb::Scene& scene) {
  if (options.description.width) {
    const Size size = window_size(options);
    return tb::fit_scene(scene, size.width, size.height);
  }
  const Size size = cropped_size(options, {scene.width, scene.height});
  return make_image(tb::Scene(size.width, size.height, 0), 0, [&](int x, int y) {
    return scene(x + (scene.width - size.width) / 2, y + (scene.height - size.height) / 2);
  });
}

Picture quantised(const Options& options, const tb::Scene& scene, const Format& format) {
  return sampled(shape_of(options, {scene.width, scene.height}), format,
                 [&](int x, int y, int channel) {
                   return saturate(std::llround(scene(x, y)[channel]), format.bits);
                 });
}

Picture from_photo(const Options& options, const Format& format) {
  const tb::Photo photo = tb::read_photo(options.input);
  const bool grey = std::all_of(photo.pixels.begin(), photo.pixels.end(), [](const auto& rgb) {
    return rgb[0] == rgb[1] && rgb[1] == rgb[2];
  });
  if (grey && format.kind == Format::kBayer && !options.description.order) {
    notice(options.input +
           ": if this is a mosaic, its order is taken to be RGGB; --bayer sets another");
  }
  const auto code = [&](int x, int y, int channel) -> float {
    return rescale(photo(x, y)[channel], photo.bits, format.bits);
  };
  const tb::Scene codes = make_image(photo, 0, [&](int x, int y) {
    return std::array{code(x, y, 0), code(x, y, 1), code(x, y, 2)};
  });
  return quantised(options, framed(options, codes), format);
}

// Linear light has no full range, so it is exposed: to 1024 in 20 bits, or else to middle grey.
Picture from_hdr_scene(const Options& options, const Format& format) {
  tb::Scene scene = framed(options, tb::read_scene(options.input));
  const double light = tb::mean_light(scene);
  if (light > 0)
    tb::scale_light(scene, (format.bits == 20 ? 1024 : 0.18 * (1 << format.bits)) / light);
  return from_rgb(quantised(options, scene, format), format);
}

}  // namespace

Picture read_stage_input(const Options& options, const model::Stage& stage) {
  switch (input_kind(options)) {
    case InputKind::kPattern:
      return from_pattern(options, stage.input);
    case InputKind::kBayerFrame:
      return from_mosaic(read_cropped_frame(options).image, stage.input);
    default:
      const std::string extension = tb::extension_of(options.input);
      return extension == ".exr" || extension == ".hdr" ? from_hdr_scene(options, stage.input)
                                                        : from_photo(options, stage.input);
  }
}

}  // namespace ifp::cli
