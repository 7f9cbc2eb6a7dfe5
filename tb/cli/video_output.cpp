#include "tb/cli/video_output.h"

#include <algorithm>

#include "tb/io/input_error.h"
#include "tb/io/input_file.h"
#include "tb/io/picture_file.h"

namespace ifp::cli {
namespace {

bool is_movie(const std::filesystem::path& path) { return tb::extension_of(path) == ".y4m"; }

}  // namespace

VideoOutput::VideoOutput(Outputs& outputs, const std::filesystem::path& path)
    : file_(outputs.add(path)) {
  if (!is_movie(path) && !tb::is_picture_file(path) && !file_.is_device()) {
    throw tb::InputError(path, "frames cannot be written in this format",
                         "end the name in .png, .pgm or .y4m");
  }
}

void VideoOutput::describe_stream(tb::Host& host, double frame_sync_hz) {
  const uint16_t format = host.get(var::kCamOutputFormatYuv);
  encoding_ = {.bt709 = !(format & var::kCamOutputFormatYuvBt601),
               .full_range = !(format & var::kCamOutputFormatYuvLimited)};
  if (!is_movie(file_.path())) return;
  double rate = host.get(var::kCamSensorCfgPixclk);
  rate /= host.get(var::kCamSensorCfgLineLengthPck);
  rate /= host.get(var::kCamSensorCfgFrameLengthLines);
  const bool one_for_each_pulse =
      host.get(var::kCamModeSelect) == 3 &&
      (host.get(var::kCamModeSyncType) >= 2 || host.get(var::kCamModeSyncTriggerMode) == 0);
  if (one_for_each_pulse) rate = std::min(rate, frame_sync_hz);
  movie_.emplace(file_, rate, encoding_.full_range);
}

double VideoOutput::add(const tb::VideoFrame& frame) {
  if (movie_) movie_->add(frame);
  last_ = frame;
  const double code = tb::mean_luma(frame);
  return encoding_.full_range ? code : std::clamp((code - 16) * 255 / 219, 0.0, 255.0);
}

void VideoOutput::finish() {
  if (!movie_) tb::write_picture(file_, tb::decode_422(last_, encoding_), 8);
}

}  // namespace ifp::cli
