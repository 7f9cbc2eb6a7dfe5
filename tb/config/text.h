// Reads and matches what people type.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace ifp::cli {

std::string to_upper(std::string_view text);

// Decimal, or hexadecimal after 0x, with an optional sign.
std::optional<int64_t> parse_integer(std::string_view text);

// The name that takes the fewest edits to reach from `typed`.
std::string_view nearest_name(std::string_view typed, const std::vector<std::string_view>& names);

}  // namespace ifp::cli
