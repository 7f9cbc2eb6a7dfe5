// Radiance RGBE (.hdr). Decoded here because stb_image 2.27 never returns from a truncated file.
#pragma once

#include "tb/devices/scene.h"
#include "tb/io/input_file.h"

namespace ifp::tb {

bool is_radiance(const InputFile& file);
Scene decode_radiance(const InputFile& file);

}  // namespace ifp::tb
