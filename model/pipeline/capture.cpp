#include "model/pipeline/capture.h"

#include <stdexcept>

#include "model/common/pixel_map.h"

namespace ifp::model {

namespace {

BayerImage rows_of(const BayerImage& sensor_frame, const CaptureSettings& settings, int first,
                   int rows) {
  // The order is that of the picture's first row.
  const Site site =
      site_at(static_cast<BayerOrder>(settings.order), 0, first - settings.rows_before);
  const Shape shape = {settings.width, rows, static_cast<BayerOrder>(site)};
  if (settings.free_run) return {shape.width, rows, 12, shape.order};
  if (sensor_frame.width < shape.width || sensor_frame.height < first + rows) {
    throw std::out_of_range("the sensor's frame is smaller than the capture size");
  }
  return map_pixels(shape, std::max(sensor_frame.bits, 12),
                    [&](int x, int y) { return sensor_frame(x, first + y); });
}

}  // namespace

BayerImage capture(const BayerImage& sensor_frame, const CaptureSettings& settings) {
  return rows_of(sensor_frame, settings, settings.rows_before, settings.height);
}

BayerImage capture_raw(const BayerImage& sensor_frame, const CaptureSettings& settings) {
  return rows_of(sensor_frame, settings, 0,
                 settings.rows_before + settings.height + settings.rows_after);
}

}  // namespace ifp::model
