// The figures of a run: a line for people, and JSON for programs.
#pragma once

#include <chrono>
#include <optional>
#include <vector>

#include "tb/cli/input.h"
#include "tb/harness/scoreboard.h"
#include "tb/io/output_file.h"

namespace ifp::cli {

struct FrameFigures {
  double mean_luma;
  double exposure_ms;
  double gain;
  int color_temperature;
  bool settled;
  uint32_t crc;
};

class Report {
 public:
  // The clock for mpixel_per_s starts here.
  explicit Report(const tb::Scoreboard& scoreboard) : scoreboard_(scoreboard) {}

  // A stage run alone has no figures for its frames.
  void add_frame(Size size, const std::optional<FrameFigures>& figures = std::nullopt);

  void set_frame_rate(double rate) { frame_rate_ = rate; }
  bool has_frames() const { return frame_count_ != 0; }

  void write_json(tb::OutputFile& file) const;
  std::string summary() const;

 private:
  using Clock = std::chrono::steady_clock;

  const tb::Scoreboard& scoreboard_;
  Clock::time_point start_ = Clock::now();
  double mpixel_per_s_ = 0;
  std::optional<double> frame_rate_;
  Size size_{};
  int frame_count_ = 0;
  std::vector<FrameFigures> frames_;
};

}  // namespace ifp::cli
