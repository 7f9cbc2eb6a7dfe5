#include "tb/harness/wave_layout.h"

#include "model/pipeline/pipeline.h"

namespace ifp::tb {

void write_wave_layout(std::ostream& layout, const std::filesystem::path& wave, Traced traced) {
  layout << "[dumpfile] " << std::filesystem::absolute(wave) << "\n[timestart] 0\n";
  // Each signal follows a line of flags; these mean hexadecimal, right-justified.
  const auto show = [&](const auto&... name) { ((layout << "@22\nTOP.") << ... << name) << '\n'; };

  if (traced == Traced::kStage) {
    for (const char* port : {"clk_i", "rst_i", "sync_i.valid", "sync_i.sof", "sync_i.eol",
                             "sync_o.valid", "sync_o.sof", "sync_o.eol"})
      show(port);
    return;
  }
  for (const char* pin :
       {"reset_bar_i", "sclk_i", "sdata_i", "m_sclk_o", "m_sdata_i", "pixclk_in_i", "fv_in_i",
        "lv_in_i", "din_i[11:0]", "pixclk_out_o", "fv_out_o", "lv_out_o", "dout_o[15:0]"})
    show(pin);
  for (const model::Stage& stage : model::stages())
    show("ifp_chip_dut.u_top.u_pipeline.u_", stage.name, ".sync_o.valid");
}

}  // namespace ifp::tb
