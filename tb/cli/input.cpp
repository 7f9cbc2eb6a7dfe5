#include "tb/cli/input.h"

#include <fmt/core.h>

#include <algorithm>

#include "tb/cli/console.h"
#include "tb/config/text.h"
#include "tb/io/input_error.h"
#include "tb/io/scene_file.h"

namespace ifp::cli {
namespace {

constexpr std::string_view kPatternPrefix = "pattern:";

Size largest(ChipId chip) { return chip == ChipId::kAs0260 ? Size{1920, 1080} : Size{1280, 960}; }

std::string size_rule(ChipId chip) {
  return fmt::format("the chip takes even sizes from 16x16 to {}x{}", largest(chip).width,
                     largest(chip).height);
}

Size nearest_possible(Size size, ChipId chip) {
  return {std::clamp(size.width, 16, largest(chip).width) & ~1,
          std::clamp(size.height, 16, largest(chip).height) & ~1};
}

}  // namespace

InputKind input_kind(const Options& options) {
  if (options.input.starts_with(kPatternPrefix)) return InputKind::kPattern;
  if (tb::is_scene_file(options.input)) return InputKind::kScene;
  if (tb::is_bayer_file(options.input)) return InputKind::kBayerFrame;
  throw tb::InputError(options.input, "this type of input is not known",
                       "give a .exr, .hdr, .png, .jpg, .raw, .pgm or .dng file, or pattern:bars");
}

TestPattern input_pattern(const Options& options) {
  const std::string name = to_upper(options.input.substr(kPatternPrefix.size()));
  if (name == "FLAT") return kFlatPattern;
  if (name == "BARS") return kBarsPattern;
  if (name == "RANDOM") return kRandomPattern;
  if (name == "FADE") return kFadePattern;
  if (name == "RAMP") return kRampPattern;
  throw tb::InputError(options.input, "there is no such pattern",
                       "use flat, bars, random, fade or ramp");
}

Size usual_size(ChipId chip) { return chip == ChipId::kAs0260 ? largest(chip) : Size{1280, 720}; }

Size window_size(const Options& options) {
  const Size asked = {options.description.width.value_or(usual_size(options.chip).width),
                      options.description.height.value_or(usual_size(options.chip).height)};
  const Size size = nearest_possible(asked, options.chip);
  if (size != asked)
    notice(fmt::format("using {}x{}, not {}x{}: {}", size.width, size.height, asked.width,
                       asked.height, size_rule(options.chip)));
  return size;
}

Size cropped_size(const Options& options, Size picture) {
  const Size size = nearest_possible(picture, options.chip);
  if (size.width > picture.width || size.height > picture.height) {
    throw tb::InputError(options.input,
                         fmt::format("{}x{} is too small", picture.width, picture.height),
                         "give a picture of at least 16x16");
  }
  if (size != picture) {
    notice(fmt::format("{}: cropped from {}x{} to its centre {}x{}: {}", options.input,
                       picture.width, picture.height, size.width, size.height,
                       size_rule(options.chip)));
  }
  return size;
}

tb::BayerFrame read_cropped_frame(const Options& options) {
  tb::BayerFrame frame = tb::read_bayer(options.input, options.description);
  if (!frame.notice.empty()) notice(options.input + ": " + frame.notice);
  if (frame.order_assumed)
    notice(options.input + ": taking the Bayer order to be RGGB; --bayer sets another");
  const Size size = cropped_size(options, {frame.image.width, frame.image.height});
  frame.image = tb::centre_crop(frame.image, size.width, size.height);
  return frame;
}

}  // namespace ifp::cli
