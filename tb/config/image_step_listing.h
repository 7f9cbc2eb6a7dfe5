// Turns the body of a record back into the steps of a description.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "tb/config/image_records.h"

namespace ifp::cli {

// One 'key: value' for each, by name where it has one. It stops at a step that makes no sense.
std::vector<std::string> list_steps(std::span<const uint8_t> body,
                                    std::span<const ImageRecord> records);

}  // namespace ifp::cli
