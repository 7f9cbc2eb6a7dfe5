#include "tb/config/text.h"

#include <algorithm>
#include <cctype>
#include <charconv>
#include <numeric>
#include <utility>

namespace ifp::cli {
namespace {

size_t edit_distance(std::string_view from, std::string_view to) {
  std::vector<size_t> row(to.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : from) {
    size_t diagonal = row[0]++;
    for (size_t n = 1; n < row.size(); ++n) {
      const size_t replaced = diagonal + (letter != to[n - 1]);
      diagonal = std::exchange(row[n], std::min({replaced, row[n] + 1, row[n - 1] + 1}));
    }
  }
  return row.back();
}

}  // namespace

std::string to_upper(std::string_view text) {
  std::string upper(text);
  for (char& letter : upper) letter = std::toupper(static_cast<unsigned char>(letter));
  return upper;
}

std::optional<int64_t> parse_integer(std::string_view text) {
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) text.remove_prefix(1);
  const bool hexadecimal = text.starts_with("0x") || text.starts_with("0X");
  if (hexadecimal) text.remove_prefix(2);

  uint32_t size = 0;
  const char* end = text.data() + text.size();
  const auto [stop, error] = std::from_chars(text.data(), end, size, hexadecimal ? 16 : 10);
  if (error != std::errc() || stop != end) return std::nullopt;
  return negative ? -int64_t{size} : size;
}

std::string_view nearest_name(std::string_view typed, const std::vector<std::string_view>& names) {
  return *std::min_element(names.begin(), names.end(), [&](std::string_view a, std::string_view b) {
    return edit_distance(typed, a) < edit_distance(typed, b);
  });
}

}  // namespace ifp::cli
