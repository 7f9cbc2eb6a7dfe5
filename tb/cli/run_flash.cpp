#include "tb/cli/run_flash.h"

#include <fmt/core.h>

#include <iostream>

#include "tb/config/image_build.h"
#include "tb/config/image_listing.h"
#include "tb/io/output_file.h"

namespace ifp::cli {
namespace {

namespace fs = std::filesystem;

bool is_yaml(const fs::path& path) {
  return tb::extension_of(path) == ".yaml" || tb::extension_of(path) == ".yml";
}

void print(std::string_view text) {
  if (!(std::cout << text << std::flush))
    throw tb::InputError("standard output", "cannot be written", "send it somewhere else");
}

void build(const fs::path& input, const fs::path& output) {
  const std::vector<ImageRecord> records = read_records(input);
  const Bytes image = pack_image(records);
  if (!output.empty()) {
    if (is_yaml(output))
      throw tb::InputError(output, "an image is not YAML", "end the name in .bin");
    tb::OutputFile file(output);
    file.write(image);
    file.commit();
    if (file.is_device()) return;  // it may be standard output
  }
  print(fmt::format("{}: {} bytes, {} record{}\n", (output.empty() ? input : output).string(),
                    image.size(), records.size(), records.size() == 1 ? "" : "s"));
}

void list(const fs::path& input, const fs::path& output) {
  const std::string listing = list_image(input);
  if (output.empty()) return print(listing);
  tb::OutputFile file(output);
  if (!is_yaml(output) && !file.is_device())
    throw tb::InputError(output, "an image is listed as YAML", "end the name in .yaml");
  file.write(listing);
  file.commit();
}

}  // namespace

void run_flash(const fs::path& input, const fs::path& output) {
  if (std::error_code absent; fs::equivalent(input, output, absent))
    throw tb::InputError(output, "this output would replace the input", "give it another name");
  is_yaml(input) ? build(input, output) : list(input, output);
}

}  // namespace ifp::cli
