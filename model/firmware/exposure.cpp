#include "model/firmware/exposure.h"

#include <algorithm>

namespace ifp::firmware {
namespace {

// The shortest of the three exposures needs half a row; the middle one waits in a 42-row buffer.
constexpr int kFewestHdrRows = (1 << 2 * kHdrRatioShift) / 2;
constexpr int kMostHdrRows = 42 << kHdrRatioShift;
constexpr int kHdrFrameMargin = 45;

// A step of U9.7 milliseconds, near enough.
constexpr uint32_t kTimeStepNanoseconds = 7812;

}  // namespace

ExposureLimits::ExposureLimits(const StreamMode& mode, const Variables& variables) {
  const int longest =
      std::max(mode.hdr ? std::min(kMostHdrRows, mode.frame_length - kHdrFrameMargin)
                        : mode.frame_length - 2,
               1);
  const int shortest = mode.hdr ? std::min(kFewestHdrRows, longest) : 1;
  const uint32_t row_nanoseconds = mode.line_nanoseconds();
  const auto host_rows = [&](int which) -> int {
    return (variables.get(var::kIfpAeTimeLimits, which) * kTimeStepNanoseconds +
            row_nanoseconds / 2) /
           row_nanoseconds;
  };
  most_rows = std::clamp(host_rows(1), shortest, longest);
  fewest_rows = std::clamp(host_rows(0), shortest, most_rows);

  highest_gain_index = kSensorGains.size() - 1;
  while (highest_gain_index > 0 &&
         kSensorGains[highest_gain_index].factor > 2 * variables.get(var::kIfpAeMaxGain))
    --highest_gain_index;
}

Exposure ExposureLimits::nearest(Stops wanted) const {
  Exposure exposure = {most_rows, 0};
  while (exposure.gain_index < highest_gain_index && exposure.stops() < wanted)
    ++exposure.gain_index;
  exposure.rows = std::clamp<uint32_t>(from_stops(wanted - to_stops(exposure.gain().factor)),
                                       fewest_rows, most_rows);
  return exposure;
}

uint16_t exposure_time(const Exposure& exposure, const StreamMode& mode) {
  const uint64_t nanoseconds = uint64_t{mode.line_nanoseconds()} * exposure.rows;
  return std::min<uint64_t>((nanoseconds + kTimeStepNanoseconds / 2) / kTimeStepNanoseconds,
                            0xFFFF);
}

}  // namespace ifp::firmware
