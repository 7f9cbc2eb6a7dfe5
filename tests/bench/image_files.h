// Shared by the tests of the SPI image tool.
#pragma once

#include <fmt/format.h>

#include "tb/config/image_build.h"
#include "tb/config/image_listing.h"
#include "tests/bench/file_checks.h"

namespace ifp::test {

inline std::string hex_of(const cli::Bytes& bytes) {
  return fmt::format("{:02x}", fmt::join(bytes, ""));
}

inline std::string repeated(std::string_view text, int times) {
  std::string all;
  while (times-- > 0) all += text;
  return all;
}

class ImageFiles : public testing::Test {
 protected:
  std::filesystem::path yaml_file(std::string_view yaml) const {
    return save(folder / "image.yaml", yaml);
  }
  std::filesystem::path image_file(const cli::Bytes& bytes) const {
    return save(folder / "image.bin", std::string(bytes.begin(), bytes.end()));
  }

  cli::Bytes build(std::string_view yaml) const { return cli::build_image(yaml_file(yaml)); }
  std::string list(const cli::Bytes& bytes) const { return cli::list_image(image_file(bytes)); }

  ScratchFolder folder;
};

}  // namespace ifp::test
