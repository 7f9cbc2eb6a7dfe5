#pragma once

#include "model/common/image.h"
#include "model/common/tables.h"
#include "regs/settings.h"

namespace ifp::model {

// Takes each output pixel from where the mesh says, as the hardware does while it keeps pace.
// Throws std::out_of_range unless the picture is the source that the settings describe.
ColorImage warp(const ColorImage& in, const WarpSettings& settings, const Tables& tables);

// Where an output pixel lies in the source, in 32nds of a pixel.
std::array<int, 2> warp_position(int x, int y, const WarpSettings& settings, const Tables& tables);

// The lowest source row that an output row can use.
constexpr int newest_row(int y, const WarpSettings& settings) {
  return (y * settings.row_step >> 12) + settings.lead;
}

}  // namespace ifp::model
