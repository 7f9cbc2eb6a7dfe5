// Black level and noise.
#pragma once

#include "model/firmware/noise_profile.h"
#include "tb/calibration/capture.h"

namespace ifp::calibration {

// Throws BadCapture if the frame is not dark.
double black_level(const Capture& dark);

// Those of the areas' readings that show their noise whole.
std::vector<Reading> noise_readings(const Capture& capture, const std::vector<Area>& areas);

// What the readings cannot tell keeps its default: the read noise if none is near black, and the
// codes for an electron if all are.
firmware::SensorNoise fit_noise(const std::vector<Reading>& readings, double gain);

// The mean error of the standard deviation that `noise` predicts, as a share of the measured one.
double noise_error(const std::vector<Reading>& readings, double gain, firmware::SensorNoise noise);

}  // namespace ifp::calibration
