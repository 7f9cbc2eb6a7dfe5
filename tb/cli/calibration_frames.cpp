#include "tb/cli/calibration_frames.h"

#include <fmt/format.h>

#include <cmath>
#include <numeric>

#include "tb/calibration/chart_finder.h"
#include "tb/calibration/lens_fit.h"
#include "tb/cli/bayer_guess.h"
#include "tb/cli/console.h"
#include "tb/cli/input.h"
#include "tb/config/text.h"
#include "tb/io/input_file.h"

namespace ifp::cli {
namespace {

using namespace calibration;

constexpr double kBlackSpread = 8;  // 12-bit codes, between dark frames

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

class FrameReader {
 public:
  explicit FrameReader(const Options& options) : options_(options) {}

  CalibrationFrames read() && {
    for (const std::string& file : options_.darks) add_dark(file);
    for (const std::string& file : options_.flats) add_flat(file);
    for (size_t n = 0; n < options_.charts.size(); ++n) add_chart(n);
    return std::move(frames_);
  }

 private:
  Capture load(const std::string& file, bool is_dark = false) {
    tb::BayerFrame frame = tb::read_bayer(file, options_.description);
    if (!frame.notice.empty()) notice(file + ": " + frame.notice);
    if (frame.order_assumed && !is_dark)
      notice(file + ": taking the Bayer order to be RGGB; --bayer sets another");
    if (std::min(frame.image.width, frame.image.height) < 32)
      throw tb::InputError(file, "this frame is too small", "give one of at least 32x32");
    const double scale = 4096.0 / (1 << frame.image.bits);
    if (!is_dark && frames_.blacks.empty() && !frame.black) {
      // An even field has no shadows to guess from.
      if (!options_.flats.empty())
        throw tb::InputError(file, "the black level is not known", "give --dark or --black");
      frame.black = guess_black_level(frame.image);
      notice(fmt::format("{}: taking the black level to be {}; --dark or --black sets another",
                         file, *frame.black));
    }
    if (frames_.blacks.empty()) frames_.black = scale * frame.black.value_or(0);
    return {std::move(frame.image), frames_.black, scale * frame.white};
  }

  void add_noise(const Capture& capture, const std::vector<Area>& areas) {
    const std::vector<Reading> more = noise_readings(capture, areas);
    frames_.readings.insert(frames_.readings.end(), more.begin(), more.end());
  }

  void add_dark(const std::string& file) {
    Capture dark = load(file, true);
    dark.black = with_file(file, [&] { return black_level(dark); });
    if (!frames_.blacks.empty() && std::abs(dark.black - frames_.black) > kBlackSpread) {
      throw tb::InputError(file,
                           fmt::format("its black level is {:.0f} in 12 bits, but {} has {:.0f}",
                                       dark.black, options_.darks[0], frames_.blacks[0]),
                           "take all the frames with one camera and one setting");
    }
    if (dark.black > dark.white / 8)
      notice(file + ": this is bright for a dark frame; was the lens capped?");
    frames_.blacks.push_back(dark.black);
    frames_.black =
        std::reduce(frames_.blacks.begin(), frames_.blacks.end()) / frames_.blacks.size();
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
    frames_.flats.push_back(std::move(flat));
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
      frames_.shots.push_back(read_chart(capture, areas, whole_flat_ ? &*whole_flat_ : nullptr));
      add_noise(capture, areas);
      if (!corners.empty()) return;
      std::vector<long> found;
      for (const int patch : {0, 5, 18, 23})
        found.insert(found.end(),
                     {std::lround(areas[patch].centre.x), std::lround(areas[patch].centre.y)});
      notice(fmt::format("{}: found the chart at --corners {}", file, fmt::join(found, ",")));
    });
    frames_.shots.back().kelvin = chart.second;
    frames_.shot_files.push_back(file);
  }

  const Options& options_;
  CalibrationFrames frames_;
  std::optional<Capture> whole_flat_;
};

}  // namespace

CalibrationFrames read_calibration_frames(const Options& options) {
  return FrameReader(options).read();
}

}  // namespace ifp::cli
