// The stages and the statistics by name, for tests that treat them all alike.
#pragma once

#include "model/pipeline/pipeline.h"
#include "model/stats/statistics.h"
#include "tests/support/statistics_check.h"

namespace ifp::test {

inline std::vector<std::string> stage_blocks() {
  std::vector<std::string> names = {"statistics"};
  for (const model::Stage& stage : model::stages()) names.emplace_back(stage.name);
  return names;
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
