// The stages in the order of the data path.
#pragma once

#include <functional>
#include <span>
#include <string_view>

#include "model/common/port_frame.h"
#include "model/common/tables.h"
#include "model/jpeg/stream.h"
#include "model/pipeline/altm_grid.h"
#include "regs/settings.h"
#include "regs/statistics.h"

namespace ifp::model {

struct Format {
  enum Kind { kBayer, kRgb, kYcbcr } kind;
  int bits;

  // A picture of this type and depth, with no pixels.
  Picture empty() const;
};

// All that the pipeline carries from one frame to the next. A new one is as after reset.
struct PipelineState {
  ToneGrid tone_grid;
  const Tables* tables = nullptr;  // the AP0100's; null stands for zeros
};

struct Stage {
  std::string_view name;
  Format input;
  Format output;
  Picture (*run)(const Picture& input, const Settings& settings, PipelineState& state);
};

std::span<const Stage> stages();
// Those that the AP0100 has after them.
std::span<const Stage> view_stages();
// And those that the AS0260 has.
std::span<const Stage> as0260_stages();

// Null if no stage has that name.
const Stage* find_stage(std::string_view name);

struct PipelineResult {
  ColorImage video;
  Statistics statistics;
  BayerImage tones;  // only if the formatter sends them
  JpegFrame jpeg;    // likewise
};

using StageObserver = std::function<void(const Stage& stage, const Picture& output)>;

// Takes a frame of sensor codes through every stage, and shows each output to `observe`.
PipelineResult pipeline(const BayerImage& codes, const Settings& settings, PipelineState& state,
                        const StageObserver& observe = {});

// Takes the pipeline's video on through the AP0100's stages.
ColorImage view(ColorImage video, const Settings& settings, const Tables& tables,
                const StageObserver& observe = {});

// Takes it on through the AS0260's, and through its encoder if that is in use.
void finish_as0260(PipelineResult& result, const Settings& settings,
                   const StageObserver& observe = {});

// What the formatter makes of its source, which may be the `raw` frame with its embedded rows.
PortFrame port_frame(const BayerImage& raw, const PipelineResult& result,
                     const FormatterSettings& settings, int field);

// The same statistics and state, with no picture, for a frame that nobody looks at.
Statistics measure(const BayerImage& codes, const Settings& settings, PipelineState& state);

}  // namespace ifp::model
