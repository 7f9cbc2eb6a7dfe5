// Adapts any verilated stream block to BlockModel.
#pragma once

#include <optional>

#include "tb/harness/block_model.h"
#include "tb/harness/simulation.h"
#include "tb/harness/waveform.h"

namespace ifp::tb {

template <typename Module>
class VerilatedBlock final : public BlockModel {
 public:
  VerilatedBlock(uint32_t seed, const std::filesystem::path& wave)
      : simulation_(seed), module_(simulation_) {
    if (!wave.empty()) wave_.emplace(module_, wave);
    for (int n = 0; n < kPowerUpClocks; ++n) clock({.reset = true});
    simulation_.start_checking();
  }

  Beat clock(const BlockInputs& inputs) override {
    module_.rst_i = inputs.reset;
    module_.settings_i = inputs.settings;
    module_.sync_i = inputs.stream.sync;
    module_.data_i = inputs.stream.data;
    if constexpr (kHasTables) module_.table_i = inputs.table;
    if constexpr (kIsWarp) {
      module_.room_i = inputs.room;
      module_.port_busy_i = inputs.port_busy;
    }
    for (const bool level : {false, true}) {
      module_.clk_i = level;
      if constexpr (kHasTables) module_.table_clk_i = level;
      module_.eval();
      if (wave_ && tracing) wave_->dump(now_ += kHalfPeriod);
    }
    simulation_.check_assertions();
    if constexpr (kIsWarp) overruns += module_.overran_o;
    return {module_.sync_o, module_.data_o};
  }

 private:
  static constexpr bool kHasTables = requires(Module module) { module.table_i; };
  static constexpr bool kIsWarp = requires(Module module) { module.room_i; };
  static constexpr uint64_t kHalfPeriod = 6734;
  // Enough to flush the valid flags that have no reset.
  static constexpr int kPowerUpClocks = 16;

  Simulation simulation_;
  Instance<Module> module_;
  std::optional<Waveform> wave_;
  uint64_t now_ = 0;
};

}  // namespace ifp::tb
