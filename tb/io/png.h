// PNG, through libpng.
#pragma once

#include "tb/io/input_file.h"
#include "tb/io/output_file.h"
#include "tb/io/photo.h"
#include "tb/io/samples.h"

namespace ifp::tb {

bool is_png(const InputFile& file);
Photo decode_png(const InputFile& file);

// R, G, B and alpha in 8 bits each, from the top byte down.
using RgbaImage = Image<uint32_t>;
RgbaImage decode_png_with_alpha(const InputFile& file);

void write_png(OutputFile& file, const StoredSamples& samples);

}  // namespace ifp::tb
