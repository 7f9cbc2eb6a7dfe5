// Reads and matches what people type.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace ifp::cli {

std::string to_upper(std::string_view text);

// Without the spaces and tabs at either end.
std::string_view trim(std::string_view text);

// Trimmed, and without the double quotes round it, if it has them.
std::string_view unquoted(std::string_view text);

// The pieces between separators, trimmed. Empty ones are kept.
std::vector<std::string_view> split(std::string_view text, char separator);

// The pieces between runs of spaces and tabs.
std::vector<std::string_view> words_of(std::string_view text);

// Decimal, or hexadecimal after 0x, with an optional sign.
std::optional<int64_t> parse_integer(std::string_view text);

// The name that takes the fewest edits to reach from `typed`.
std::string_view nearest_name(std::string_view typed, const std::vector<std::string_view>& names);

}  // namespace ifp::cli
