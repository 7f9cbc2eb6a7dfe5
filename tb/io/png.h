// PNG, through libpng.
#pragma once

#include "tb/io/input_file.h"
#include "tb/io/output_file.h"
#include "tb/io/photo.h"
#include "tb/io/samples.h"

namespace ifp::tb {

bool is_png(const InputFile& file);
Photo decode_png(const InputFile& file);
void write_png(OutputFile& file, const StoredSamples& samples);

}  // namespace ifp::tb
