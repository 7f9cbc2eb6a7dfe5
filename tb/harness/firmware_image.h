#pragma once

#include <cstdint>
#include <vector>

namespace ifp::tb {

// The image that follows the program in the RAM of chips that are made from now on.
void set_built_in_image(const std::vector<uint8_t>& image);

}  // namespace ifp::tb
