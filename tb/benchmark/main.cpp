#include <CLI/CLI.hpp>
#include <algorithm>
#include <map>

#include "tb/benchmark/bench.h"

namespace ifp::benchmark {

std::vector<std::filesystem::path> Bench::files_in(const std::string& folder) {
  std::error_code absent;
  std::vector<std::filesystem::path> files(
      std::filesystem::directory_iterator(data / folder, absent), {});
  std::ranges::sort(files);
  if (files.empty()) table.skip(fmt::format("Nothing in {}", (data / folder).string()));
  return files;
}

namespace {

int run(int argc, char** argv) {
  const std::map<std::string, void (*)(Bench&)> measures = {
      {"tone", measure_tone},       {"stages", measure_stages},     {"colour", measure_color},
      {"shading", measure_shading}, {"model", measure_model_speed}, {"rtl", measure_rtl_speed}};
  Arguments parts = {"tone", "stages", "colour", "shading", "model", "rtl"}, configs;
  std::string data, scene, folder, engine = "model";
  CLI::App app("Measures picture quality and simulation speed.", "scripts/bench");
  app.add_option("PART", parts, "All by default")->check(CLI::IsMember(measures));
  app.add_option("--engine", engine, "For the pictures; model by default")
      ->check(CLI::IsMember({"model", "rtl", "both"}));
  app.add_option("--config", configs, "A tuning to try on the pictures")->allow_extra_args(false);
  app.add_option("--data", data)->required()->group("");
  app.add_option("--scene", scene)->required()->group("");
  app.add_option("--folder", folder)->required()->group("");
  CLI11_PARSE(app, argc, argv);

  Bench bench = {data, scene, Workshop(folder, engine, configs)};
  for (const std::string& part : parts) measures.at(part)(bench);
  if (bench.sheet.empty()) return 0;
  const std::string sheet = bench.workshop.path("contact-sheet.png");
  bench.sheet.write(sheet);
  fmt::print("\nThe pictures, from --engine {}, are in {}\n", engine, sheet);
  return 0;
}

}  // namespace
}  // namespace ifp::benchmark

int main(int argc, char** argv) {
  try {
    return ifp::benchmark::run(argc, argv);
  } catch (const std::exception& error) {
    std::fprintf(stderr, "bench: %s\n", error.what());
    return 2;
  }
}
