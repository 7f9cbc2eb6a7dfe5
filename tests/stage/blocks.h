// The stages and the statistics by name, for tests that treat them all alike.
#pragma once

#include "model/pipeline/pipeline.h"
#include "model/stats/statistics.h"
#include "tests/support/random_view.h"
#include "tests/support/statistics_check.h"

namespace ifp::test {

inline std::vector<std::string> stage_blocks() {
  std::vector<std::string> names = {"statistics"};
  for (const model::Stage& stage : model::stages()) names.emplace_back(stage.name);
  for (const model::Stage& stage : model::view_stages()) names.emplace_back(stage.name);
  for (const model::Stage& stage : model::as0260_stages()) names.emplace_back(stage.name);
  return names;
}

// For pictures of up to 32x16.
inline void fill_tables(Tables& tables, Random& random) {
  for (int buffer = 0; buffer < kOverlayBuffers; ++buffer) fill_buffer(tables, buffer, 4, random);
  for (int n = 0; n < kPageWords; ++n)
    tables[kMeshPage * kPageWords + n] =
        node_at(random.uniform(-40, 700), random.uniform(-40, 400));
}

inline Picture random_input(const std::string& block, int width, int height, Random& random) {
  const model::Format format = model::find_stage(block == "statistics" ? "altm" : block)->input;
  if (format.kind == model::Format::kBayer) return random.bayer(format.bits, width, height);
  return random.color(format.bits, width, height);
}

inline Picture model_output(const std::string& block, const Picture& input,
                            const Settings& settings, model::PipelineState& state) {
  if (block != "statistics") return model::find_stage(block)->run(input, settings, state);
  return as_picture(model::statistics(std::get<BayerImage>(input), settings.statistics));
}

}  // namespace ifp::test
