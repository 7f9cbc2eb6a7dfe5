// What a file is by its first bytes, whatever its name says.
#pragma once

#include <string_view>

#include "tb/io/input_file.h"

namespace ifp::tb {

// Such as "TIFF" or "PGM"; empty if it is none that people take for a picture or a raw frame.
std::string_view kind_of(const InputFile& file);

}  // namespace ifp::tb
