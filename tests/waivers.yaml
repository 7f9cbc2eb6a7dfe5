# Code that no stimulus can reach or that Verilator cannot count. docs/signoff.md has the format.

- &unpadded
  file: "*/ifp_aperture_regs.sv"
  kind: line
  source: "default: ;"
  reason: The block has no padding, so each offset that the address check lets through has a register.
- {<<: *unpadded, file: "*/ifp_bars_regs.sv"}
- {<<: *unpadded, file: "*/ifp_color_kill_regs.sv"}
- {<<: *unpadded, file: "*/ifp_csc_regs.sv"}
- {<<: *unpadded, file: "*/ifp_csi2_regs.sv"}
- {<<: *unpadded, file: "*/ifp_decompand_regs.sv"}
- {<<: *unpadded, file: "*/ifp_defect_regs.sv"}
- {<<: *unpadded, file: "*/ifp_formatter_regs.sv"}
- {<<: *unpadded, file: "*/ifp_overlay_regs.sv"}
- {<<: *unpadded, file: "*/ifp_pattern_regs.sv"}
- {<<: *unpadded, file: "*/ifp_warp_regs.sv"}
- {<<: *unpadded, file: "*/ifp_yuv_filter_regs.sv"}

- file: rtl/*
  kind: expr
  source: assign unused_
  partly: true
  reason: This only tells the linter that the bits are dropped on purpose. Nothing reads it.

# Done before the counters are cleared
- {file: rtl/boards/ifp_power_on_reset.sv, kind: line, source: "clocks_q = '0", reason: An initial value.}
- {file: rtl/control/ifp_program_ram.sv, kind: line, source: "pending_q = '0", reason: An initial value.}
- {file: rtl/control/ifp_extension.sv, kind: line, source: "initial for", reason: An initial value.}
- {file: rtl/jpeg/ifp_jpeg_huffman.sv, kind: line, source: "initial for", reason: An initial value.}
- {file: rtl/jpeg/ifp_jpeg_quantizer.sv, kind: line, source: initial, reason: An initial value.}
- {file: rtl/jpeg/ifp_jpeg_quantizer.sv, kind: line, source: "step < 256", reason: An initial value.}
- {file: rtl/ifp_top.sv, kind: line, source: "hispi_", reason: The default of a port that is left open.}
- file: rtl/axi/ifp_axis.sv
  kind: line
  source: always_comb
  partly: true
  reason: &unconditional With no branch in it, the block always runs, and Verilator counts it only at time 0.
- {file: rtl/control/ifp_control.sv, kind: line, source: always_comb, reason: *unconditional}
- {file: rtl/output/ifp_overlay.sv, kind: line, source: always_comb, partly: true, reason: *unconditional}
- {file: rtl/output/ifp_overlay.sv, kind: line, source: "n < Layers", partly: true, reason: *unconditional}
- {file: rtl/pipeline/ifp_defect_detect.sv, kind: line, source: always_comb, reason: *unconditional}
- {file: rtl/pipeline/ifp_defect_detect.sv, kind: line, source: "ring_i[n];", reason: *unconditional}

# Done at elaboration
- {file: rtl/common/ifp_log2.sv, kind: line, source: "function automatic", reason: &table It makes a constant table.}
- {file: rtl/common/ifp_log2.sv, kind: line, source: "n < 256", reason: *table}
- {file: rtl/pipeline/ifp_altm_gain.sv, kind: line, source: make_powers, reason: *table}
- {file: rtl/pipeline/ifp_csc.sv, kind: line, source: "fixed16(real", reason: *table}
- {file: rtl/jpeg/ifp_jpeg_dct.sv, kind: line, source: "function automatic logic [7:0]", reason: *table}
- {file: rtl/jpeg/ifp_jpeg_dct.sv, kind: line, source: "frequency < 8", reason: *table}
- {file: rtl/jpeg/ifp_jpeg_dct.sv, kind: line, source: "for (int n = 0; n < 4; n++) begin", partly: true, reason: *table}
- {file: rtl/jpeg/ifp_jpeg_dct.sv, kind: branch, source: angle, reason: *table}
- {file: rtl/jpeg/ifp_jpeg_huffman.sv, kind: line, source: all_entries, reason: *table}
- {file: rtl/jpeg/ifp_jpeg_huffman.sv, kind: line, source: "which < 4", reason: *table}
- {file: rtl/jpeg/ifp_jpeg_huffman.sv, kind: line, source: "length <= 16", reason: *table}
- {file: rtl/jpeg/ifp_jpeg_huffman.sv, kind: line, source: "Tables[which]", reason: *table}
- file: rtl/pipeline/ifp_csc.sv
  kind: branch
  source: "c != 0 ?"
  partly: true
  reason: &genvar The condition is a genvar, so each instance is wired to one side.
- {file: rtl/pipeline/ifp_yuv_filter.sv, kind: branch, source: "c == 0 ?", reason: *genvar}
- {file: rtl/stats/ifp_stats_color_bin.sv, kind: branch, source: "axis == 0 ?", reason: *genvar}
