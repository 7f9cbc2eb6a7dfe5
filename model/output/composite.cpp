#include "model/output/composite.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "model/common/fixed.h"
#include "model/common/output_format.h"

namespace ifp::model {
namespace {

constexpr int kSyncTip = 16, kWhite = kSyncTip + kCodesPerVolt, kActiveWords = 1440;

constexpr int nearest(double value) { return static_cast<int>(value + (value < 0 ? -0.5 : 0.5)); }
constexpr int clocks(double microseconds) { return nearest(27 * microseconds); }

// Times are from the middle of line sync's falling edge.
struct Standard {
  int eav;  // before it
  int equalising;
  int broad;
  int burst_start;
  int burst_length;
  int picture_start;
  int picture_end;
  double cycles_per_clock;
  double sync_volts;  // and the burst's, from peak to peak
  double burst_degrees;
};

constexpr int kLineSync = clocks(4.7);
constexpr Standard kNtsc = {32,          clocks(2.3),        clocks(27.1), clocks(5.3), clocks(2.5),
                            clocks(9.2), clocks(9.2 + 52.9), 35.0 / 264,   40.0 / 140,  180};
constexpr Standard kPal = {24,           clocks(2.35), clocks(27.3),         clocks(5.6),
                           clocks(2.25), clocks(10.4), clocks(10.4 + 51.97), 709'379.0 / 4'320'000,
                           0.3,          135};

// What each half of a line starts with, and has.
struct Half {
  enum Pulse { kNone, kLine, kEqualising, kBroad } pulse;
  bool pictured;
};

bool within(double line, double first, double end) { return line >= first && line < end; }

// Line 263.5 is the second half of line 263.
Half half_line(double line, bool pal) {
  const bool broad = pal ? within(line, 1, 3.5) || within(line, 313.5, 316)
                         : within(line, 4, 7) || within(line, 266.5, 269.5);
  const bool equalising = pal ? line < 6 || within(line, 311, 318.5) || line >= 623.5
                              : line < 10 || within(line, 263.5, 272.5);
  const bool pictured = pal ? within(line, 23.5, 311) || within(line, 336, 623.5)
                            : within(line, 21, 263.5) || line >= 283.5;
  const Half::Pulse usual = line == std::floor(line) ? Half::kLine : Half::kNone;
  return {broad ? Half::kBroad : equalising ? Half::kEqualising : usual, pictured};
}

// Where a line has sync, burst and picture, in clocks from its EAV.
class Gates {
 public:
  Gates(int number, bool pal, bool negates_v) {
    const Standard& standard = pal ? kPal : kNtsc;
    const int half = raster_of(pal ? k625Framing : k525Framing).line_clocks / 2;
    const std::array halves = {half_line(number, pal), half_line(number + 0.5, pal)};
    const std::array widths = {0, kLineSync, standard.equalising, standard.broad};
    const auto span = [&](int start, int end) {
      return Span{standard.eav + start, standard.eav + end};
    };

    for (int n = 0; n < 2; ++n) syncs_[n] = span(n * half, n * half + widths[halves[n].pulse]);
    const bool meanders = number == 6 || number == 310 || number == 319 || number == 622;
    if (halves[0].pulse == Half::kLine && !(pal && (number == 623 || (meanders && negates_v))))
      burst_ = span(standard.burst_start, standard.burst_start + standard.burst_length);
    if (halves[0].pictured || halves[1].pictured) {
      picture_ = span(halves[0].pictured ? standard.picture_start : half,
                      standard.picture_end - (halves[1].pictured ? 0 : half));
    }
  }

  bool sync(int t) const { return syncs_[0].has(t) || syncs_[1].has(t); }
  bool burst(int t) const { return burst_.has(t); }
  bool picture(int t) const { return picture_.has(t); }

 private:
  struct Span {
    int start = 0;
    int end = 0;
    bool has(int t) const { return t >= start && t < end; }
  };

