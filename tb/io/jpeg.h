// JPEG, through libjpeg.
#pragma once

#include "tb/io/input_file.h"
#include "tb/io/photo.h"

namespace ifp::tb {

bool is_jpeg(const InputFile& file);
Photo decode_jpeg(const InputFile& file);

}  // namespace ifp::tb
