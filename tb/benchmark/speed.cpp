// Time and memory, at 1280x720 unless a size is named.

#include <libraw.h>

#include <chrono>
#include <fstream>
#include <memory>
#include <thread>

#include "tb/benchmark/bench.h"
#include "tb/io/bayer_file.h"

namespace ifp::benchmark {
namespace {

constexpr double kPixels = 1280 * 720;

Run stream(const Bench& bench, const std::string& input, const char* engine, int frames,
           Arguments more = {}) {
  more.insert(more.end(), {input, "--engine", engine, "--frames", std::to_string(frames)});
  return bench.workshop.run(more);
}

// To 8-bit sRGB in memory; the best of several.
double libraw_mpixel_per_s(const BayerImage& frame) {
  std::vector<uint16_t> codes(frame.pixels.begin(), frame.pixels.end());
  double best = 0;
  for (int trial = 0; trial < 5; ++trial) {
    const auto raw = std::make_unique<LibRaw>();
    raw->imgdata.params.user_qual = 3;  // AHD
    const auto start = std::chrono::steady_clock::now();
    if (raw->open_bayer(reinterpret_cast<unsigned char*>(codes.data()), 2 * codes.size(),
                        frame.width, frame.height, 0, 0, 0, 0, 0, LIBRAW_OPENBAYER_GRBG, 0, 0,
                        16 * 168) != 0 ||
        raw->unpack() != 0 || raw->dcraw_process() != 0)
      throw std::runtime_error("LibRaw could not develop the frame");
    LibRaw::dcraw_clear_mem(raw->dcraw_make_mem_image());
    const std::chrono::duration<double, std::micro> elapsed =
        std::chrono::steady_clock::now() - start;
    best = std::max(best, codes.size() / elapsed.count());
  }
  return best;
}

double instructions(const Bench& bench, int frames) {
  const std::string counts = bench.workshop.path("cachegrind.out");
  bench.workshop.ifp(
      {"run", bench.speed_scene, "-o", bench.workshop.path("out.png"), "--engine", "rtl",
       "--frames", std::to_string(frames)},
      {"valgrind", "--tool=cachegrind", "--cache-sim=no", "--cachegrind-out-file=" + counts});
  std::ifstream file(counts);
  for (std::string line; std::getline(file, line);) {
    if (line.starts_with("summary:")) return std::stod(line.substr(8));
  }
  throw std::runtime_error(counts + " has no summary");
}

}  // namespace

void measure_model_speed(Bench& bench) {
  Table& table = bench.table;
  const std::string scene = bench.speed_scene, frame = bench.workshop.path("frame.pgm");
  const Run few = stream(bench, scene, "model", 10), many = stream(bench, scene, "model", 100);
  table.add(fmt::format("Model on {} threads, Mpixel/s", std::thread::hardware_concurrency()),
            many.mpixel_per_s, 1);
  table.add("Model, MB for 100 frames", many.cost.megabytes, 0, under(300));
  table.add("Model, MB for 100 frames over that for 10", many.cost.megabytes / few.cost.megabytes,
            2, under(1.05));
  table.add(
      "Model, time for a pixel over that at 640x360",
      stream(bench, scene, "model", 400, {"--size", "640x360"}).mpixel_per_s / many.mpixel_per_s,
      2);

  stream(bench, scene, "model", 5, {"--dump", "capture=" + frame});
  const double yardstick = libraw_mpixel_per_s(tb::read_bayer(frame, {}).image);
  table.add("LibRaw's AHD on one raw frame, Mpixel/s", yardstick, 1);
  table.add("Model on that frame, Mpixel/s",
            stream(bench, frame, "model", 100, {"--bayer", "grbg", "--black", "2688"}).mpixel_per_s,
            1, at_least(yardstick));
}

void measure_rtl_speed(Bench& bench) {
  Table& table = bench.table;
  const std::string scene = bench.speed_scene;
  const Run rtl = stream(bench, scene, "rtl", 10);
  table.add("RTL on one thread, Mpixel/s", rtl.mpixel_per_s, 2);
  table.add("Model's rate over the RTL's",
            stream(bench, scene, "model", 100).mpixel_per_s / rtl.mpixel_per_s, 0, at_least(30));
  table.add("RTL, MB", rtl.cost.megabytes, 0, under(300));
  table.add("RTL and model compared, MB", stream(bench, scene, "both", 3).cost.megabytes, 0,
            under(300));
  // The difference leaves out the boot and the files.
  table.add("RTL, instructions an output pixel",
            (instructions(bench, 2) - instructions(bench, 1)) / kPixels, 0, under(11750));
}

}  // namespace ifp::benchmark