  std::array<Span, 2> syncs_;
  Span burst_;
  Span picture_;
};

// In sixteenths. It is a half on the clock at which the gate moves.
template <typename Gate>
int32_t share(int t, Gate gate) {
  return gate(t - 3) + 3 * gate(t - 2) + 4 * gate(t - 1) + 4 * gate(t) + 3 * gate(t + 1) +
         gate(t + 2);
}

// At the middle of each 1,024th of a cycle, S1.9.
const std::array<int32_t, 1024> kSine = [] {
  std::array<int32_t, 1024> table;
  for (int n = 0; n < 1024; ++n)
    table[n] = nearest(512 * std::sin((n + 0.5) * std::numbers::pi / 512));
  return table;
}();

struct Levels {
  int blanking;
  int set_up;
  int luma_gain;                   // codes for each step of a sample, U0.10
  std::array<int, 2> chroma_gain;  // U and V
  std::array<int, 2> burst;        // in quarters of a code
};

Levels levels_of(const Standard& standard, bool has_set_up) {
  const int blanking = kSyncTip + nearest(standard.sync_volts * kCodesPerVolt);
  const int set_up = has_set_up ? nearest(0.075 * (kWhite - blanking)) : 0;
  const double gain = 1024.0 * (kWhite - blanking - set_up);
  const double burst = 2 * (blanking - kSyncTip),
               angle = standard.burst_degrees * std::numbers::pi / 180;
  return {blanking,
          set_up,
          nearest(gain / 876),
          {nearest(gain * 0.493 * 1.772 / 896), nearest(gain * 0.877 * 1.402 / 896)},
          {nearest(burst * std::cos(angle)), nearest(burst * std::sin(angle))}};
}

}  // namespace

std::vector<uint16_t> composite_line(std::span<const uint16_t> samples, int64_t line,
                                     const FormatterSettings& settings) {
  const bool pal = settings.framing == k625Framing, negates_v = pal && line % 2 != 0;
  const Standard& standard = pal ? kPal : kNtsc;
  const Raster& raster = raster_of(settings.framing);
  const Gates gates(static_cast<int>(line % raster.lines) + 1, pal, negates_v);
  const Levels levels = levels_of(standard, !pal && settings.set_up);

  // A pixel lies at the word before its luma, and a pair's chroma at its first pixel.
  const auto word = [&](int t) -> int32_t {
    const size_t index = t - (raster.line_clocks - kActiveWords);
    return index < samples.size() ? samples[index] : t % 2 != 0 ? 64 : 512;
  };
  const auto luma = [&](int t) {
    const int32_t sixteenths =
        t % 2 == 0 ? 16 * word(t + 1) : 9 * (word(t) + word(t + 2)) - word(t - 2) - word(t + 4);
    return levels.set_up + round_shift((sixteenths - 16 * 64) * levels.luma_gain, 14);
  };
  const auto chroma = [&](int t, int axis) {
    int32_t quarters = gates.burst(t) * levels.burst[axis];
    if (gates.picture(t))
      quarters =
          round_shift((word((t + 2) / 4 * 4 + 2 * axis) - 512) * levels.chroma_gain[axis], 8);
    return axis == 1 && negates_v ? -quarters : quarters;
  };

  // The subcarrier starts from 0 at line 1's sync, every four frames.
  const auto step = static_cast<uint32_t>(nearest(standard.cycles_per_clock * 0x1p32));
  const auto start = static_cast<uint32_t>(line % (int64_t{4} * raster.lines) * raster.line_clocks);

  std::vector<uint16_t> codes(raster.line_clocks);
  std::array<int32_t, 2> sums{};  // over eight clocks
  for (int t = 0; t < raster.line_clocks; ++t) {
    const uint32_t phase = (start + t - standard.eav) * step >> 22;
    int32_t total = 16 * levels.blanking;
    total += luma(t) * share(t, [&](int at) { return gates.picture(at); });
    total -= (levels.blanking - kSyncTip) * share(t, [&](int at) { return gates.sync(at); });
    total *= 1024;
    for (int axis = 0; axis < 2; ++axis) {
      sums[axis] += chroma(t + 3, axis) - chroma(t - 5, axis);
      total += sums[axis] * kSine[(phase + 256 * axis) % 1024];
    }
    codes[t] = std::clamp(round_shift(total, 14), kSyncTip, 1023);
  }
  return codes;
}

int composite_field_lines(int framing, int64_t field) {
  const Raster& raster = raster_of(framing);
  const int first = raster.first_active_line - 1 + (raster.height + 1) / 2;
  return field % 2 == 0 ? first : raster.lines - first;
}

std::vector<uint16_t> composite_field(const PortFrame& words, int64_t field,
                                      const FormatterSettings& settings) {
  const Raster& raster = raster_of(settings.framing);
  const int odd = field % 2 != 0;
  const int first = odd * composite_field_lines(settings.framing, 0);
  const int first_active = raster.first_active_line - 1 + odd * (raster.lines + 1) / 2;
  const int shift = settings.msb_align ? 0 : 16 - settings.bus_bits;

  std::vector<uint16_t> codes, samples;
  for (int line = first; line < first + composite_field_lines(settings.framing, field); ++line) {
    const int row = line - first_active;
    samples.resize(row >= 0 && row < words.height ? kActiveWords : 0);
    for (int n = 0; n < std::ssize(samples); ++n) {
      const int place = n ^ settings.swap_bytes ^ (n % 2 == 0 && settings.swap_colors ? 2 : 0);
      samples[n] = words(place, row) << shift >> 6;
    }
    const std::vector<uint16_t> more =
        composite_line(samples, field / 2 * raster.lines + line, settings);
    codes.insert(codes.end(), more.begin(), more.end());
  }
  return codes;
}

}  // namespace ifp::model
