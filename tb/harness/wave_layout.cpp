#include "tb/harness/wave_layout.h"

#include <fmt/core.h>

#include "model/pipeline/pipeline.h"

namespace ifp::tb {
namespace {

// Each entry follows a line of flags.
void heading(std::ostream& layout, std::string_view text) { layout << "@200\n-" << text << '\n'; }
void signal(std::ostream& layout, std::string_view name) { layout << "@22\nTOP." << name << '\n'; }

// `side` is the suffix of the ports.
void stream(std::ostream& layout, const std::string& scope, char side, model::Format format) {
  for (const char* flag : {"valid", "sof", "eol"})
    signal(layout, fmt::format("{}sync_{}.{}", scope, side, flag));
  if (format.kind == model::Format::kBayer)
    return signal(layout, fmt::format("{}data_{}[{}:0]", scope, side, format.bits - 1));
  for (int channel = 0; channel < 3; ++channel)
    signal(layout,
           fmt::format("{0}data_{1}.data_{1}[{2}][{3}:0]", scope, side, channel, format.bits - 1));
}

void chip(std::ostream& layout) {
  heading(layout, "pins");
  for (const char* pin :
       {"reset_bar_i", "sclk_i", "sdata_i", "m_sclk_o", "m_sdata_i", "pixclk_in_i", "fv_in_i",
        "lv_in_i", "din_i[11:0]", "pixclk_out_o", "fv_out_o", "lv_out_o", "dout_o[15:0]"})
    signal(layout, pin);
  for (const model::Stage& stage : model::stages()) {
    heading(layout, stage.name);
    stream(layout, fmt::format("ifp_chip_dut.u_top.u_pipeline.u_{}.", stage.name), 'o',
           stage.output);
  }
}

void stage_alone(std::ostream& layout, std::string_view name) {
  constexpr model::Format kRaw = {model::Format::kBayer, 20}, kWords = {model::Format::kBayer, 32};
  const model::Stage* stage = model::find_stage(name);  // null for the statistics
  signal(layout, "clk_i");
  signal(layout, "rst_i");
  heading(layout, "in");
  // The decompander's port is wider than its codes, for the test patterns.
  stream(layout, "", 'i', stage == nullptr || name == "decompand" ? kRaw : stage->input);
  heading(layout, "out");
  stream(layout, "", 'o', stage == nullptr ? kWords : stage->output);
}

}  // namespace

void write_wave_layout(std::ostream& layout, const std::filesystem::path& wave,
                       std::string_view stage) {
  layout << "[dumpfile] " << std::filesystem::absolute(wave) << "\n[timestart] 0\n";
  stage.empty() ? chip(layout) : stage_alone(layout, stage);
}

}  // namespace ifp::tb
