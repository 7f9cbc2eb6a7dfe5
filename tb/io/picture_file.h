// Still pictures for people and other programs to look at.
#pragma once

#include "model/common/image.h"
#include "tb/io/output_file.h"

namespace ifp::tb {

// By extension: .png or .pgm.
bool is_picture_file(const std::filesystem::path& path);

// Writes 8 or 16 bits a sample, scaled to full range; the caller commits. A Bayer frame is grey,
// and a colour picture in a .pgm is its BT.601 luma. A device with neither extension gets PNG.
void write_picture(OutputFile& file, const Picture& picture, int bits);

}  // namespace ifp::tb
