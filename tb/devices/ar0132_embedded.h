// The rows of register values and statistics that the sensor can send with a picture.
#pragma once

#include <functional>

#include "tb/devices/ar0132_pixels.h"

namespace ifp::tb::ar0132 {

// Each gives the codes of two rows, cut or padded to the picture's width.
std::vector<int32_t> register_rows(int width, const std::function<uint16_t(uint16_t)>& read);
std::vector<int32_t> statistics_rows(const BayerImage& picture, const Capture& capture,
                                     int frame_count);

}  // namespace ifp::tb::ar0132
