// Tone mapping: its index, its halos and its steadiness.

#include <algorithm>
#include <cmath>

#include "tb/benchmark/bench.h"
#include "tb/io/scene_file.h"
#include "tb/quality/color.h"
#include "tb/quality/tmqi.h"

namespace ifp::benchmark {
namespace {

void measure_scenes(Bench& bench) {
  const std::vector<std::filesystem::path> files = bench.files_in("hdr");
  if (files.empty()) return;
  double mean = 0, yardstick = 0, flicker = 0;
  for (const std::filesystem::path& file : files) {
    const tb::Scene scene = tb::read_scene(file);
    const Arguments arguments = {file, "--size", fmt::format("{}x{}", scene.width, scene.height)};
    const auto with = [&](Arguments more) {
      more.insert(more.end(), arguments.begin(), arguments.end());
      return bench.workshop.run(more);
    };
    const ColorImage picture = with({"--noise", "off"}).picture, plain = quality::reinhard(scene);
    const auto [index, structure, naturalness] = quality::tmqi(scene, picture);
    const double plain_index = quality::tmqi(scene, plain).index;
    const std::string name = file.stem();
    std::filesystem::rename(bench.workshop.path("out.png"), bench.workshop.path(name + ".png"));
    bench.table.add(fmt::format("TMQI of {} (S {:.2f}, N {:.2f})", name, structure, naturalness),
                    index, 3, at_least(0.90));
    bench.sheet.add(picture, fmt::format("{:.3f} {}", index, name));
    bench.sheet.add(plain, fmt::format("{:.3f} Reinhard's curve", plain_index));
    mean += index / files.size();
    yardstick += plain_index / files.size();

    const std::vector<double> lumas = with({"--frames", "24"}).settled_lumas;
    if (lumas.size() < 2) throw std::runtime_error(name + ": the loops did not settle");
    for (size_t n = 1; n < lumas.size(); ++n)
      flicker = std::max(flicker, std::abs(lumas[n] - lumas[n - 1]));
  }
  bench.table.add("TMQI with noise off, mean", mean, 3, at_least(0.94));
  bench.table.add("TMQI of Reinhard's global curve, mean", yardstick, 3);
  bench.table.add("Luma change between settled frames, worst, 8-bit codes", flicker, 2, under(0.5));
}

// Along the middle row, against the level far from the edge on the same side. The pixel that
// touches the edge is left out, as a mosaic cannot place it.
double halo(const ColorImage& picture, int edge, int reach) {
  const auto luma = [&](int x) {
    const auto [red, green, blue] = picture(x, picture.height / 2);
    return quality::luminance({1.0 * red, 1.0 * green, 1.0 * blue});
  };
  double worst = 0;
  for (int away = 1; away < reach; ++away) {
    worst = std::max({worst, std::abs(luma(edge + away) - luma(edge + reach)),
                      std::abs(luma(edge - 1 - away) - luma(edge - 1 - reach))});
  }
  return worst / 255;
}

void measure_halos(Bench& bench) {
  const auto measure = [&](const char* name, int edge, int reach, auto is_bright) {
    const tb::Scene scene = make_image(tb::Scene(1280, 720, 0), 0, [&](int x, int y) {
      const float light = is_bright(x, y) ? 10 : 0.01F;
      return std::array{light, light, light};
    });
    const ColorImage picture = bench.workshop.photograph(scene, {"--noise", "off"}).picture;
    bench.table.add(fmt::format("Halo beside a 1000:1 {}, % of the range", name),
                    100 * halo(picture, edge, reach), 2, under(2));
    bench.sheet.add(picture, fmt::format("1000:1 {}", name));
  };
  measure("edge", 640, 500, [](int x, int) { return x >= 640; });
  measure("window", 455, 180,
          [](int x, int y) { return std::abs(x - 640) <= 185 && std::abs(y - 360) < 150; });
}

}  // namespace

void measure_tone(Bench& bench) {
  measure_scenes(bench);
  measure_halos(bench);
}

}  // namespace ifp::benchmark
