// The AS0260's output format, and the port that carries it. See docs/as0260.md.
#pragma once

#include "model/firmware/stream_mode.h"

namespace ifp::firmware {

void read_format(const Variables& variables, StreamMode& mode, Verdict& verdict);

// Once the sizes and the timing are known: whether the format suits them, and the port keeps pace.
void fit_port(const Build& build, StreamMode& mode, Verdict& verdict);

// All but the quantisation tables.
JpegSettings jpeg_settings(const StreamMode& mode);
Csi2Settings csi2_settings(const StreamMode& mode, uint32_t core_hz);

}  // namespace ifp::firmware
