// Ordinary, gamma-encoded pictures.
#pragma once

#include <array>
#include <filesystem>

#include "model/common/image.h"
#include "tb/io/input_error.h"

namespace ifp::tb {

using Photo = Image<std::array<uint16_t, 3>>;

// PNG or JPEG, told apart by content. The RGB codes as stored, in 8 or 16 bits, without alpha.
Photo read_photo(const std::filesystem::path& path);

}  // namespace ifp::tb
