#pragma once

#include "tb/devices/video_format.h"

namespace ifp::tb {

// The same picture with no Packing, for video_decoder.h. Walking ones become a grey picture of
// their words. Throws std::runtime_error for a JPEG frame that was cut short.
VideoFrame unpacked(const VideoFrame& frame);

}  // namespace ifp::tb
