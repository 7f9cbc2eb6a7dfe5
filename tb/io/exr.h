// OpenEXR, through its own library.
#pragma once

#include "tb/devices/scene.h"
#include "tb/io/input_file.h"

namespace ifp::tb {

bool is_exr(const InputFile& file);

// The data window of the first RGB or luminance layer.
Scene decode_exr(const InputFile& file);

}  // namespace ifp::tb
