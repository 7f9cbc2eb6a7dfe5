#include "tb/io/bayer_name.h"

#include <regex>

#include "tb/io/input_file.h"

namespace ifp::tb {

BayerDescription describe_by_name(const std::filesystem::path& path) {
  static const std::regex kSize(R"((?:^|\D)([1-9]\d{0,8})x(\d{1,9})(?!\d))"),
      kBits(R"((?:^|\D)(\d\d?)[-_ ]?bit)"), kFormat(R"((?:raw|mipi)(8|1[0246])(?![\dx]))"),
      kOrder("rggb|grbg|gbrg|bggr");

  const std::string name = lower_case(path.stem().string());
  std::smatch match;
  const auto has = [&](const std::regex& pattern) {
    return std::regex_search(name, match, pattern);
  };

  BayerDescription description;
  if (has(kSize)) {
    description.width = std::stoi(match[1]);
    description.height = std::stoi(match[2]);
  }
  if (has(kBits) || has(kFormat)) description.bits = std::stoi(match[1]);
  if (has(kOrder)) description.order = parse_bayer_order(match.str());
  if (name.find("mipi") != name.npos && name.find("unpacked") == name.npos)
    description.mipi_packed = true;
  return description;
}

}  // namespace ifp::tb
