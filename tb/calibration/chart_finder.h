#pragma once

#include "tb/calibration/chart.h"

namespace ifp::calibration {

// At any angle, and mirrored too. Throws BadCapture if there is none.
PatchAreas find_chart(const Capture& capture);

}  // namespace ifp::calibration
