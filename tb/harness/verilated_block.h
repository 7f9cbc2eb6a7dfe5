// Adapts any verilated stream block to BlockModel.
#pragma once

#include "tb/harness/block_model.h"
#include "tb/harness/simulation.h"

namespace ifp::tb {

template <typename Module>
class VerilatedBlock final : public BlockModel {
 public:
  explicit VerilatedBlock(uint32_t seed) : simulation_(seed), module_(&simulation_) {}

  Beat clock(const BlockInputs& inputs) override {
    module_.rst_i = inputs.reset;
    module_.settings_i = inputs.settings;
    module_.sync_i = inputs.stream.sync;
    module_.data_i = inputs.stream.data;
    module_.clk_i = 0;
    module_.eval();
    module_.clk_i = 1;
    module_.eval();
    simulation_.check_assertions();
    return {module_.sync_o, module_.data_o};
  }

 private:
  Simulation simulation_;
  Module module_;
};

}  // namespace ifp::tb
