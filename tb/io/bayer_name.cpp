#include "tb/io/bayer_name.h"

#include <regex>

#include "tb/io/input_file.h"

namespace ifp::tb {

BayerDescription describe_by_name(const std::filesystem::path& path) {
  const std::string name = lower_case(path.stem().string());
  std::smatch match;
  const auto has = [&](const char* pattern) {
    return std::regex_search(name, match, std::regex(pattern));
  };

  BayerDescription description;
  if (has(R"((?:^|\D)([1-9]\d{0,8})x(\d{1,9})(?!\d))")) {
    description.width = std::stoi(match[1]);
    description.height = std::stoi(match[2]);
  }
  if (has(R"((?:^|\D)(\d\d?)[-_ ]?bit)") || has(R"((?:raw|mipi)(8|1[0246])(?![\dx]))")) {
    description.bits = std::stoi(match[1]);
  }
  if (has("rggb|grbg|gbrg|bggr")) description.order = parse_bayer_order(match.str());
  if (has("mipi") && !has("unpacked")) description.mipi_packed = true;
  return description;
}

}  // namespace ifp::tb
