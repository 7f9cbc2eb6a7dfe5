// `ifp warp`: a mesh from a lens's calibration.

#include <fmt/format.h>

#include <algorithm>

#include "tb/cli/commands.h"
#include "tb/cli/console.h"
#include "tb/cli/outputs.h"
#include "tb/io/input_error.h"

namespace ifp::cli {
namespace {

// The sensor's window, which bounds the source.
constexpr int kWidestSource = 1280, kTallestSource = 960;
constexpr double kNoticeableError = 0.5;

lens::View checked_view(const Options& options, const lens::Calibration& camera) {
  lens::View view = options.view;
  if (view.width > kWidestWarp || view.height > kTallestSource) {
    throw tb::InputError("--size", fmt::format("{}x{} is too large", view.width, view.height),
                         fmt::format("keep within {}x{}", kWidestWarp, kTallestSource));
  }
  firmware::Rectangle& crop = view.crop;
  if (crop.width == 0) crop = {0, 0, camera.width, camera.height};
  if (crop.width < 4 || crop.left + crop.width > camera.width ||
      crop.top + crop.height > camera.height) {
    throw tb::InputError("--crop", "this is too narrow, or leaves the calibrated picture",
                         fmt::format("keep within {}x{}", camera.width, camera.height));
  }
  const int widest = std::min(crop.width, kWidestSource) / 4 * 4;
  const int tallest = std::min({crop.height, kTallestSource, kMostSourceRowsPerRow * view.height});
  const auto [width, height] = options.source.value_or(
      std::array{std::min((view.width + 3) / 4 * 4, widest), std::min(view.height, tallest)});
  if (width % 4 != 0 || width > widest || height > tallest) {
    throw tb::InputError(
        "--source", fmt::format("the scaler cannot give the warp {}x{}", width, height),
        fmt::format("keep within {}x{}, with a width that is a multiple of 4", widest, tallest));
  }
  view.source_width = width;
  view.source_height = height;
  return view;
}

// A smaller source has fewer rows in the same bend, and the store holds more of them.
std::string cure(const lens::Lens& lens, lens::View view, int store_pixels, int lines_needed) {
  const lens::View asked = view;
  const double share = 1.0 * stored_lines(store_pixels, view.source_width) / lines_needed;
  for (int percent = static_cast<int>(100 * std::sqrt(share)); percent > 0; --percent) {
    view.source_width = std::max(asked.source_width * percent / 400 * 4, 4);
    view.source_height = std::max(asked.source_height * percent / 100, 1);
    if (lens::build_warp(lens, view).lines_needed <= stored_lines(store_pixels, view.source_width))
      break;
  }
  return fmt::format(
      "bend it less, --crop what it does not show, or give up some detail with --source {}x{}",
      view.source_width, view.source_height);
}

}  // namespace

ExitStatus run_warp(const Options& options) {
  Outputs outputs(options);
  tb::OutputFile& file = outputs.add(options.output);
  const lens::Lens lens(lens::read_calibration(options.input));
  const lens::View view = checked_view(options, lens.calibration());
  const lens::BuiltWarp built = lens::build_warp(lens, view);

  const int lines = stored_lines(options.store_pixels, view.source_width);
  if (built.filled == 0)
    throw tb::InputError(options.input, "the view shows none of the picture", "turn it less");
  if (built.lines_needed > lines) {
    throw tb::InputError(options.input,
                         fmt::format("this warp needs {} lines of {} pixels, and the build has {}",
                                     built.lines_needed, view.source_width, lines),
                         cure(lens, view, options.store_pixels, built.lines_needed));
  }
  if (built.worst_error > kNoticeableError)
    notice("the mesh is too coarse to follow this lens within half a pixel");
  if (built.filled < 1) {
    notice(fmt::format(
        "{:.2g}% of the view lies outside the picture, and is black; more --zoom fills it",
        100 * (1 - built.filled)));
  }

  file.write(warp_file(built.warp));
  outputs.commit();
  if (file.is_device()) return kSuccess;
  fmt::print("{}: {}x{} from {}x{}, in {} of {} lines; positions are within {:.2f} pixels\n",
             options.output.string(), view.width, view.height, view.source_width,
             view.source_height, built.lines_needed, lines, built.worst_error);
  return kSuccess;
}

}  // namespace ifp::cli
