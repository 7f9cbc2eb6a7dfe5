// Shading that is left once `ifp calibrate` has seen a flat field through a poor lens.

#include "tb/benchmark/bench.h"
#include "tb/io/bayer_file.h"
#include "tb/quality/light.h"

namespace ifp::benchmark {
namespace {

// The fourth power of the cosine, about an axis that is off centre, and worst in red.
BayerImage flat_field(double light, std::mt19937& random) {
  constexpr std::array kSpread = {0.70, 0.55, 0.57, 0.48};
  const quality::Light shape(1280, 720, 12);
  BayerImage frame = quality::sense(make_image(shape, 12,
                                               [&](int x, int y) {
                                                 const Site site = shape.site(x, y);
                                                 const double r =
                                                     std::hypot(x - 690, y - 335) / 734;
                                                 return light * (is_green(site) ? 1 : 0.6) /
                                                        std::pow(1 + kSpread[site] * r * r, 2);
                                               }),
                                    {.first_ratio_shift = 0, .second_ratio_shift = 0}, random);
  frame.bits = 12;
  return frame;
}

// The furthest that any site of a 40x40 block lies from that site's mean.
double unevenness(const BayerImage& frame) {
  constexpr int kBlock = 40;
  Image<std::array<double, 4>> sums(frame.width / kBlock, frame.height / kBlock, 0);
  std::array<double, 4> means{};
  for (int y = 0; y < frame.height; ++y) {
    for (int x = 0; x < frame.width; ++x) {
      sums(x / kBlock, y / kBlock)[frame.site(x, y)] += frame(x, y);
      means[frame.site(x, y)] += 1.0 * frame(x, y) / sums.pixels.size();
    }
  }
  double worst = 0;
  for (const auto& block : sums.pixels) {
    for (int site = 0; site < 4; ++site)
      worst = std::max(worst, std::abs(block[site] / means[site] - 1));
  }
  return worst;
}

}  // namespace

void measure_shading(Bench& bench) {
  const Workshop& workshop = bench.workshop;
  std::mt19937 random(1);
  const std::string tuning = workshop.path("lens.yaml"), dump = workshop.path("shading.pgm");
  workshop.ifp({"calibrate", "-o", tuning, "--dark",
                workshop.save("dark.pgm", flat_field(0, random)), "--flat",
                workshop.save("flat.pgm", flat_field(3000, random))});

  const std::string wall = workshop.save("wall.pgm", flat_field(2000, random));
  for (const bool calibrated : {false, true}) {
    Arguments arguments = {wall, "--black", "168", "--dump", "shading=" + dump};
    if (calibrated) arguments.insert(arguments.end(), {"--config", tuning});
    const std::string name = calibrated ? "Shading after calibration" : "Shading of the lens";
    bench.sheet.add(workshop.run(arguments).picture, name);
    bench.table.add(name + ", %", 100 * unevenness(tb::read_bayer(dump, {}).image), 2,
                    calibrated ? under(2) : Target{});
  }
}

}  // namespace ifp::benchmark
