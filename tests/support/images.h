// Images for the SPI memory, from YAML in the test.
#pragma once

#include <string>

#include "tb/config/image_build.h"

namespace ifp::test {

inline std::vector<uint8_t> image_of(const std::string& yaml) {
  return cli::pack_image(cli::read_records(cli::YamlFile("test.yaml", yaml)));
}

}  // namespace ifp::test
