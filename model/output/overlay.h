#pragma once

#include "model/common/image.h"
#include "model/common/tables.h"
#include "regs/settings.h"

namespace ifp::model {

// Blends the layers' bitmaps over 10-bit YCbCr, from layer 3 up to layer 0.
ColorImage overlay(const ColorImage& in, const OverlaySettings& settings, const Tables& tables);

}  // namespace ifp::model
