// Any frame from the video port, in a form that YUV4MPEG2 can hold.
#pragma once

#include "tb/devices/video_format.h"
#include "tb/io/y4m_file.h"

namespace ifp::tb {

// YCbCr keeps its codes, and luma and Bayer become full-range grey. The file format has no RGB, so
// that becomes full-range 4:4:4 by BT.601, which is the matrix that readers assume.
Y4mFrame y4m_frame(const VideoFrame& frame);

}  // namespace ifp::tb
