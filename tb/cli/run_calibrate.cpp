// `ifp calibrate`: from a camera's raw frames to a --config file.

#include <fmt/format.h>

#include <cmath>

#include "regs/variable_names.h"
#include "tb/calibration/lens_fit.h"
#include "tb/cli/calibration_frames.h"
#include "tb/cli/commands.h"
#include "tb/cli/console.h"
#include "tb/io/input_file.h"
#include "tb/io/output_file.h"

namespace ifp::cli {
namespace {

using namespace calibration;

constexpr double kMiredSpread = 50;  // between a light's name and what the chip would report

class Calibration {
 public:
  explicit Calibration(const Options& options)
      : options_(options), frames_(read_calibration_frames(options)) {
    defaults_.reset();
    // One matrix, as `ifp run` gives another camera's frames.
    defaults_.set(var::kIfpColorMatrixKelvins, defaults_.get(var::kIfpColorMatrixKelvins, 2), 1);
    fitted_.reset();
  }

  void run() {
    finish_black();
    finish_noise();
    if (!frames_.flats.empty()) finish_lens();
    if (!frames_.shots.empty()) finish_color();
  }

  std::string table = fmt::format("{:<62}{:>8}{:>8}\n", "Error", "Before", "After");
  std::string yaml = "# From `ifp calibrate`, for `--config` or an image's settings.\n";

 private:
  void row(std::string_view what, double before, double after) {
    table += fmt::format("{:<62}{:>8.2f}{:>8.2f}\n", what, before, after);
  }

  template <typename T, int Count>
  void write(Variable<T, Count> variable) {
    std::array<int, Count> values;
    for (int n = 0; n < Count; ++n) values[n] = fitted_.get(variable, n);
    const auto* description =
        std::ranges::find(var::kDescriptions, variable.address, &var::Description::address);
    const std::string list = fmt::to_string(fmt::join(values, ", "));
    yaml += fmt::format("{}: {}\n", description->name, Count == 1 ? list : "[" + list + "]");
  }

  void finish_black() {
    // Otherwise each frame keeps the level that it states, or is guessed to have.
    if (frames_.blacks.empty() && !options_.description.black) return;
    fitted_.set(var::kIfpBlackLevel, std::min(std::lround(frames_.black), 2047L));
    write(var::kIfpBlackLevel);
    if (fitted_.get(var::kIfpBlackLevel) == 0) {
      // With no pedestal, 0 is black and not the mark of a defect.
      fitted_.set(var::kIfpDefectControl, var::kIfpDefectControlDetected);
      write(var::kIfpDefectControl);
    }
    if (frames_.blacks.empty()) return;
    row("Black level, in 12-bit codes",
        std::abs(defaults_.get(var::kIfpBlackLevel) - frames_.black),
        std::abs(fitted_.get(var::kIfpBlackLevel) - frames_.black));
  }

  void finish_noise() {
    if (frames_.readings.empty())
      return notice("these frames show no noise, so it is not calibrated");
    const double gain = options_.capture_gain;
    const firmware::SensorNoise noise = fit_noise(frames_.readings, gain);
    fitted_.set(var::kIfpSensorNoise, noise.codes_per_electron, 0);
    fitted_.set(var::kIfpSensorNoise, noise.read_noise, 1);
    write(var::kIfpSensorNoise);
    row("Expected noise, mean, %", 100 * noise_error(frames_.readings, gain, {}),
        100 * noise_error(frames_.readings, gain, noise));
  }

  void finish_lens() {
    const firmware::Lens lens = fit_lens(frames_.flats);
    for (int n = 0; n < 4; ++n) fitted_.set(var::kIfpLensFalloff, lens.falloff[n], n);
    for (int n = 0; n < std::ssize(lens.shape); ++n)
      fitted_.set(var::kIfpLensShape, lens.shape[n], n);
    write(var::kCamPgaPgaControl);
    write(var::kIfpLensFalloff);
    write(var::kIfpLensShape);
    const double left = shading_error(frames_.flats, lens);
    row("Shading, worst, %", 100 * shading_error(frames_.flats, {}), 100 * left);
    if (left > 0.05)
      notice("over 5% of shading is left; was the flat field even, and out of focus?");
  }

  void finish_color() {
    if (std::ranges::none_of(frames_.shots,
                             [](const ChartShot& shot) { return shot.kelvin.has_value(); }))
      notice(
          "taking the bluest light to be 6500 K; if it was a lamp, name it with --chart "
          "FILE:KELVIN, or "
          "daylight will come out blue");
    fit_color(frames_.shots, fitted_);
    write(var::kIfpAwbDaylightGains);
    write(var::kIfpColorMatrix);
    if (fitted_.get(var::kIfpColorMatrixKelvins, 1) != 0) write(var::kIfpColorMatrixMiddle);
    if (fitted_.get(var::kIfpColorMatrixKelvins, 0) != 0) write(var::kIfpColorMatrixWarm);
    write(var::kIfpColorMatrixKelvins);
    for (size_t n = 0; n < frames_.shots.size(); ++n) {
      const ColorError before = color_error(frames_.shots[n], defaults_),
                       after = color_error(frames_.shots[n], fitted_);
      const std::optional<int> named = frames_.shots[n].kelvin;
      if (named && std::abs(1e6 / *named - 1e6 / after.kelvin) > kMiredSpread) {
        notice(fmt::format("{}: beside the other charts, its light looks like {} K",
                           options_.charts[n], after.kelvin));
      }
      const auto [red, blue] = frames_.shots[n].gains();
      table += fmt::format(
          "{}: gains {:.2f} and {:.2f}, {} K, {} patches clipped\n",
          tb::plain_line(std::filesystem::path(frames_.shot_files[n]).filename().string()), red,
          blue, after.kelvin, std::ranges::count(frames_.shots[n].clipped, true));
      row("  CIEDE2000, mean", before.mean, after.mean);
      row("  CIEDE2000, worst", before.worst, after.worst);
    }
  }

  const Options& options_;
  CalibrationFrames frames_;
  firmware::VariableRam default_ram_{}, fitted_ram_{};
  firmware::Variables defaults_{default_ram_}, fitted_{fitted_ram_};
};

}  // namespace

ExitStatus run_calibrate(const Options& options) {
  if (options.darks.empty() && options.flats.empty() && options.charts.empty())
    throw tb::InputError("there is nothing to calibrate from; give --dark, --flat or --chart");
  if (options.corners.size() > std::min<size_t>(options.charts.size(), 1) &&
      options.corners.size() != options.charts.size())
    throw tb::InputError("--corners", "their number does not suit the charts",
                         "give it once for all of them, or once for each");
  const std::string extension = tb::extension_of(options.output);
  if (extension != ".yaml" && extension != ".yml")
    throw tb::InputError(options.output, "settings cannot be written in this format",
                         "end the name in .yaml");
  tb::OutputFile file(options.output);
  Calibration calibration(options);
  calibration.run();
  file.write(calibration.yaml);
  file.commit();
  fmt::print("{}", calibration.table);
  return kSuccess;
}

}  // namespace ifp::cli
