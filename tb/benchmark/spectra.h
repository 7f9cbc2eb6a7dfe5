// Tables of spectra: a heading, and then rows that start with a wavelength in nanometres.
#pragma once

#include <cmath>
#include <filesystem>
#include <fstream>
#include <map>
#include <sstream>
#include <vector>

#include "tb/quality/color.h"

namespace ifp::benchmark {

class Spectra {
 public:
  explicit Spectra(const std::filesystem::path& path) {
    std::ifstream file(path);
    std::string line, cell;
    if (!std::getline(file, line)) throw std::runtime_error(path.string() + " cannot be read");
    for (std::istringstream cells(line); std::getline(cells, cell, ',');) names.push_back(cell);
    names.erase(names.begin());
    while (std::getline(file, line)) {
      std::vector<double> row;
      for (std::istringstream cells(line); std::getline(cells, cell, ',');)
        row.push_back(std::stod(cell));
      rows_[static_cast<int>(row.at(0))].assign(row.begin() + 1, row.end());
    }
  }

  double at(int nanometres, int column) const {
    const auto above = rows_.lower_bound(nanometres);
    if (above == rows_.end()) return rows_.rbegin()->second.at(column);
    if (above == rows_.begin()) return above->second.at(column);
    const auto below = std::prev(above);
    return std::lerp(below->second.at(column), above->second.at(column),
                     1.0 * (nanometres - below->first) / (above->first - below->first));
  }

  std::vector<std::string> names;

 private:
  std::map<int, std::vector<double>> rows_;
};

// What three sensitivities make of each surface under a light; the second gives 1 for white.
inline std::vector<quality::Rgb> responses(const Spectra& sensitivities, const Spectra& surfaces,
                                           const Spectra& lights, int light) {
  std::vector<quality::Rgb> out(surfaces.names.size());
  double white = 0;
  for (int nm = 380; nm <= 780; nm += 5) white += lights.at(nm, light) * sensitivities.at(nm, 1);
  for (int nm = 380; nm <= 780; nm += 5) {
    for (int n = 0; n < std::ssize(out); ++n) {
      for (int c = 0; c < 3; ++c)
        out[n][c] += lights.at(nm, light) * surfaces.at(nm, n) * sensitivities.at(nm, c) / white;
    }
  }
  return out;
}

}  // namespace ifp::benchmark
