// How a host must set up its receiver for the settings that the chip has loaded.
#pragma once

#include "model/common/output_format.h"
#include "regs/settings.h"
#include "tb/devices/video_format.h"

namespace ifp::tb {

VideoFormat port_format(const Settings& settings);

// Throws std::runtime_error for a malformed JPEG frame.
VideoFrame received_frame(PortFrame words, const Settings& settings, int field = 0);

}  // namespace ifp::tb
