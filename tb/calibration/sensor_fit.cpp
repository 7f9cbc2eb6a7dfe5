#include "tb/calibration/sensor_fit.h"

#include <algorithm>
#include <cmath>

#include "tb/calibration/least_squares.h"

namespace ifp::calibration {
namespace {

// In codes above black.
constexpr double kNearBlack = 64;

double predicted_deviation(const Reading& reading, double gain, double shot, double read) {
  return std::sqrt(shot * gain * std::max(reading.signal, 0.0) + std::pow(read * gain, 2));
}

}  // namespace

double black_level(const Capture& dark) {
  std::vector<double> levels;
  for (const Area& area : dark.tiles(16)) {
    for (const Reading& reading : dark.read(area)) levels.push_back(reading.signal + dark.black);
  }
  std::ranges::sort(levels);
  const size_t count = levels.size();
  if (levels[count / 2] > dark.white / 2 ||
      levels[count * 9 / 10] - levels[count / 10] > kNearBlack / 2)
    throw BadCapture("this frame is not evenly dark", "take it with the lens capped");
  return levels[count / 2];
}

std::vector<Reading> noise_readings(const Capture& capture, const std::vector<Area>& areas) {
  std::vector<Reading> readings;
  for (const Area& area : areas) {
    for (const Reading& reading : capture.read(area)) {
      const bool cut_at_zero = reading.signal + capture.black < 2 * std::sqrt(reading.variance);
      if (!reading.clipped && !cut_at_zero && reading.variance > 0) readings.push_back(reading);
    }
  }
  return readings;
}

firmware::SensorNoise fit_noise(const std::vector<Reading>& readings, double gain) {
  const auto extremes = std::ranges::minmax(readings, {}, &Reading::signal);
  const firmware::SensorNoise usual;
  const Vector start = {std::log(usual.codes_per_electron / 256.0),
                        std::log(usual.read_noise / 256.0)};
  const auto noise_of = [&](const Vector& logs) {
    return std::pair(std::exp(extremes.max.signal > kNearBlack ? logs[0] : start[0]),
                     std::exp(extremes.min.signal < kNearBlack ? logs[1] : start[1]));
  };
  const auto [shot, read] = noise_of(minimise(
      [&](const Vector& logs) {
        const auto [shot, read] = noise_of(logs);
        // The first two keep the problem well posed, and are too weak to move it.
        Vector errors = {1e-3 * (logs[0] - start[0]), 1e-3 * (logs[1] - start[1])};
        for (const Reading& reading : readings) {
          errors.push_back(std::log(predicted_deviation(reading, gain, shot, read) /
                                    std::sqrt(reading.variance)));
        }
        return errors;
      },
      start));
  const auto fixed = [](double value) -> uint16_t {
    return std::lround(std::clamp(256 * value, 1.0, 65535.0));
  };
  return {fixed(shot), fixed(read)};
}

double noise_error(const std::vector<Reading>& readings, double gain, firmware::SensorNoise noise) {
  double sum = 0;
  for (const Reading& reading : readings) {
    const double predicted = predicted_deviation(reading, gain, noise.codes_per_electron / 256.0,
                                                 noise.read_noise / 256.0);
    sum += std::abs(predicted / std::sqrt(reading.variance) - 1);
  }
  return sum / readings.size();
}

}  // namespace ifp::calibration
