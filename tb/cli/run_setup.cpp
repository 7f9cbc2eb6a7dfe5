#include "tb/cli/run_setup.h"

#include <fmt/core.h>

#include <algorithm>

#include "model/common/fixed.h"
#include "tb/cli/bayer_guess.h"
#include "tb/cli/console.h"
#include "tb/io/input_error.h"
#include "tb/io/scene_file.h"
#include "tb/io/scene_light.h"
#include "tb/lens/panorama.h"

namespace ifp::cli {
namespace {

constexpr int kWidestView = 1280;

RunSetup set_up_pattern(const Options& options) {
  const TestPattern pattern = input_pattern(options);
  const Size size = window_size(options);
  const bool is_as0260 = options.chip == ChipId::kAs0260;
  if (is_as0260 && pattern == kRampPattern)
    throw tb::InputError(options.input, "the AS0260 has no ramp", "use flat, bars, random or fade");
  return {size, std::nullopt, [=](tb::Host& host) {
            host.set_window(size.width, size.height);
            host.set(is_as0260 ? as0260::kCamModeSelect : var::kCamModeSelect, 2);
            if (!is_as0260) host.set(var::kCamModeTestPatternSelect, pattern);
            // Its own code for bars is its default.
            if (is_as0260 && pattern != kBarsPattern)
              host.set(as0260::kCamModeTestPatternSelect, pattern);
          }};
}

tb::Scene through_lens(const tb::Scene& panorama, const Options& options) {
  if (panorama.width != 2 * panorama.height)
    notice(options.input +
           ": a panorama is twice as wide as it is tall, and this is stretched to be one");
  const lens::Lens lens(lens::read_calibration(options.lens_file));
  const lens::Calibration& camera = lens.calibration();
  const int width = std::min(camera.width, kWidestView);
  return lens::look_at(panorama, lens, options.look, width,
                       std::clamp(camera.height * width / camera.width, 1, 2 * kWidestView));
}

RunSetup set_up_scene(const Options& options) {
  tb::Scene whole = tb::read_scene(options.input);
  if (!options.lens_file.empty()) whole = through_lens(whole, options);
  const Size size = window_size(options);
  RunSetup setup = {size, tb::frame_scene(whole, size.width, size.height)};
  if (!options.configs.empty() || !options.flash.empty())
    setup.reframe = [whole = std::move(whole)](Size other) {
      return tb::frame_scene(whole, other.width, other.height);
    };
  if (size != usual_size(options.chip))
    setup.configure = [=](tb::Host& host) { host.set_window(size.width, size.height); };
  return setup;
}

constexpr uint16_t kTenMilliseconds = 10 * 128;

struct Recording {
  Size size;
  BayerOrder order;
  int black;  // in 12 bits
  int white;
  bool balanced;
};

void describe_playback(tb::Host& host, const Recording& recording) {
  if (!host.is_as0260()) host.set(var::kCamSensorControlOperationMode, 0);
  host.set(var::kIfpBayerOrder, static_cast<uint8_t>(recording.order));
  host.set(var::kIfpBlackLevel, recording.black);
  host.set(var::kIfpWhiteLevel, recording.white);

  // A recording has its exposure and its lens already.
  for (int end = 0; end < 2; ++end) host.set(var::kIfpAeTimeLimits, kTenMilliseconds, end);
  host.set(var::kIfpAeMaxGain, 128);

  host.set(host.is_as0260() ? as0260::kCamPgaPgaControl : var::kCamPgaPgaControl, 0);

  // The default matrices for warm light suit only the simulated sensor.
  host.set(var::kIfpColorMatrixKelvins, host.get(var::kIfpColorMatrixKelvins, 2), 1);

  // With no pedestal, 0 is black and not the mark of a defect.
  if (recording.black == 0) host.set(var::kIfpDefectControl, var::kIfpDefectControlDetected);
  if (recording.balanced) {
    for (int n = 0; n < 2; ++n) host.set(var::kIfpAwbDaylightGains, 1024, n);
    for (int n = 0; n < 9; ++n) host.set(var::kIfpColorMatrix, n % 4 == 0 ? 1024 : 0, n);
  }
}

RunSetup set_up_playback(const Options& options) {
  const tb::BayerFrame frame = read_cropped_frame(options);
  const BayerImage& image = frame.image;
  const int black = frame.black ? *frame.black : guess_black_level(image);
  if (!frame.black)
    notice(fmt::format(
        "{}: taking the black level to be {}, from the darkest pixels; --black sets another",
        options.input, black));
  if (2 * black >= frame.white) {
    throw tb::InputError(
        options.input,
        fmt::format("a black level of {} is over half of white, {}", black, frame.white),
        "give --black in the file's own codes");
  }

  const bool balanced = looks_white_balanced(image, black);
  if (balanced)
    notice(options.input +
           ": this looks white-balanced already, so it gets no sensor's gains or colour matrix");

  const auto to_12_bits = [&](int32_t code) {
    return saturate(round_shift(code << (17 - image.bits), 5), 12);
  };
  const Recording recording = {{image.width, image.height},
                               image.order,
                               std::min(to_12_bits(black), 2047),
                               to_12_bits(frame.white),
                               balanced};
  RunSetup setup = {recording.size,
                    make_image(image, 12, [&](int x, int y) { return to_12_bits(image(x, y)); })};
  setup.configure = [=](tb::Host& host) {
    host.set_window(recording.size.width, recording.size.height);
    describe_playback(host, recording);
  };
  setup.restore = [=](tb::Host& host) {
    // Only a reset undoes this limit, as no driver knows of it.
    const bool was_reset = host.get(var::kIfpAeTimeLimits) == 0;
    const bool is_linear =
        host.is_as0260() || (host.get(var::kCamSensorControlOperationMode) & 7) == 0;
    if (was_reset) describe_playback(host, recording);
    if (!is_linear) host.set(var::kCamSensorControlOperationMode, 0);
    return was_reset || !is_linear;
  };
  return setup;
}

}  // namespace

RunSetup set_up_run(const Options& options) {
  const InputKind kind = input_kind(options);
  if (kind != InputKind::kScene && !options.lens_file.empty())
    throw tb::InputError("--lens", options.input + " is not a scene", "give a panorama as INPUT");
  if (kind == InputKind::kBayerFrame) return set_up_playback(options);

  if (options.description.describes_samples())
    notice("--bits, --bayer, --black and their like describe a Bayer frame, and are ignored here");
  return kind == InputKind::kScene ? set_up_scene(options) : set_up_pattern(options);
}

}  // namespace ifp::cli
