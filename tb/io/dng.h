// DNG, through LibRaw.
#pragma once

#include "tb/io/bayer_file.h"
#include "tb/io/input_file.h"

namespace ifp::tb {

// The active area. Where the black level differs between sites, the frame has their mean.
bool is_dng(const InputFile& file);
BayerFrame decode_dng(const InputFile& file);

}  // namespace ifp::tb
