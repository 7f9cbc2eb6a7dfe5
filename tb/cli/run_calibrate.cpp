// `ifp calibrate`: from a camera's raw frames to a --config file.

#include <fmt/format.h>

#include <cmath>
#include <numeric>

#include "regs/variable_names.h"
#include "tb/calibration/chart_finder.h"
#include "tb/calibration/color_fit.h"
#include "tb/calibration/lens_fit.h"
#include "tb/calibration/sensor_fit.h"
#include "tb/cli/bayer_guess.h"
#include "tb/cli/commands.h"
#include "tb/cli/console.h"
#include "tb/config/text.h"
#include "tb/io/input_file.h"
#include "tb/io/output_file.h"

namespace ifp::cli {
namespace {

using namespace calibration;

constexpr double kBlackSpread = 8;   // 12-bit codes, between dark frames
constexpr double kMiredSpread = 50;  // between a light's name and what the chip would report

// Runs `work`, and blames the file for what it finds wrong.
template <typename Work>
auto with_file(const std::string& file, Work work) {
  try {
    return work();
  } catch (const BadCapture& error) {
    throw tb::InputError(file, error.what(), error.cure);
  }
}

std::array<Point, 4> parse_corners(const std::string& text) {
  std::vector<double> numbers;
  for (const std::string_view word : split(text, ','))
    numbers.push_back(parse_integer(word).value_or(-1));
  if (numbers.size() != 8 || std::ranges::min(numbers) < 0)
    throw tb::InputError("--corners " + text, "these are not four points",
                         "give x,y of the centres of patches 1, 6, 19 and 24, in whole pixels");
  return {{{numbers[0], numbers[1]},
           {numbers[2], numbers[3]},
           {numbers[4], numbers[5]},
           {numbers[6], numbers[7]}}};
}

std::pair<std::string, std::optional<int>> parse_chart(const std::string& argument) {
  const size_t colon = argument.rfind(':');
  if (colon == std::string::npos || tb::is_bayer_file(argument)) return {argument, std::nullopt};
  const std::optional<int64_t> kelvin = parse_integer(argument.substr(colon + 1));
  if (!kelvin || *kelvin < 2000 || *kelvin > 15000)
    throw tb::InputError("--chart " + argument, "this is not a colour temperature",
                         "give 2000 to 15000, like chart.dng:2856");
  return {argument.substr(0, colon), *kelvin};
}

class Calibration {
 public:
  explicit Calibration(const Options& options) : options_(options) {
    defaults_.reset();
    // One matrix, as `ifp run` gives another camera's frames.
    defaults_.set(var::kIfpColorMatrixKelvins, defaults_.get(var::kIfpColorMatrixKelvins, 2), 1);
    fitted_.reset();
  }

  void run() {
    for (const std::string& file : options_.darks) add_dark(file);
    for (const std::string& file : options_.flats) add_flat(file);
    for (size_t n = 0; n < options_.charts.size(); ++n) add_chart(n);
    finish_black();
    finish_noise();
    if (!flats_.empty()) finish_lens();
    if (!shots_.empty()) finish_color();
  }

  std::string table = fmt::format("{:<62}{:>8}{:>8}\n", "Error", "Before", "After");
  std::string yaml = "# From `ifp calibrate`, for `--config` or an image's settings.\n";

 private:
  Capture load(const std::string& file, bool is_dark = false) {
    tb::BayerFrame frame = tb::read_bayer(file, options_.description);
    if (!frame.notice.empty()) notice(file + ": " + frame.notice);
    if (frame.order_assumed && !is_dark)
      notice(file + ": taking the Bayer order to be RGGB; --bayer sets another");
    if (std::min(frame.image.width, frame.image.height) < 32)
      throw tb::InputError(file, "this frame is too small", "give one of at least 32x32");
    const double scale = 4096.0 / (1 << frame.image.bits);
    if (!is_dark && blacks_.empty() && !frame.black) {
      // An even field has no shadows to guess from.
      if (!options_.flats.empty())
        throw tb::InputError(file, "the black level is not known", "give --dark or --black");
      frame.black = guess_black_level(frame.image);
      notice(fmt::format("{}: taking the black level to be {}; --dark or --black sets another",
                         file, *frame.black));
    }
    if (blacks_.empty()) black_ = scale * frame.black.value_or(0);
    return {std::move(frame.image), black_, scale * frame.white};
  }

  void add_noise(const Capture& capture, const std::vector<Area>& areas) {
    const std::vector<Reading> more = noise_readings(capture, areas);
    readings_.insert(readings_.end(), more.begin(), more.end());
  }

  void add_dark(const std::string& file) {
    Capture dark = load(file, true);
    dark.black = with_file(file, [&] { return black_level(dark); });
    if (!blacks_.empty() && std::abs(dark.black - black_) > kBlackSpread) {
      throw tb::InputError(file,
                           fmt::format("its black level is {:.0f} in 12 bits, but {} has {:.0f}",
                                       dark.black, options_.darks[0], blacks_[0]),
                           "take all the frames with one camera and one setting");
    }
    if (dark.black > dark.white / 8)
      notice(file + ": this is bright for a dark frame; was the lens capped?");
    blacks_.push_back(dark.black);
    black_ = std::reduce(blacks_.begin(), blacks_.end()) / blacks_.size();
    add_noise(dark, dark.tiles(8));
  }

  void add_flat(const std::string& file) {
    Capture flat = load(file);
    if (!whole_flat_) whole_flat_ = flat;
    require_size_of_flat(file, flat);
    Options named = options_;
    named.input = file;
    const Size size = cropped_size(named, {flat.image.width, flat.image.height});
    flat.image = tb::centre_crop(flat.image, size.width, size.height);
    with_file(file, [&] { check_flat(flat); });
    add_noise(flat, flat.tiles(8));
    flats_.push_back(std::move(flat));
  }

