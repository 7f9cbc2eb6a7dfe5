// Binary PGM (P5).
#pragma once

#include "tb/io/bayer_file.h"
#include "tb/io/input_file.h"
#include "tb/io/output_file.h"
#include "tb/io/samples.h"

namespace ifp::tb {

// White is the header's maximum, and the depth is the least from 8 up that holds it.
BayerFrame decode_pgm(const InputFile& file);

void write_pgm(OutputFile& file, const StoredSamples& samples);

}  // namespace ifp::tb
