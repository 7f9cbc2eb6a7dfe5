// A warp, as an image's record and as the file that `ifp warp` writes.
#pragma once

#include <optional>

#include "model/common/tables.h"
#include "regs/settings.h"
#include "tb/config/image_records.h"

namespace ifp::cli {

struct StoredWarp {
  WarpSettings settings;
  std::vector<uint32_t> nodes;

  void place_in(Tables& tables) const;
};

Bytes warp_body(const StoredWarp& warp);
// Empty if the chip would refuse it, whatever the size of its store.
std::optional<StoredWarp> parse_warp(std::span<const uint8_t> body);

// The file is "OIFW", a version (1), a CRC-32 of the body (4), and the body.
Bytes warp_file(const StoredWarp& warp);
// Throws InputError.
StoredWarp read_warp(const std::filesystem::path& path);

}  // namespace ifp::cli
