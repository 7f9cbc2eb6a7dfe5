// Drives one stage of the RTL with settings and frames.
#pragma once

#include <functional>
#include <memory>
#include <random>
#include <string>

#include "model/common/tables.h"
#include "regs/settings.h"
#include "tb/harness/block_model.h"

namespace ifp::tb {

// Where the idle clocks fall in a frame.
struct Pacing {
  double idle_chance = 0;  // of each clock inside a line
  int line_gap = kMinLineGap;
};

class StageBench {
 public:
  // Starts with the stage reset and its settings undefined.
  StageBench(std::string stage, uint32_t seed, const std::filesystem::path& wave = {});

  void reset();
  // Sends only the first pixels of a frame, and then a reset of one clock.
  void interrupt(const Picture& input, int pixels);
  void load(const Settings& settings);
  void load(const Tables& tables);
  // Writes junk to every word that is not one of this stage's settings.
  void write_elsewhere();

  // The waveform starts with this.
  void start_tracing() { block_->tracing = true; }

  // Sends a frame and returns the stage's output, whose pixel type and depth are those of `like`.
  Picture run(const Picture& input, const Picture& like, const Pacing& pacing = {});

 private:
  void blank();
  void write(int index, uint16_t word);
  // Passes every output beat to `observe`, until that returns true.
  void send(const Picture& input, const Pacing& pacing,
            const std::function<bool(const Beat&)>& observe);

  std::string stage_;
  std::unique_ptr<BlockModel> block_;
  std::mt19937 random_;
  int warp_rows_ = 0;
  int warp_row_clocks_ = 0;
  int least_line_clocks_ = 0;
  std::vector<uint32_t> tables_;
};

}  // namespace ifp::tb
