#include "tb/io/file_kind.h"

#include <regex>

namespace ifp::tb {

std::string_view kind_of(const InputFile& file) {
  using namespace std::string_view_literals;
  // None is under four bytes, so that samples are not taken for one.
  constexpr std::pair<std::string_view, std::string_view> kSignatures[] = {
      {"II*\0"sv, "TIFF"},
      {"MM\0*"sv, "TIFF"},
      {"II+\0\x08\0"sv, "TIFF"},
      {"\x89PNG\r\n", "PNG"},
      {"\xFF\xD8\xFF\xE0", "JPEG"},
      {"\xFF\xD8\xFF\xE1", "JPEG"},
      {"\xFF\xD8\xFF\xDB", "JPEG"},
      {"v/1\x01", "OpenEXR"},
      {"#?RADIANCE", "Radiance"},
      {"#?RGBE", "Radiance"},
      {"\x93NUMPY", "NumPy"},
      {"PK\x03\x04", "ZIP"},
      {"\x1F\x8B\x08\0"sv, "gzip"},
      {"\x1F\x8B\x08\x08", "gzip"},
      {"version https://git-lfs", "Git LFS pointer"}};
  for (const auto& [start, kind] : kSignatures) {
    if (file.text().starts_with(start)) return kind;
  }
  static const std::regex kPgm(R"(^P5\s+(#[^\n]*\n\s*)*\d+\s+\d+\s)");
  return std::regex_search(std::string(file.text().substr(0, 512)), kPgm) ? "PGM" : "";
}

}  // namespace ifp::tb
