#include "tb/config/fitted_memory.h"

#include <fmt/format.h>

#include "tb/config/image_build.h"
#include "tb/io/input_file.h"

namespace ifp::cli {
namespace {

// The size that the drivers for Leopard Imaging's module insist on.
constexpr const char* kDefaultPart = "M25P05A";

const tb::SpiPart& find_part(const std::string& name) {
  if (const tb::SpiPart* part = tb::find_spi_part(name)) return *part;
  std::vector<std::string_view> names;
  for (const tb::SpiPart& part : tb::spi_parts()) names.push_back(part.name);
  throw tb::InputError("--flash-part " + name, "there is no such memory",
                       fmt::format("use one of {}", fmt::join(names, ", ")));
}

std::vector<uint8_t> read_image(const std::filesystem::path& path) {
  if (tb::extension_of(path) == ".yaml" || tb::extension_of(path) == ".yml")
    return build_image(path);
  const tb::InputFile file(path);
  return {file.bytes().begin(), file.bytes().end()};
}

}  // namespace

tb::SpiMemory fit_memory(const std::filesystem::path& image, const std::string& part) {
  const tb::SpiPart& found = find_part(part.empty() ? kDefaultPart : part);
  if (image.empty()) return tb::SpiMemory(found);
  const std::vector<uint8_t> bytes = read_image(image);
  if (bytes.size() > found.bytes) {
    throw tb::InputError(
        image,
        fmt::format("its {} bytes do not fit the {}'s {}", bytes.size(), found.name, found.bytes),
        "name a larger memory with --flash-part");
  }
  return tb::SpiMemory(found, bytes);
}

}  // namespace ifp::cli
