#include "tb/cli/stage_tables.h"

#include <fmt/format.h>

#include "model/firmware/geometry.h"
#include "model/output/scale.h"
#include "tb/config/image_bitmap.h"
#include "tb/config/image_warp.h"

namespace ifp::cli {
namespace {

void load_warp(const std::string& path, ColorImage& input, Settings& settings, Tables& tables) {
  const StoredWarp warp = read_warp(path);
  const int width = warp.settings.source_width, height = warp.settings.source_height;
  if (width > input.width || height > input.height) {
    throw tb::InputError(
        path, fmt::format("its source, {}x{}, is larger than the picture", width, height),
        "enlarge the picture with --size");
  }
  if (warp.settings.lines + warp.settings.spare > stored_lines(kDefaultWarpPixels, width))
    throw tb::InputError(path, "it needs a larger store than the simulator has",
                         "make it without --store");
  firmware::fit_view(settings, {0, 0, input.width, input.height}, width, height);
  input = model::scale(input, settings.scale);
  settings.warp = warp.settings;
  warp.place_in(tables);
}

void load_layer(const std::string& path, int layer, const ColorImage& input, Settings& settings,
                Tables& tables) {
  const StoredBitmap bitmap = read_bitmap(path);
  if (bitmap.left + bitmap.width > input.width)
    throw tb::InputError(path, "the bitmap is wider than the picture",
                         "enlarge the picture with --size");
  bitmap.show(layer, settings.csc, settings.overlay, tables);
}

}  // namespace

void load_stage_tables(const Options& options, Picture& input, Settings& settings, Tables& tables) {
  const size_t most = options.stage == "warp" ? 1 : options.stage == "overlay" ? kOverlayLayers : 0;
  if (options.tables.size() > most) {
    throw tb::InputError("--table", fmt::format("{} takes {} of them", options.stage, most),
                         "give the warp one, or the overlay up to four");
  }
  for (int n = 0; n < std::ssize(options.tables); ++n) {
    auto& picture = std::get<ColorImage>(input);
    options.stage == "warp" ? load_warp(options.tables[n], picture, settings, tables)
                            : load_layer(options.tables[n], n, picture, settings, tables);
  }
}

}  // namespace ifp::cli
