// The AS0260's formats that are cut into bytes, and what takes the place of a picture on its ports.
#pragma once

#include "model/common/port_frame.h"
#include "model/jpeg/stream.h"
#include "regs/settings.h"

namespace ifp::model {

bool is_byte_format(const FormatterSettings& settings);

// Its bus is 8 pins at the top of DOUT. M420 needs even sides.
PortFrame byte_format(const Picture& in, const FormatterSettings& settings);

PortFrame jpeg_on_port(const JpegFrame& frame);

// Replaces every word.
void walk_ones(PortFrame& frame, const FormatterSettings& settings);

}  // namespace ifp::model
