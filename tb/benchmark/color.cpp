// A ColorChecker under each light: for the simulated sensor, and for real cameras' sensitivities.

#include <algorithm>

#include "tb/benchmark/bench.h"
#include "tb/benchmark/spectra.h"
#include "tb/quality/light.h"

namespace ifp::benchmark {
namespace {

using quality::Rgb;
using Colors = std::vector<Rgb>;

constexpr int kPitch = 80, kBorder = 8, kLeft = 80, kTop = 80, kWidth = 640, kHeight = 480;
constexpr int kFirstGrey = 18, kWall = 21, kPatches = 24;

// With black between the patches, on a wall of the chart's middle grey.
tb::Scene draw_chart(const Colors& colors) {
  return make_image(tb::Scene(kWidth, kHeight, 0), 0, [&](int x, int y) {
    const int u = x - kLeft, v = y - kTop;
    const bool inside = u >= 0 && v >= 0 && u < 6 * kPitch && v < 4 * kPitch;
    const bool between =
        inside && std::min((u + kBorder) % kPitch, (v + kBorder) % kPitch) < 2 * kBorder;
    const Rgb& color = colors[!inside   ? kWall
                              : between ? kPatches - 1
                                        : v / kPitch * 6 + u / kPitch];
    const auto light = [&](int c) -> float {
      return std::max(color[c], 0.0) * (between ? 0.7 : 1);
    };
    return std::array{light(0), light(1), light(2)};
  });
}

Colors read_patches(const ColorImage& picture) {
  constexpr int kSide = kPitch / 2;
  Colors colors(kPatches);
  for (int n = 0; n < kPatches; ++n) {
    for (int k = 0; k < kSide * kSide; ++k) {
      const ColorPixel& pixel = picture(kLeft + n % 6 * kPitch + kSide / 2 + k % kSide,
                                        kTop + n / 6 * kPitch + kSide / 2 + k / kSide);
      for (int c = 0; c < 3; ++c)
        colors[n][c] += quality::srgb_to_linear(pixel[c] / 255.0) / (kSide * kSide);
    }
  }
  return colors;
}

struct Errors {
  double all = 0;
  double greys = 0;
};

// Exposure is the camera's choice, so one gain brings the middle greys to the reference's.
Errors errors_of(const ColorImage& picture, const Colors& reference) {
  const Colors seen = read_patches(picture);
  double gain = 1;
  for (int n = kFirstGrey + 1; n < kFirstGrey + 5; ++n)
    gain *= std::pow(quality::luminance(reference[n]) / quality::luminance(seen[n]), 0.25);
  Errors errors;
  for (int n = 0; n < kPatches; ++n) {
    const double error = quality::ciede2000(
        quality::lab_of({gain * seen[n][0], gain * seen[n][1], gain * seen[n][2]}),
        quality::lab_of(reference[n]));
    errors.all += error / kPatches;
    if (n >= kFirstGrey) errors.greys += error / (kPatches - kFirstGrey);
  }
  return errors;
}

class ColorTrial {
 public:
  explicit ColorTrial(Bench& bench)
      : bench_(bench),
        observer_(file("cie1931_2deg")),
        lights_(file("cie_illuminants")),
        chart_(file("colorchecker24_reflectance")),
        daylight_(std::ranges::find(lights_.names, "D65") - lights_.names.begin()),
        reference_(as_seen(daylight_)) {}

  void with_the_simulated_sensor() {
    for (int light = 0; light < std::ssize(lights_.names); ++light) {
      const std::string name = "ColorChecker under " + lights_.names[light];
      const ColorImage picture = bench_.workshop.photograph(draw_chart(as_seen(light)), {}).picture;
      const Errors errors = errors_of(picture, reference_);
      bench_.table.add(name + ", mean CIEDE2000", errors.all, 2, under(3));
      bench_.table.add(name + ", greys", errors.greys, 2, under(2));
      bench_.sheet.add(picture, name);
    }
  }

  void with_a_calibrated(const std::string& camera) {
    const Spectra sensitivities(file("camera_" + camera));
    const std::string tuning = bench_.workshop.path(camera + ".yaml");
    Arguments calibrate = {"calibrate", "-o", tuning, "--black", "168"}, frames;
    std::mt19937 random(1);
    for (int light = 0; light < std::ssize(lights_.names); ++light) {
      const tb::Scene chart = draw_chart(responses(sensitivities, chart_, lights_, light));
      const quality::Light codes = make_image(chart, 12, [&](int x, int y) {
        return 2700.0 * chart(x, y)[channel_of(chart.site(x, y))];
      });
      BayerImage frame =
          quality::sense(codes, {.first_ratio_shift = 0, .second_ratio_shift = 0}, random);
      frame.bits = 12;
      for (int32_t& code : frame.pixels) code = std::min(code, 4095);
      frames.push_back(bench_.workshop.save(camera + "_" + lights_.names[light] + ".pgm", frame));
      if (lights_.names[light] == "D50" || lights_.names[light] == "F11") continue;  // held out
      calibrate.insert(calibrate.end(),
                       {"--chart", frames.back() + (light == daylight_ ? ":6500" : "")});
    }
    bench_.workshop.ifp(calibrate);

    Errors worst;
    for (const std::string& frame : frames) {
      const ColorImage picture =
          bench_.workshop.run({frame, "--black", "168", "--config", tuning}).picture;
      const Errors errors = errors_of(picture, reference_);
      worst = {std::max(worst.all, errors.all), std::max(worst.greys, errors.greys)};
      if (&frame == &frames[0]) bench_.sheet.add(picture, std::filesystem::path(frame).stem());
    }
    const std::string name = fmt::format("{} fitted to 3 lights, worst of 5", camera);
    bench_.table.add(name + ", mean CIEDE2000", worst.all, 2, under(3));
    bench_.table.add(name + ", greys", worst.greys, 2, under(2));
  }

 private:
  std::filesystem::path file(const std::string& name) const {
    return bench_.data / "colour" / (name + ".csv");
  }

  Colors as_seen(int light) const {
    Colors colors = responses(observer_, chart_, lights_, light);
    for (Rgb& color : colors) color = quality::rgb_of_xyz(color);
    return colors;
  }

  Bench& bench_;
  Spectra observer_, lights_, chart_;
  int daylight_;
  Colors reference_;
};

}  // namespace

void measure_color(Bench& bench) {
  if (bench.files_in("colour").empty()) return;
  ColorTrial trial(bench);
  trial.with_the_simulated_sensor();
  for (const char* camera : {"nikon_d5100", "sony_ilce7m3"}) trial.with_a_calibrated(camera);
}

}  // namespace ifp::benchmark
