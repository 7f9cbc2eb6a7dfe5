#include "tb/cli/stream_notices.h"

#include <fmt/core.h>

#include "model/firmware/image_format.h"
#include "tb/cli/console.h"
#include "tb/devices/video_decoder.h"

namespace ifp::cli {

void explain_output(const Options& options, const RunSetup& setup, tb::Host& host,
                    const tb::VideoFrame& frame) {
  const InputKind kind = input_kind(options);
  const auto get = [&](auto variable, auto as0260s) {
    return host.get(host.is_as0260() ? as0260s : variable);
  };
  if (kind == InputKind::kPattern && get(var::kCamModeSelect, as0260::kCamModeSelect) != 2)
    notice("the configuration turns the test pattern off, so the sensor shows a grey wall");
  // After a refusal, the variables do not describe the stream.
  if (host.last_result() != Result::kOk) return;

  const Size size = {tb::pixel_width(frame), frame.height};
  const Size wanted = {get(var::kCamOutputWidth, as0260::kCamOutputWidth),
                       get(var::kCamOutputHeight, as0260::kCamOutputHeight)};
  if (wanted != size) {
    const char* reason = frame.format.pixels == tb::Pixels::kBayer
                             ? "Bayer output is the sensor's whole window"
                         : frame.format.framing > tb::Framing::kCodes
                             ? "the raster has black around the picture"
                             : "no Change-Config has followed the last write";
    notice(fmt::format("the output is {}x{}, not {}x{}: {}", size.width, size.height, wanted.width,
                       wanted.height, reason));
  }

  // The AS0260's has a border.
  const int extra = host.is_as0260() ? -7 : 1;
  const Size window = {get(var::kCamSensorCfgXAddrEnd, as0260::kCamSensorCfgXAddrEnd) + extra -
                           get(var::kCamSensorCfgXAddrStart, as0260::kCamSensorCfgXAddrStart),
                       get(var::kCamSensorCfgYAddrEnd, as0260::kCamSensorCfgYAddrEnd) + extra -
                           get(var::kCamSensorCfgYAddrStart, as0260::kCamSensorCfgYAddrStart)};
  if (window != setup.size && (kind == InputKind::kBayerFrame || options.description.width)) {
    notice(
        fmt::format("the configuration sets a window of {}x{}, not {}x{}{}", window.width,
                    window.height, setup.size.width, setup.size.height,
                    kind == InputKind::kBayerFrame ? "; the frame is cut or repeated to fit" : ""));
  }
}

void report_start_up(const Options& options, tb::Host& host) {
  if (options.flash.empty()) return;
  const auto status = static_cast<image::Status>(host.get(var::kIfpImageStatus));
  const uint8_t result = host.get(var::kIfpBootResult);
  if (status != image::Status::kGood) {
    notice(fmt::format(
        "{0}: the chip could not use this image and took its defaults; 'ifp flash {0}' says why",
        options.flash.string()));
  } else if (result != 0 && result < std::size(kResultNames)) {
    notice(fmt::format("{}: a step of the start-up failed with {}", options.flash.string(),
                       kResultNames[result]));
  }
}

}  // namespace ifp::cli
