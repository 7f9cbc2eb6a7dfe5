#include "tb/lens/warp_builder.h"

#include <algorithm>
#include <cmath>
#include <memory>

#include "model/output/warp.h"

namespace ifp::lens {
namespace {

constexpr int kPixel = 1 << kNodeFractionBits;

int finest_cell_shift(const View& view) {
  int shift = kFinestCellShift;
  while (mesh_nodes(view.width, shift) * mesh_nodes(view.height, shift) > kPageWords) ++shift;
  return shift;
}

uint32_t node_at(const Point& position) {
  const auto word = [](double pixels) {
    const double held =
        std::isnan(pixels) ? 0 : std::clamp((pixels + kNodeBias) * kPixel, 0.0, 65535.0);
    return static_cast<uint32_t>(std::lround(held));
  };
  return word(position[1]) << 16 | word(position[0]);
}

// From the positions that the hardware will use, and not the exact ones, so that it is tight.
void fit_window(const Lens& lens, const View& view, BuiltWarp& built) {
  WarpSettings& settings = built.warp.settings;
  const auto tables = std::make_unique<Tables>();
  built.warp.place_in(*tables);

  const auto inside = [](int position, int size) {
    return position >= -kPixel / 2 && position < size * kPixel - kPixel / 2;
  };
  int ahead = 0, behind = INT16_MIN, pixels = 0;
  for (int row = 0; row < view.height; ++row) {
    const int pace = model::newest_row(row, settings);
    for (int column = 0; column < view.width; ++column) {
      const auto [x, y] = model::warp_position(column, row, settings, *tables);
      if (!inside(x, view.source_width) || !inside(y, view.source_height)) continue;
      const int held = std::clamp(y, 0, (view.source_height - 1) * kPixel);
      ahead = std::max(ahead, (held + kPixel - 1) / kPixel - pace);
      behind = std::max(behind, pace - held / kPixel);
      const Point exact = source_position(lens, view, column, row);
      built.worst_error = std::max(
          built.worst_error, std::hypot(1.0 * x / kPixel - exact[0], 1.0 * y / kPixel - exact[1]));
      ++pixels;
    }
  }
  settings.lead = ahead;
  settings.lines = std::max(ahead + behind + 1, 1);
  built.lines_needed = settings.lines + settings.spare;
  built.filled = 1.0 * pixels / view.width / view.height;
}

}  // namespace

Point source_position(const Lens& lens, const View& view, double x, double y) {
  const Calibration& camera = lens.calibration();
  const double across = view.zoom * camera.focal[0] * view.width / camera.width;
  const double down = view.aspect > 0 ? across * view.aspect * view.height / view.width
                                      : view.zoom * camera.focal[1] * view.height / camera.height;
  const Ray ray = {(view.mirror ? -1 : 1) * (x - (view.width - 1) / 2.0) / across,
                   (y - (view.height - 1) / 2.0) / down, 1};
  const Point pixel = lens.project(turned(ray, view.turn));
  const auto [left, top, width, height] =
      view.crop.width != 0 ? view.crop : firmware::Rectangle{0, 0, camera.width, camera.height};
  return {(pixel[0] + 0.5 - left) * view.source_width / width - 0.5,
          (pixel[1] + 0.5 - top) * view.source_height / height - 0.5};
}

BuiltWarp build_warp(const Lens& lens, const View& view) {
  BuiltWarp built;
  WarpSettings& settings = built.warp.settings;
  const int shift = finest_cell_shift(view);
  settings.enable = 1;
  settings.width = view.width;
  settings.height = view.height;
  settings.source_width = view.source_width;
  settings.source_height = view.source_height;
  settings.cell_shift = shift;
  settings.columns = mesh_nodes(view.width, shift);
  settings.row_step = warp_row_step(view.source_height, view.height);
  settings.spare = spare_lines(view.source_height, view.height);

  for (int row = 0; row < mesh_nodes(view.height, shift); ++row) {
    for (int column = 0; column < settings.columns; ++column)
      built.warp.nodes.push_back(
          node_at(source_position(lens, view, column << shift, row << shift)));
  }
  fit_window(lens, view, built);
  return built;
}

}  // namespace ifp::lens
