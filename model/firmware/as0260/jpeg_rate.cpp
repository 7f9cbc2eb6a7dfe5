#include "model/firmware/as0260/jpeg_rate.h"

#include <algorithm>

namespace ifp::firmware {
namespace {

// A photograph's size falls by about two thirds of a stop for each stop of scale. That of noise can
// fall several times as fast, so the gain drops when the loop overshoots.
constexpr int32_t kMostGain = 24, kLeastGain = 3;

// Within 2% the tables stay, so that a still scene does not shimmer.
constexpr Stops kCloseEnough = 7;
constexpr Stops kLongestMove = 2 * kStop;
// Every step is 255 here.
constexpr Stops kCoarsest = 16 * kStop;

// An overflow does not say by how much. The floor that it leaves sinks a stop in 256 frames.
constexpr Stops kAfterOverflow = kStop, kFloorMargin = kStop / 2;

}  // namespace

void JpegRate::start(const JpegGoal& goal, JpegSettings& settings) {
  coming_[0] = coming_[1] = {.scale = to_stops(goal.scale)};
  floor_ = 0;
  gain_ = kMostGain;
  fill(goal, settings);
}

void JpegRate::update(const JpegGoal& goal, uint32_t length, bool overflowed,
                      JpegSettings& settings) {
  if (goal.target_bytes == 0) return start(goal, settings);

  // The frame is judged against the scale that made it, not the newest.
  const Frame measured = coming_[0];
  Frame next = coming_[0] = coming_[1];
  if (overflowed) {
    next = {.scale = std::max(next.scale, measured.scale + kAfterOverflow)};
    floor_ = std::max(floor_, measured.scale + kFloorMargin);
  } else if (length != 0) {
    next.error = to_stops(length) - to_stops(goal.target_bytes);
    next.scale = measured.scale + correction(next.error, measured.error);
  }
  floor_ = std::max(floor_ - 1, 0);
  next.scale = std::min(std::max({next.scale, floor_, to_stops(goal.scale)}), kCoarsest);
  coming_[1] = next;
  fill(goal, settings);
}

Stops JpegRate::correction(Stops error, Stops earlier_error) {
  if (magnitude(error) <= kCloseEnough) return 0;
  const bool overshot =
      error * earlier_error < 0 && 3 * magnitude(error) > magnitude(earlier_error);
  gain_ = std::clamp(overshot ? gain_ * 2 / 3 : gain_ + 1, kLeastGain, kMostGain);
  return std::clamp(error * gain_ / 16, -kLongestMove, kLongestMove);
}

void JpegRate::fill(const JpegGoal& goal, JpegSettings& settings) {
  // The way through stops and back would blur a scale that was asked for.
  const Stops scale = coming_[1].scale;
  scale_ = scale == to_stops(goal.scale) ? goal.scale : from_stops(scale);
#pragma GCC unroll 4
  for (size_t n = 0; n < goal.base.size(); ++n) {
    const uint32_t step = (goal.base[n] * scale_ + kJpegUnitScale / 2) / kJpegUnitScale;
    settings.steps[n] = std::clamp<uint32_t>(step, 1, 255);
  }
}

}  // namespace ifp::firmware
