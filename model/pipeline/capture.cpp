#include "model/pipeline/capture.h"

#include <stdexcept>

namespace ifp::model {

BayerImage capture(const BayerImage& sensor_frame, const CaptureSettings& settings) {
  BayerImage black(settings.width, settings.height, 12, static_cast<BayerOrder>(settings.order));
  if (settings.free_run) return black;
  if (sensor_frame.width < black.width || sensor_frame.height < black.height) {
    throw std::out_of_range("the sensor's frame is smaller than the capture size");
  }
  return make_image(black, 12, [&](int x, int y) { return sensor_frame(x, y); });
}

}  // namespace ifp::model
