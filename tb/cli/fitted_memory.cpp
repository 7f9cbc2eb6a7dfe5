#include "tb/cli/fitted_memory.h"

#include <fmt/format.h>

#include "model/firmware/image_format.h"
#include "tb/cli/console.h"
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

std::optional<tb::SpiMemory> fit_memory(const Options& options, bool wanted) {
  if (options.flash.empty() && options.flash_part.empty() && !wanted) return std::nullopt;
  const tb::SpiPart& part =
      find_part(options.flash_part.empty() ? kDefaultPart : options.flash_part);
  if (options.flash.empty()) return tb::SpiMemory(part);
  const std::vector<uint8_t> image = read_image(options.flash);
  if (image.size() > part.bytes) {
    throw tb::InputError(
        options.flash,
        fmt::format("its {} bytes do not fit the {}'s {}", image.size(), part.name, part.bytes),
        "name a larger memory with --flash-part");
  }
  return tb::SpiMemory(part, image);
}

void report_start_up(const Options& options, tb::Host& host) {
  if (options.flash.empty()) return;
  const auto status = static_cast<image::Status>(host.get(var::kIfpImageStatus));
  const uint8_t result = host.get(var::kIfpBootResult);
  if (status != image::Status::kGood) {
    notice(fmt::format(
        "{0}: the chip could not use this image and took its defaults; 'ifp flash {0}' says why",
        options.flash.string()));
  } else if (result != 0 && result < std::size(kResultNames)) {
    notice(fmt::format("{}: a step of the start-up failed with {}", options.flash.string(),
                       kResultNames[result]));
  }
}

}  // namespace ifp::cli
