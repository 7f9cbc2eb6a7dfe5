// Bayer frames with no header: bytes, 16-bit words, or MIPI CSI-2 RAW10, RAW12 and RAW14.
#pragma once

#include "tb/io/bayer_file.h"
#include "tb/io/input_file.h"

namespace ifp::tb {

constexpr bool is_bayer_depth(int bits) { return bits >= 8 && bits <= 16; }
void check_depth(const InputFile& file, int bits);

BayerFrame decode_raw(const InputFile& file, const BayerDescription& description);

}  // namespace ifp::tb
