// Works out what the user has left unsaid about a frame with no header, from its length and
// samples.
#pragma once

#include <vector>

#include "tb/io/bayer_file.h"
#include "tb/io/raw_layout.h"

namespace ifp::tb {

// What `known` says, and otherwise one frame of little-endian words with no padding. It must give
// the size and the depth.
RawLayout plain_layout(const BayerDescription& known);

// Those that suit the file and `known`, less any that makes a much rougher picture than another, or
// the same one. The plain one comes first if it is among them.
std::vector<RawLayout> likely_layouts(std::span<const uint8_t> file, const BayerDescription& known);

// Another size with the same length, if that makes a much smoother picture.
std::optional<RawLayout> smoother_shape(std::span<const uint8_t> file, const RawLayout& layout);

// A few of the usual shapes that would fill a file of this length, such as "1280x720 at 8 bits".
std::vector<std::string> sizes_that_fit(size_t bytes, const BayerDescription& known);

}  // namespace ifp::tb
