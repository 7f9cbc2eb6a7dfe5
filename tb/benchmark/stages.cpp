// Demosaic, noise and defects: each stage's model alone.

#include "model/pipeline/demosaic.h"
#include "tb/benchmark/bench.h"
#include "tb/io/photo.h"
#include "tb/io/scene_file.h"
#include "tb/quality/defect_trial.h"
#include "tb/quality/fidelity.h"
#include "tb/quality/noise_trial.h"

namespace ifp::benchmark {
namespace {

using namespace quality;
using Files = std::vector<std::filesystem::path>;

void measure_demosaic(Table& table, const Files& files) {
  double mean = 0;
  for (const std::filesystem::path& file : files) {
    const tb::Photo photo = tb::read_photo(file);
    const ColorImage truth = make_image(photo, 12, [&](int x, int y) {
      const auto code = [&](int c) {
        return std::lround(4095.0 * photo(x, y)[c] / photo.max_value());
      };
      return color_pixel(code(0), code(1), code(2));
    });
    mean += psnr(truth, model::demosaic(mosaic(truth), {})) / files.size();
  }
  table.add(fmt::format("Demosaic on {} Kodak photographs, dB", files.size()), mean, 2,
            at_least(39.5));
}

void measure_noise(Table& table, std::mt19937& random) {
  constexpr int kGain = 16;
  table.add("Noise stage at gain 16, flat areas, dB gained",
            std::min(flat_area_db(50, kGain, random), flat_area_db(400, kGain, random)), 1,
            at_least(6));
  for (const double contrast : {4.0, 1.5, 1.25}) {
    const double kept = std::min(kept_sharpness(contrast, true, kGain, random),
                                 kept_sharpness(contrast, false, kGain, random));
    table.add(fmt::format("Noise stage at gain 16, {}:1 edge, % of MTF50 kept", contrast),
              100 * kept, 0, contrast == 4 ? at_least(90) : Target{});
  }
}

void measure_defects(Table& table, const Files& files, std::mt19937& random) {
  std::array<Tally, 3> tallies;
  double loss = 0;
  for (const std::filesystem::path& file : files) {
    const Light light = light_of(tb::read_scene(file), 3500);
    for (const Flaw flaw : {kHot, kDead, kMarked})
      spoil_and_mend(light, flaw, random, tallies[flaw]);
    loss += defect_loss_db(light, random) / files.size();
  }
  for (const auto& [flaw, name] : {std::pair{kMarked, "marked"}, {kHot, "hot"}, {kDead, "dead"}}) {
    table.add(fmt::format("Defect stage on Kodak, % of {} pixels mended", name),
              100 * tallies[flaw].share(), 1, at_least(99));
  }
  table.add("Defect stage on Kodak, dB lost when clean", loss, 3, under(0.1));
}

}  // namespace

void measure_stages(Bench& bench) {
  std::mt19937 random(1);
  const Files photographs = bench.files_in("kodak");
  if (!photographs.empty()) measure_demosaic(bench.table, photographs);
  measure_noise(bench.table, random);
  if (!photographs.empty()) measure_defects(bench.table, photographs, random);
}

}  // namespace ifp::benchmark
