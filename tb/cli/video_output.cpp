#include "tb/cli/video_output.h"

#include <algorithm>

#include "model/common/output_format.h"
#include "tb/devices/video_decoder.h"
#include "tb/io/input_error.h"
#include "tb/io/input_file.h"
#include "tb/io/picture_file.h"
#include "tb/io/unpacked_frame.h"
#include "tb/io/y4m_frame.h"

namespace ifp::cli {

tb::VideoFrame decodable(const tb::VideoFrame& frame) {
  try {
    return tb::unpacked(frame);
  } catch (const std::runtime_error& error) {
    throw tb::InputError("--config", std::string(error.what()) + "; the chip has cut it short",
                         "raise IFP_JPEG_SCALE or IFP_JPEG_SPOOF_LINES");
  }
}

VideoOutput::VideoOutput(Outputs& outputs, const std::filesystem::path& path)
    : path_(path), file_(outputs.add(path)) {
  const std::string extension = tb::extension_of(path);
  kind_ = extension == ".y4m" ? Kind::kMovie : extension == ".bin" ? Kind::kBytes : Kind::kPicture;
  if (extension == ".jpg" || extension == ".jpeg") kind_ = Kind::kJpeg;
  if (kind_ == Kind::kPicture && !tb::is_picture_file(path) && !file_.is_device()) {
    throw tb::InputError(path, "frames cannot be written in this format",
                         "end the name in .png, .pgm, .y4m, .bin or the AS0260's .jpg");
  }
}

void VideoOutput::describe_stream(tb::Host& host, double frame_sync_hz) {
  if (kind_ != Kind::kMovie) return;
  if (host.is_as0260()) {
    sensor_rate_ = 2.0 * host.get(as0260::kCamSensorCfgPixclk) /
                   host.get(as0260::kCamSensorCfgLineLengthPck) /
                   host.get(as0260::kCamSensorCfgFrameLengthLines);
    if (const uint16_t most = host.get(as0260::kCamAetMaxFrameRate))
      sensor_rate_ = std::min(sensor_rate_, most / 256.0);
    return;
  }
  sensor_rate_ = host.get(var::kCamSensorCfgPixclk);
  sensor_rate_ /= host.get(var::kCamSensorCfgLineLengthPck);
  sensor_rate_ /= host.get(var::kCamSensorCfgFrameLengthLines);
  const bool one_for_each_pulse =
      host.get(var::kCamModeSelect) == 3 &&
      (host.get(var::kCamModeSyncType) >= 2 || host.get(var::kCamModeSyncTriggerMode) == 0);
  if (one_for_each_pulse) sensor_rate_ = std::min(sensor_rate_, frame_sync_hz);
}

void VideoOutput::add(const tb::VideoFrame& sent, const tb::VideoFrame& frame) {
  if (kind_ == Kind::kPicture) {
    last_ = frame;
  } else if (kind_ == Kind::kJpeg) {
    if (sent.jpeg_file.empty())
      throw tb::InputError(
          path_, "the chip is not sending JPEG",
          "use --chip as0260 with CAM_OUTPUT_FORMAT at its default, or end the name in .png");
    last_ = sent;
  } else if (kind_ == Kind::kBytes) {
    file_.write(tb::captured_bytes(sent));
  } else {
    double rate = sensor_rate_;
    if (const int framing = static_cast<int>(frame.format.framing); is_raster(framing)) {
      const Raster& raster = raster_of(framing);
      rate = 1.0 * raster.hz / raster.line_clocks / raster.lines;
    }
    if (!movie_) movie_.emplace(file_, rate);
    movie_->add(tb::y4m_frame(frame));
  }
}

void VideoOutput::finish() {
  if (kind_ == Kind::kJpeg) file_.write(last_.jpeg_file);
  if (kind_ != Kind::kPicture) return;
  const Picture picture = tb::decode_picture(last_);
  const int bits = std::visit([](const auto& image) { return image.bits; }, picture);
  tb::write_picture(file_, picture, bits > 8 ? 16 : 8);
}

}  // namespace ifp::cli
