// What `ifp calibrate` measures in the frames that it is given.
#pragma once

#include "tb/calibration/color_fit.h"
#include "tb/calibration/sensor_fit.h"
#include "tb/cli/options.h"

namespace ifp::cli {

struct CalibrationFrames {
  std::vector<double> blacks;  // of the dark frames
  double black = 0;
  std::vector<calibration::Reading> readings;
  std::vector<calibration::Capture> flats;  // cropped as the chip would play them
  std::vector<calibration::ChartShot> shots;
  std::vector<std::string> shot_files;
};

CalibrationFrames read_calibration_frames(const Options& options);

}  // namespace ifp::cli
