#include "tb/config/image_warp.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "model/firmware/ap0100/warp_control.h"

namespace ifp::cli {
namespace {

constexpr std::string_view kMagic = "OIFW";
constexpr uint8_t kVersion = 1;
constexpr size_t kFileHeaderBytes = 9;

constexpr std::array kWords = {&WarpSettings::width,        &WarpSettings::height,
                               &WarpSettings::source_width, &WarpSettings::source_height,
                               &WarpSettings::lead,         &WarpSettings::lines};

}  // namespace

void StoredWarp::place_in(Tables& tables) const {
  std::ranges::copy(nodes, &tables[size_t{kMeshPage} * kPageWords]);
}

Bytes warp_body(const StoredWarp& warp) {
  Bytes body;
  for (const auto word : kWords) append_big_endian(body, warp.settings.*word, 2);
  body.push_back(warp.settings.cell_shift);
  body.push_back(warp.settings.columns);
  for (const uint32_t node : warp.nodes) append_big_endian(body, node, 4);
  return body;
}

std::optional<StoredWarp> parse_warp(std::span<const uint8_t> body) {
  if (body.size() < image::kWarpHeaderBytes) return std::nullopt;
  const auto take = [&](size_t bytes) {
    return big_endian(std::exchange(body, body.subspan(bytes)).first(bytes));
  };
  StoredWarp warp;
  WarpSettings& settings = warp.settings;
  for (const auto word : kWords) settings.*word = take(2);
  settings.cell_shift = take(1);
  settings.columns = take(1);
  if (!firmware::complete_warp(settings, static_cast<int>(body.size()))) return std::nullopt;
  while (!body.empty()) warp.nodes.push_back(take(4));
  return warp;
}

Bytes warp_file(const StoredWarp& warp) {
  const Bytes body = warp_body(warp);
  Bytes bytes(kMagic.begin(), kMagic.end());
  bytes.push_back(kVersion);
  append_big_endian(bytes, image::crc32(body), 4);
  bytes.insert(bytes.end(), body.begin(), body.end());
  return bytes;
}

StoredWarp read_warp(const std::filesystem::path& path) {
  const tb::InputFile file(path);
  const std::span<const uint8_t> bytes = file.bytes();
  if (!file.text().starts_with(kMagic) || bytes.size() < kFileHeaderBytes)
    file.fail("is not a warp", "make one with 'ifp warp'");
  if (bytes[4] > kVersion) {
    file.fail(fmt::format("is in a newer format, version {}, and this program reads up to {}",
                          bytes[4], kVersion),
              "use a later release");
  }
  const auto body = bytes.subspan(kFileHeaderBytes);
  const std::optional<StoredWarp> warp = parse_warp(body);
  if (!warp || bytes[4] == 0 || image::crc32(body) != big_endian(bytes.subspan(5, 4)))
    file.fail("is damaged", "make it again with 'ifp warp'");
  return *warp;
}

}  // namespace ifp::cli