  void require_size_of_flat(const std::string& file, const Capture& capture) const {
    if (!whole_flat_) return;
    const BayerImage &flat = whole_flat_->image, &image = capture.image;
    if (image.width != flat.width || image.height != flat.height || image.order != flat.order)
      throw tb::InputError(file, "its size or Bayer order is not that of " + options_.flats[0],
                           "take all the frames with one window");
  }

  void add_chart(size_t index) {
    const auto chart = parse_chart(options_.charts[index]);
    const std::string& file = chart.first;
    const Capture capture = load(file);
    require_size_of_flat(file, capture);
    with_file(file, [&] {
      const std::vector<std::string>& corners = options_.corners;
      const PatchAreas areas = corners.empty()
                                   ? find_chart(capture)
                                   : patch_areas(parse_corners(corners[index % corners.size()]));
      shots_.push_back(read_chart(capture, areas, whole_flat_ ? &*whole_flat_ : nullptr));
      add_noise(capture, areas);
      if (!corners.empty()) return;
      std::vector<long> found;
      for (const int patch : {0, 5, 18, 23})
        found.insert(found.end(),
                     {std::lround(areas[patch].centre.x), std::lround(areas[patch].centre.y)});
      notice(fmt::format("{}: found the chart at --corners {}", file, fmt::join(found, ",")));
    });
    shots_.back().kelvin = chart.second;
  }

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
    if (blacks_.empty() && !options_.description.black) return;
    fitted_.set(var::kIfpBlackLevel, std::min(std::lround(black_), 2047L));
    write(var::kIfpBlackLevel);
    if (fitted_.get(var::kIfpBlackLevel) == 0) {
      // With no pedestal, 0 is black and not the mark of a defect.
      fitted_.set(var::kIfpDefectControl, var::kIfpDefectControlDetected);
      write(var::kIfpDefectControl);
    }
    if (blacks_.empty()) return;
    row("Black level, in 12-bit codes", std::abs(defaults_.get(var::kIfpBlackLevel) - black_),
        std::abs(fitted_.get(var::kIfpBlackLevel) - black_));
  }

  void finish_noise() {
    if (readings_.empty()) return notice("these frames show no noise, so it is not calibrated");
    const double gain = options_.capture_gain;
    const firmware::SensorNoise noise = fit_noise(readings_, gain);
    fitted_.set(var::kIfpSensorNoise, noise.codes_per_electron, 0);
    fitted_.set(var::kIfpSensorNoise, noise.read_noise, 1);
    write(var::kIfpSensorNoise);
    row("Expected noise, mean, %", 100 * noise_error(readings_, gain, {}),
        100 * noise_error(readings_, gain, noise));
  }

  void finish_lens() {
    const firmware::Lens lens = fit_lens(flats_);
    for (int n = 0; n < 4; ++n) fitted_.set(var::kIfpLensFalloff, lens.falloff[n], n);
    for (int n = 0; n < std::ssize(lens.shape); ++n)
      fitted_.set(var::kIfpLensShape, lens.shape[n], n);
    write(var::kCamPgaPgaControl);
    write(var::kIfpLensFalloff);
    write(var::kIfpLensShape);
    const double left = shading_error(flats_, lens);
    row("Shading, worst, %", 100 * shading_error(flats_, {}), 100 * left);
    if (left > 0.05)
      notice("over 5% of shading is left; was the flat field even, and out of focus?");
  }

  void finish_color() {
    if (std::ranges::none_of(shots_, [](const ChartShot& shot) { return shot.kelvin.has_value(); }))
      notice(
          "taking the bluest light to be 6500 K; if it was a lamp, name it with --chart "
          "FILE:KELVIN, or "
          "daylight will come out blue");
    fit_color(shots_, fitted_);
    write(var::kIfpAwbDaylightGains);
    write(var::kIfpColorMatrix);
    if (fitted_.get(var::kIfpColorMatrixKelvins, 1) != 0) write(var::kIfpColorMatrixMiddle);
    if (fitted_.get(var::kIfpColorMatrixKelvins, 0) != 0) write(var::kIfpColorMatrixWarm);
    write(var::kIfpColorMatrixKelvins);
    for (size_t n = 0; n < shots_.size(); ++n) {
      const ColorError before = color_error(shots_[n], defaults_),
                       after = color_error(shots_[n], fitted_);
      const std::optional<int> named = shots_[n].kelvin;
      if (named && std::abs(1e6 / *named - 1e6 / after.kelvin) > kMiredSpread) {
        notice(fmt::format("{}: beside the other charts, its light looks like {} K",
                           options_.charts[n], after.kelvin));
      }
      const auto [red, blue] = shots_[n].gains();
      table += fmt::format(
          "{}: gains {:.2f} and {:.2f}, {} K, {} patches clipped\n",
          std::filesystem::path(parse_chart(options_.charts[n]).first).filename().string(), red,
          blue, after.kelvin, std::ranges::count(shots_[n].clipped, true));
      row("  CIEDE2000, mean", before.mean, after.mean);
      row("  CIEDE2000, worst", before.worst, after.worst);
    }
  }

  const Options& options_;
  firmware::VariableRam default_ram_{}, fitted_ram_{};
  firmware::Variables defaults_{default_ram_}, fitted_{fitted_ram_};
  std::vector<double> blacks_;  // of the dark frames
  double black_ = 0;
  std::vector<Reading> readings_;
  std::optional<Capture> whole_flat_;
  std::vector<Capture> flats_;  // cropped as the chip would play them
  std::vector<ChartShot> shots_;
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
