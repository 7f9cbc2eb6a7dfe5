#include "tb/benchmark/workshop.h"

#include <ImfRgbaFile.h>
#include <fmt/format.h>

#include <algorithm>
#include <chrono>
#include <fstream>
#include <nlohmann/json.hpp>

#include "tb/io/output_file.h"
#include "tb/io/photo.h"

namespace ifp::benchmark {
namespace {

std::string for_shell(const std::string& word) {
  std::string out = "'";
  for (const char letter : word) out += letter == '\'' ? "'\\''" : std::string(1, letter);
  return out + "' ";
}

}  // namespace

Workshop::Workshop(std::filesystem::path folder, std::string engine, Arguments configs)
    : folder_(std::move(folder)), engine_(std::move(engine)), configs_(std::move(configs)) {
  std::filesystem::create_directories(folder_);
}

std::string Workshop::save(const std::string& name, const tb::Scene& scene) const {
  std::vector<Imf::Rgba> pixels;
  pixels.reserve(scene.pixels.size());
  for (const auto& [red, green, blue] : scene.pixels) pixels.emplace_back(red, green, blue);
  Imf::RgbaOutputFile file(path(name).c_str(), scene.width, scene.height, Imf::WRITE_RGB);
  file.setFrameBuffer(pixels.data(), 1, scene.width);
  file.writePixels(scene.height);
  return path(name);
}

std::string Workshop::save(const std::string& name, const BayerImage& frame) const {
  tb::OutputFile file(path(name));
  std::ostream& out = file.stream();
  out << fmt::format("P5\n{} {}\n{}\n", frame.width, frame.height, frame.max_value());
  for (const int32_t code : frame.pixels) out.put(code >> 8).put(code & 255);
  file.commit();
  return path(name);
}

Cost Workshop::ifp(const Arguments& arguments, const Arguments& wrapper) const {
  // GNU time, as a child of this process would be charged with its memory.
  std::string command = "env time -f %M -o " + for_shell(path("memory"));
  for (const Arguments& part : {wrapper, {IFP_PROGRAM}, arguments}) {
    for (const std::string& word : part) command += for_shell(word);
  }
  const auto start = std::chrono::steady_clock::now();
  if (std::system((command + "> " + for_shell(path("log")) + "2>&1").c_str()) != 0)
    throw std::runtime_error(fmt::format("{}failed; see {}", command, path("log")));
  const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
  double kilobytes = 0;
  std::ifstream(path("memory")) >> kilobytes;
  return {elapsed.count(), kilobytes * 1.024e-3};
}

Run Workshop::run(Arguments arguments) const {
  if (std::ranges::count(arguments, "--engine") == 0) {
    arguments.insert(arguments.end(), {"--engine", engine_});
    for (const std::string& config : configs_)
      arguments.insert(arguments.end(), {"--config", config});
  }
  arguments.insert(arguments.begin(), {"run", "-o", path("out.png"), "--report", path("out.json")});
  Run run = {ifp(arguments)};

  const auto report = nlohmann::json::parse(std::ifstream(path("out.json")));
  run.mpixel_per_s = report["mpixel_per_s"];
  for (const auto& frame : report["frames"]) {
    if (frame["settled"] == true || !run.settled_lumas.empty())
      run.settled_lumas.push_back(frame["mean_luma"]);
  }
  const tb::Photo photo = tb::read_photo(path("out.png"));
  run.picture = make_image(photo, 8, [&](int x, int y) {
    return color_pixel(photo(x, y)[0], photo(x, y)[1], photo(x, y)[2]);
  });
  return run;
}

Run Workshop::photograph(const tb::Scene& scene, Arguments arguments) const {
  arguments.insert(arguments.end(), {save("scene.exr", scene), "--size",
                                     fmt::format("{}x{}", scene.width, scene.height)});
  return run(arguments);
}

}  // namespace ifp::benchmark
