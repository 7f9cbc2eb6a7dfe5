// JPEG, through libjpeg.
#pragma once

#include "tb/io/input_file.h"
#include "tb/io/photo.h"

namespace ifp::tb {

bool is_jpeg(const InputFile& file);
Photo decode_jpeg(const InputFile& file);

// 8-bit YCbCr, of a frame from the chip. Throws std::runtime_error if libjpeg so much as warns.
ColorImage decompress_jpeg(std::span<const uint8_t> bytes);

}  // namespace ifp::tb
