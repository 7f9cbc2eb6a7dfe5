#pragma once

#include "model/common/image.h"
#include "regs/settings.h"

namespace ifp::model {

// The frame that enters the pipeline: the top left of the sensor's, or black when running free.
// Throws std::out_of_range if the sensor's frame is too small, which the hardware would drop.
BayerImage capture(const BayerImage& sensor_frame, const CaptureSettings& settings);

// The same, with the embedded rows.
BayerImage capture_raw(const BayerImage& sensor_frame, const CaptureSettings& settings);

}  // namespace ifp::model
