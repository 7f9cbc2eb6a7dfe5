// Lens shading, from flat fields of one size that the chip can take.
#pragma once

#include "model/firmware/lens_shading.h"
#include "tb/calibration/capture.h"

namespace ifp::calibration {

// Throws BadCapture if it is clipped or too dark.
void check_flat(const Capture& flat);

firmware::Lens fit_lens(const std::vector<Capture>& flats);

// After the shading stage: the furthest that any site of any tile lies from that site's mean, as a
// share of it.
double shading_error(const std::vector<Capture>& flats, const firmware::Lens& lens);

}  // namespace ifp::calibration
