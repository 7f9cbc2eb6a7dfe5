#include "tb/config/text_file.h"

#include <fmt/core.h>
#include <iconv.h>

#include <algorithm>
#include <cstdint>
#include <optional>
#include <utility>

#include "tb/io/input_file.h"

namespace ifp::cli {
namespace {

// In this order. Byte-order marks turn up inside files that were joined from others, no-break
// spaces and minus signs in lines pasted from a data sheet, and Ctrl-Z at the end of files from DOS
// tools.
constexpr std::pair<std::string_view, std::string_view> kReplacements[] = {
    {"\r\r\n", "\n"}, {"\r\n", "\n"},  {"\r", "\n"}, {"\uFEFF", ""},
    {"\u00A0", " "},  {"\u2212", "-"}, {"\x1A", ""}};

std::optional<std::string> to_utf8(std::string bytes, const char* encoding) {
  const iconv_t converter = iconv_open("UTF-8", encoding);
  if (reinterpret_cast<intptr_t>(converter) == -1) return std::nullopt;
  std::string text(3 * bytes.size(), '\0');
  char* from = bytes.data();
  char* to = text.data();
  size_t unread = bytes.size();
  size_t room = text.size();
  iconv(converter, &from, &unread, &to, &room);
  iconv_close(converter);
  if (unread != 0) return std::nullopt;
  text.resize(text.size() - room);
  return text;
}

std::optional<std::string> decode(const std::string& bytes) {
  if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF"))
    return to_utf8(bytes, "UTF-16");
  // With no mark, UTF-16 shows by the zero that stands beside its first ASCII character.
  if (bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0) &&
      bytes.find('\n') != std::string::npos)
    return to_utf8(bytes, bytes[0] == 0 ? "UTF-16BE" : "UTF-16LE");
  // The mark goes first, in case the rest is not the UTF-8 that it promises.
  const std::string rest = bytes.substr(bytes.starts_with("\uFEFF") ? 3 : 0);
  if (std::optional<std::string> text = to_utf8(rest, "UTF-8")) return text;
  if (std::optional<std::string> text = to_utf8(rest, "WINDOWS-1252")) return text;
  return to_utf8(rest, "ISO-8859-1");
}

std::string replaced(std::string_view text, std::string_view from, std::string_view to) {
  std::string result;
  for (size_t at = text.find(from); at != std::string_view::npos; at = text.find(from)) {
    result.append(text.substr(0, at)).append(to);
    text.remove_prefix(at + from.size());
  }
  return result.append(text);
}

}  // namespace

std::string read_text(const std::filesystem::path& path) {
  const tb::InputFile file(path, kMostTextBytes);
  std::optional<std::string> text = decode(std::string(file.text()));
  if (!text || text->find('\0') != std::string::npos)
    file.fail("is not text in a known encoding", "save it as UTF-8");
  for (const auto& [from, to] : kReplacements) *text = replaced(*text, from, to);
  if (std::cmp_greater(std::ranges::count(*text, '\n'), kMostTextLines))
    file.fail(fmt::format("has over {} lines", kMostTextLines),
              "check that it is the right file, or split it");
  return *text;
}

}  // namespace ifp::cli
