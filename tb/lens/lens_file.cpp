#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "tb/config/image_yaml.h"
#include "tb/config/text_file.h"
#include "tb/lens/lens.h"

namespace ifp::lens {
namespace {

using cli::YamlEntry;

// A list, a list of rows, or a matrix with its `data`.
void add_numbers(const YamlEntry& entry, std::vector<double>& numbers, int depth = 0) {
  double number = 0;
  if (entry.value().IsMap() && depth == 0) {
    add_numbers(entry.at("data"), numbers, 1);
  } else if (entry.value().IsSequence() && depth < 2) {
    for (const YamlEntry& item : entry.items()) add_numbers(item, numbers, depth + 1);
  } else if (YAML::convert<double>::decode(entry.value(), number) && std::abs(number) < 1e9) {
    numbers.push_back(number);
  } else {
    entry.fail(entry.name() + " holds something other than numbers", "give a list of them");
  }
}

std::vector<double> numbers_of(const YamlEntry& entry) {
  std::vector<double> numbers;
  add_numbers(entry, numbers);
  return numbers;
}

bool is_fisheye(const YamlEntry& lens) {
  if (const std::optional<YamlEntry> model = lens.find("distortion_model"))
    return model->choice({"plumb_bob", "rational_polynomial", "fisheye", "equidistant"}) >= 2;
  const std::optional<YamlEntry> flag = lens.find("fisheye_model");
  return flag && flag->integer(0, 1) != 0;
}

void read_matrix(const YamlEntry& entry, Calibration& lens) {
  const std::vector<double> matrix = numbers_of(entry);
  if (matrix.size() != 9 || matrix[0] < 1 || matrix[4] < 1 || matrix[3] != 0 || matrix[6] != 0 ||
      matrix[7] != 0 || matrix[8] != 1)
    entry.fail("this is not a camera matrix", "give [fx, 0, cx, 0, fy, cy, 0, 0, 1], in pixels");
  lens.focal = {matrix[0], matrix[4]};
  lens.centre = {matrix[2], matrix[5]};
  lens.skew = matrix[1];
}

void read_distortion(const YamlEntry& entry, Calibration& lens) {
  std::vector<double> terms = numbers_of(entry);
  const size_t count = terms.size(), most = lens.fisheye ? 4 : lens.distortion.size();
  while (terms.size() > most && terms.back() == 0) terms.pop_back();
  if (terms.size() > most ||
      (count != 4 && count != 5 && count != 8 && count != 12 && count != 14)) {
    entry.fail(
        fmt::format("there are {} distortion coefficients", count),
        lens.fisheye ? "give a fisheye's four" : "give 4, 5, 8 or 12, with no tilt of the sensor");
  }
  std::ranges::copy(terms, lens.distortion.begin());
}

}  // namespace

Calibration read_calibration(const std::filesystem::path& path) {
  std::string text = cli::read_text(path);
  // OpenCV's first line is not YAML.
  if (text.starts_with("%YAML:")) text[0] = '#';
  const cli::YamlFile file(path, text);
  if (file.documents().empty() || !file.documents()[0].IsMap())
    throw tb::InputError(path, "describes no lens",
                         "give the YAML that OpenCV's or ROS's calibration writes");

  const YamlEntry document(file, file.documents()[0], file.documents()[0], "a lens");
  Calibration lens = {.width = static_cast<int>(document.at("image_width").integer(16, 16384)),
                      .height = static_cast<int>(document.at("image_height").integer(16, 16384)),
                      .fisheye = is_fisheye(document)};
  read_matrix(document.at("camera_matrix"), lens);
  const YamlEntry coefficients = document.at("distortion_coefficients");
  if (numbers_of(coefficients).size() == 4 && !document.find("distortion_model") &&
      !document.find("fisheye_model")) {
    coefficients.fail("four coefficients could be of either model",
                      "add 'distortion_model: fisheye' or 'distortion_model: plumb_bob'");
  }
  read_distortion(coefficients, lens);
  return lens;
}

}  // namespace ifp::lens
