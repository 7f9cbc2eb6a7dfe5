#include "tb/harness/stage_bench.h"

#include <utility>

#include "model/common/settings_access.h"

namespace ifp::tb {
namespace {

// Long enough for the work that blocks do between frames, of which the tone grid's is the longest.
constexpr int kBlankingClocks = 4200;

// No block holds a pixel for more lines than this.
constexpr int kDrainLines = 16;
constexpr int kWarpRowGap = 32;

}  // namespace

StageBench::StageBench(std::string stage, uint32_t seed, const std::filesystem::path& wave)
    : stage_(std::move(stage)), block_(make_block_model(stage_, seed, wave)), random_(seed) {
  reset();
}

void StageBench::reset() {
  for (int n = 0; n < 4; ++n) block_->clock({.reset = true});
  blank();
}

void StageBench::interrupt(const Picture& input, int pixels) {
  const int width = std::visit([](const auto& image) { return image.width; }, input);
  for (int n = 0; n < pixels; ++n) {
    block_->clock({.stream = beat_at(input, n % width, n / width)});
    const int gaps = std::max(kMinLineGap, least_line_clocks_ - width);
    for (int gap = 0; (n + 1) % width == 0 && n + 1 < pixels && gap < gaps; ++gap)
      block_->clock({});
  }
  block_->clock({.reset = true});
  blank();
}

void StageBench::blank() {
  for (int n = 0; n < kBlankingClocks; ++n) {
    if (block_->clock({}).sync != 0) throw RtlError("stage " + stage_ + ": output between frames");
  }
}

void StageBench::load(const Tables& tables) {
  const bool known = !tables_.empty();
  for (int index = 0; index < std::ssize(tables); ++index) {
    if (!known || tables_[index] != tables[index])
      block_->clock({.table = table_write(index, tables[index])});
  }
  tables_.assign(tables.begin(), tables.end());
}

void StageBench::load(const Settings& settings) {
  const WarpSettings& warp = settings.warp;
  const bool warps = stage_ == "warp" && warp.enable;
  warp_rows_ = warps ? warp.height : 0;
  warp_row_clocks_ = warp.width + kWarpRowGap;
  // The source must wait for the output rows that each of its own lets through.
  least_line_clocks_ =
      warps ? warp_row_clocks_ * std::min(4096 / std::max<int>(warp.row_step, 1) + 1, warp_rows_)
            : 0;

  const SettingsWords words = to_words(settings);
  for (int index = 0; index < kSettingsWords; ++index) write(index, words[index]);
  for (int n = 0; n < 8; ++n) block_->clock({});
}

void StageBench::write_elsewhere() {
  int first = kSettingsWords, end = 0;
  for (const SettingsField& field : kSettingsFields) {
    if (field.block != stage_) continue;
    first = std::min(first, field.word);
    end = std::max(end, field.word + field.words * field.count);
  }
  for (int index = 0; index < kSettingsWords; ++index) {
    if (index < first || index >= end) write(index, random_());
  }
  for (int n = 0; n < 8; ++n) block_->clock({});
}

void StageBench::write(int index, uint16_t word) {
  block_->clock({.settings = kSettingsWriteValid | index << 16 | word});
}

Picture StageBench::run(const Picture& input, const Picture& like, const Pacing& pacing) {
  StreamRecorder recorder(stage_, like);
  const bool has_sites = stage_ != "statistics";
  int words = 0;
  send(input, pacing, [&](Beat beat) {
    if (!has_sites && beat.sync != 0) beat.sync ^= words++ % 2;
    return recorder.observe(beat);
  });
  return recorder.frame();
}

void StageBench::send(const Picture& input, const Pacing& pacing,
                      const std::function<bool(const Beat&)>& observe) {
  const auto [width, height] =
      std::visit([](const auto& image) { return std::pair(image.width, image.height); }, input);
  std::bernoulli_distribution idles(pacing.idle_chance);
  bool finished = false;
  int64_t clocks = 0;
  const auto clock = [&](const Beat& beat) {
    finished |= observe(block_->clock({.stream = beat}));
    ++clocks;
  };
  // The data of an idle clock is junk, which no block may use.
  const auto idle = [&, width = width, height = height] {
    clock({0, beat_at(input, random_() % width, random_() % height).data});
  };

  for (int y = 0; y < height; ++y) {
    for (int x = 0; x < width; ++x) {
      while (pacing.idle_chance > 0 && idles(random_)) idle();
      clock(beat_at(input, x, y));
    }
    for (int n = 0; n < std::max(pacing.line_gap, least_line_clocks_ - width); ++n) idle();
  }

  const int64_t deadline = clocks + 4 * kDrainLines * clocks / height + kBlankingClocks +
                           int64_t{warp_rows_} * warp_row_clocks_;
  while (!finished && clocks < deadline) idle();
  if (!finished) throw RtlError("stage " + stage_ + ": the frame never ended");
  blank();
}

}  // namespace ifp::tb
