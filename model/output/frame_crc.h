#pragma once

#include "model/common/port_frame.h"

namespace ifp::model {

// zlib's CRC-32, over three bytes for each word: DOUT[7:0], DOUT[15:8] and GPIO[5:2].
uint32_t frame_crc(const PortFrame& frame);

}  // namespace ifp::model
