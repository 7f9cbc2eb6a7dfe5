#include "tb/devices/composite_decoder.h"

#include <algorithm>
#include <cmath>
#include <complex>
#include <numbers>
#include <numeric>
#include <optional>
#include <stdexcept>

namespace ifp::tb {
namespace {

using Signal = std::span<const float>;
using Phasor = std::complex<double>;

constexpr double kPi = std::numbers::pi, kDegree = kPi / 180;
constexpr double kRate = 27;  // samples in a microsecond

struct System {
  int lines;
  double line;        // microseconds
  double subcarrier;  // MHz
  int first_broad;    // the line that starts with field 1's
  std::array<int, 2> first_rows;
  int rows;
  int first_column;     // samples after line sync
  double burst_middle;  // microseconds
};

constexpr System kNtsc = {525, 1001.0 / 15.75, 39.375 / 11, 4, {20, 283}, 487, 244, 6.55};
constexpr System kPal = {625, 64, 4.43361875, 1, {23, 336}, 576, 264, 6.73};

double at(Signal signal, int index) {
  return signal[std::clamp<int>(index, 0, static_cast<int>(signal.size()) - 1)];
}

double mean(Signal signal, double from, double to) {
  double sum = 0;
  const int first = static_cast<int>(from), end = static_cast<int>(to);
  for (int n = first; n < end; ++n) sum += at(signal, n);
  return sum / (end - first);
}

double mean(const std::vector<double>& values) {
  return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

// Where `value` first passes `level` after `from`, to a fraction of a sample.
template <typename Function>
double crossing(Function value, int from, int limit, double level) {
  int n = from;
  while (n < limit && (value(n) < level) == (value(n + 1) < level)) ++n;
  return n + (level - value(n)) / (value(n + 1) - value(n));
}

struct Pulse {
  double start;  // samples
  double width;  // microseconds
  double tip;

  char kind() const { return width < 3.5 ? 'e' : width < 10 ? 'h' : 'B'; }
};

// Slices a tenth of a volt above the tips, where a picture's chroma never stays for long.
std::vector<Pulse> find_pulses(Signal signal) {
  const double slice = *std::ranges::min_element(signal) + 0.1;
  const auto value = [&](int n) { return at(signal, n); };
  std::vector<Pulse> pulses;
  for (int n = 0, low = 0; n < std::ssize(signal); ++n) {
    if (signal[n] < slice) {
      ++low;
      continue;
    }
    if (low > 1.5 * kRate && low < n) {
      const double tip = mean(signal, n - low + 12, n - 12), porch = mean(signal, n + 7, n + 12);
      const double start = crossing(value, n - low - 8, n, (tip + porch) / 2);
      pulses.push_back(
          {start, (crossing(value, n - 8, n + 8, (tip + porch) / 2) - start) / kRate, tip});
    }
    low = 0;
  }
  return pulses;
}

const System& find_system(const std::vector<Pulse>& pulses) {
  for (size_t n = 1; n < pulses.size(); ++n) {
    if (pulses[n - 1].kind() != 'h' || pulses[n].kind() != 'h') continue;
    for (const System* system : {&kNtsc, &kPal}) {
      if (std::abs((pulses[n].start - pulses[n - 1].start) / kRate - system->line) < 0.1)
        return *system;
    }
  }
  throw std::runtime_error("the signal has no line sync of NTSC or PAL");
}

// Of the last frame that is whole. Field 1 is the one whose broad pulses start with a line.
double find_line_1(const std::vector<Pulse>& pulses, const System& system) {
  const double line = system.line * kRate;
  std::optional<double> found;
  for (auto pulse = pulses.begin(); pulse != pulses.end(); ++pulse) {
    if (pulse->kind() != 'B' || (pulse != pulses.begin() && pulse[-1].kind() == 'B')) continue;
    const auto sync =
        std::find_if(pulse, pulses.end(), [](const Pulse& p) { return p.kind() == 'h'; });
    const double start = pulse->start - (system.first_broad - 1) * line;
    if (sync != pulses.end() &&
        std::abs(std::remainder(sync->start - pulse->start, line)) < line / 4 && start >= 0 &&
        start + (system.lines - 1.1) * line < pulses.back().start)
      found = start;
  }
  if (!found) throw std::runtime_error("the signal holds no whole frame");
  return *found;
}

class Receiver {
 public:
  explicit Receiver(Signal signal)
      : signal_(signal), pulses_(find_pulses(signal)), system_(find_system(pulses_)) {
    measures_.pal = system_.lines == kPal.lines;
    follow_syncs(find_line_1(pulses_, system_));
    lock_to_bursts();
    measure_burst();
  }

  CompositeFrame frame() const {
    CompositeFrame frame = {measures_, {720, system_.rows, 0}};
    for (int row = 0; row < system_.rows; ++row) {
      const int line = system_.first_rows[row % 2] - 1 + row / 2;
      const int first = static_cast<int>(std::lround(starts_[line])) + system_.first_column;
      const std::vector<Phasor> chroma = demodulate(first, 1440, kChromaReach);
      for (int column = 0; column < 720; ++column) {
        const int n = first + 2 * column;
        const Phasor found = chroma[size_t{2} * column], color = found / u_axis_;
        frame.volts(column, row) = {
            static_cast<float>(at(signal_, n) - blanking_ - std::real(found / carrier(n))),
            static_cast<float>(color.real()), static_cast<float>(color.imag() * v_signs_[line])};
      }
    }
    return frame;
  }

 private:
  // Of a raised-cosine window, which passes about 1 MHz.
  static constexpr int kChromaReach = 10;

  Phasor carrier(int n) const { return std::polar(1.0, -2 * kPi * system_.subcarrier / kRate * n); }

  // The subcarrier's amplitude and phase at each of those samples.
  std::vector<Phasor> demodulate(int first, int count, int reach) const {
    std::vector<double> window;
    for (int n = 1 - reach; n < reach; ++n)
      window.push_back((1 + std::cos(kPi * n / reach)) / 2 / reach);
    // Taking the local mean away first keeps flat luma out of the chroma.
    std::vector<Phasor> mixed;
    Phasor passed = 0;
    for (int n = 1 - reach; n < reach; ++n) passed += window[n + reach - 1] * carrier(n);
    for (int n = first + 1 - reach; n < first + count + reach; ++n) {
      double level = 0;
      for (int tap = 1 - reach; tap < reach; ++tap)
        level += window[tap + reach - 1] * at(signal_, n + tap);
      mixed.push_back(2 * (at(signal_, n) - level) / (1 - passed.real()) * carrier(n));
    }
    std::vector<Phasor> result(count);
    for (int n = 0; n < count; ++n)
      result[n] = std::inner_product(window.begin(), window.end(), mixed.begin() + n, Phasor());
    return result;
  }

  void follow_syncs(double start) {
    std::vector<double> widths[3], tips, porches;
    auto pulse = pulses_.begin();
    for (int line = 0; line < system_.lines; ++line) {
      std::string kinds = "--";
      for (int half = 0; half < 2; ++half) {
        const double due = start + half * system_.line * kRate / 2;
        while (pulse != pulses_.end() && pulse->start < due - kRate) ++pulse;
        if (pulse == pulses_.end() || pulse->start > due + kRate) continue;
        kinds[half] = pulse->kind();
        widths[std::string_view("heB").find(kinds[half])].push_back(pulse->width);
        tips.push_back(pulse->tip);
        if (half == 0) start = pulse->start;
      }
      if (kinds[0] == 'h')
        porches.push_back(mean(signal_, start + 8.3 * kRate, start + 8.8 * kRate));
      measures_.pulses.push_back(kinds);
      starts_.push_back(start);
      start += system_.line * kRate;
    }
    blanking_ = mean(porches);
    measures_.line = (starts_.back() - starts_.front()) / (system_.lines - 1) / kRate;
    measures_.line_sync = mean(widths[0]);
    measures_.equalising = mean(widths[1]);
    measures_.broad = mean(widths[2]);
    measures_.sync_level = mean(tips) - blanking_;
  }

  // The bursts' mean is on the -U axis. PAL's swing about it tells the sign of V.
  void lock_to_bursts() {
    std::vector<Phasor> bursts(system_.lines);
    std::array<Phasor, 2> by_parity{};
    for (int line = 0; line < system_.lines; ++line) {
      if (measures_.pulses[line][0] != 'h') continue;
      const int middle = static_cast<int>(starts_[line] + system_.burst_middle * kRate);
      const Phasor burst = demodulate(middle, 1, 20)[0];
      if (std::abs(burst) < 0.03) {
        measures_.lines_without_burst.push_back(line + 1);
        continue;
      }
      burst_lines_.push_back(line);
      by_parity[line % 2] += bursts[line] = burst;
    }
    if (burst_lines_.empty()) throw std::runtime_error("the signal has no burst");

    for (Phasor& sum : by_parity) sum /= std::abs(sum);
    u_axis_ = -(by_parity[0] + by_parity[1]) / std::abs(by_parity[0] + by_parity[1]);
    measures_.burst_swing = std::abs(std::arg(by_parity[0] / by_parity[1])) / 2 / kDegree;
    for (int line = 0; line < system_.lines; ++line)
      v_signs_.push_back(measures_.pal && (by_parity[line % 2] / u_axis_).imag() < 0 ? -1 : 1);
    for (const int line : burst_lines_) {
      measures_.burst_size += 2 * std::abs(bursts[line]) / static_cast<double>(burst_lines_.size());
      measures_.burst_wander = std::max(
          measures_.burst_wander, std::abs(std::arg(bursts[line] / by_parity[line % 2])) / kDegree);
    }
  }

  // From the mean power at each moment, to which the lines' many phases all add.
  void measure_burst() {
    const int first = static_cast<int>(4.95 * kRate), end = static_cast<int>(8.7 * kRate);
    std::vector<float> power(end + 1);
    double offset = 0;
    for (const int line : burst_lines_) {
      const int start = static_cast<int>(std::lround(starts_[line]));
      offset += (start - starts_[line]) / static_cast<double>(burst_lines_.size());
      for (int n = first; n <= end; ++n)
        power[n] += std::pow(at(signal_, start + n) - blanking_, 2);
    }
    const auto envelope = [&](int n) {
      // Over half a cycle, which evens out what the lines' phases leave.
      const double sum = at(power, n - 1) + at(power, n) + at(power, n + 1) +
                         (measures_.pal ? 0 : 0.385) * (at(power, n - 2) + at(power, n + 2));
      return std::sqrt(sum);
    };
    const int middle = static_cast<int>(system_.burst_middle * kRate);
    const double rises = crossing(envelope, first + 1, middle, envelope(middle) / 2);
    measures_.burst_start = (rises + offset) / kRate;
    measures_.burst_length =
        (crossing(envelope, middle, end - 3, envelope(middle) / 2) - rises) / kRate;
  }

  Signal signal_;
  std::vector<Pulse> pulses_;
  const System& system_;
  CompositeMeasures measures_;
  std::vector<double> starts_;  // of each line
  double blanking_ = 0;
  std::vector<int> burst_lines_;
  Phasor u_axis_;
  std::vector<int> v_signs_;
};

}  // namespace

CompositeFrame decode_composite(std::span<const float> volts) {
  if (volts.empty()) throw std::runtime_error("the signal is empty");
  return Receiver(volts).frame();
}

ColorImage composite_picture(const CompositeFrame& frame, bool set_up) {
  const bool pal = frame.measures.pal;
  const double white = pal ? 0.7 : 100.0 / 140, black = set_up && !pal ? 0.075 * white : 0;
  return make_image(frame.volts, 8, [&](int x, int y) {
    const auto [luma, u, v] = frame.volts(x, y);
    const double red = luma + v / 0.877, blue = luma + u / 0.493;
    const double green = (luma - 0.299 * red - 0.114 * blue) / 0.587;
    const auto code = [&](double volts) {
      return static_cast<int>(
          std::lround(255 * std::clamp((volts - black) / (white - black), 0.0, 1.0)));
    };
    return color_pixel(code(red), code(green), code(blue));
  });
}

}  // namespace ifp::tb
