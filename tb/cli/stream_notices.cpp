#include "tb/cli/stream_notices.h"

#include <fmt/core.h>

#include "tb/cli/console.h"
#include "tb/devices/video_decoder.h"

namespace ifp::cli {

void explain_output(const Options& options, const RunSetup& setup, tb::Host& host,
                    const tb::VideoFrame& frame) {
  const InputKind kind = input_kind(options);
  if (kind == InputKind::kPattern && host.get(var::kCamModeSelect) != 2)
    notice("the configuration turns the test pattern off, so the sensor shows a grey wall");
  // After a refusal, the variables do not describe the stream.
  if (host.get(var::kSysmgrCmdStatus) != 0) return;

  const Size size = {tb::pixel_width(frame), frame.height};
  const Size wanted = {host.get(var::kCamOutputWidth), host.get(var::kCamOutputHeight)};
  if (wanted != size) {
    const char* reason = frame.format.pixels == tb::Pixels::kBayer
                             ? "Bayer output is the sensor's whole window"
                         : frame.format.framing > tb::Framing::kCodes
                             ? "the raster has black around the picture"
                             : "no Change-Config has followed the last write";
    notice(fmt::format("the output is {}x{}, not {}x{}: {}", size.width, size.height, wanted.width,
                       wanted.height, reason));
  }

  const Size window = {
      host.get(var::kCamSensorCfgXAddrEnd) + 1 - host.get(var::kCamSensorCfgXAddrStart),
      host.get(var::kCamSensorCfgYAddrEnd) + 1 - host.get(var::kCamSensorCfgYAddrStart)};
  if (window != setup.size && (kind == InputKind::kBayerFrame || options.description.width)) {
    notice(
        fmt::format("the configuration sets a window of {}x{}, not {}x{}{}", window.width,
                    window.height, setup.size.width, setup.size.height,
                    kind == InputKind::kBayerFrame ? "; the frame is cut or repeated to fit" : ""));
  }
}

}  // namespace ifp::cli
