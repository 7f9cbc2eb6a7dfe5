// The image pipeline, from sensor codes to cropped and scaled YCbCr, and the statistics that tap it.
//
// Write the settings, or start a frame, only when the last has ended and busy_o is low.
// Latency: 11 lines.

module ifp_pipeline
  import ifp_pkg::*;
#(
    parameter int MaxWidth = 1280,  // pixels in the longest line
    parameter int CodeBits = 12
) (
    input logic clk_i,
    input logic rst_next_i,  // acts one clock later
    input word_write_t settings_i,
    input sync_t sync_i,
    input logic [CodeBits-1:0] data_i,
    output sync_t sync_o,
    output ycc_t data_o,
    output sync_t statistics_sync_o,
    output logic [31:0] statistics_o,
    output logic busy_o,  // at work after a frame's end: the next frame must wait
    output sync_t tone_sync_o,  // the tone mapper's output
    output tone_t tone_o
);
  sync_t
      pattern_sync,
      decompand_sync,
      defect_sync,
      adacd_sync,
      black_gain_sync,
      shading_sync,
      altm_sync,
      demosaic_sync,
      ccm_sync,
      aperture_sync,
      gamma_sync,
      csc_sync,
      color_kill_sync,
      yuv_filter_sync,
      crop_sync;
  raw_t pattern_data, decompand_data, defect_data, adacd_data, black_gain_data, shading_data;
  tone_t altm_data;
  rgb12_t demosaic_data, ccm_data, aperture_data;
  rgb10_t gamma_data;
  ycc_t csc_data, color_kill_data, yuv_filter_data, crop_data;
  logic altm_busy, statistics_busy, has_rows_q;

  assign busy_o = altm_busy || statistics_busy || has_rows_q;
  assign {tone_sync_o, tone_o} = {altm_sync, altm_data};

  // One register could not reach every stage in a clock.
  logic [5:0] rst_q;
  for (genvar n = 0; n < 6; n++) begin : gen_reset
    (* keep *) always_ff @(posedge clk_i) rst_q[n] <= rst_next_i;
  end

  // Rows below the crop are still coming when the output has ended.
  always_ff @(posedge clk_i) begin
    has_rows_q <= !rst_q[5] && !yuv_filter_sync.eof && (has_rows_q || yuv_filter_sync.sof);
  end

  ifp_pattern #(
      .CodeBits(CodeBits)
  ) u_pattern (
      .clk_i,
      .rst_i (rst_q[0]),
      .settings_i,
      .sync_i,
      .data_i,
      .sync_o(pattern_sync),
      .data_o(pattern_data)
  );

  ifp_decompand #(
      .CodeBits(CodeBits)
  ) u_decompand (
      .clk_i,
      .rst_i (rst_q[0]),
      .settings_i,
      .sync_i(pattern_sync),
      .data_i(pattern_data),
      .sync_o(decompand_sync),
      .data_o(decompand_data)
  );

  ifp_defect #(
      .MaxWidth(MaxWidth)
  ) u_defect (
      .clk_i,
      .rst_i (rst_q[0]),
      .settings_i,
      .sync_i(decompand_sync),
      .data_i(decompand_data),
      .sync_o(defect_sync),
      .data_o(defect_data)
  );

  ifp_adacd #(
      .MaxWidth(MaxWidth)
  ) u_adacd (
      .clk_i,
      .rst_i (rst_q[1]),
      .settings_i,
      .sync_i(defect_sync),
      .data_i(defect_data),
      .sync_o(adacd_sync),
      .data_o(adacd_data)
  );

  ifp_black_gain u_black_gain (
      .clk_i,
      .rst_i (rst_q[1]),
      .settings_i,
      .sync_i(adacd_sync),
      .data_i(adacd_data),
      .sync_o(black_gain_sync),
      .data_o(black_gain_data)
  );

  ifp_shading u_shading (
      .clk_i,
      .rst_i (rst_q[2]),
      .settings_i,
      .sync_i(black_gain_sync),
      .data_i(black_gain_data),
      .sync_o(shading_sync),
      .data_o(shading_data)
  );

  ifp_altm #(
      .MaxWidth(MaxWidth)
  ) u_altm (
      .clk_i,
      .rst_i (rst_q[2]),
      .settings_i,
      .sync_i(shading_sync),
      .data_i(shading_data),
      .sync_o(altm_sync),
      .data_o(altm_data),
      .busy_o(altm_busy)
  );

  ifp_demosaic #(
      .MaxWidth(MaxWidth)
  ) u_demosaic (
      .clk_i,
      .rst_i (rst_q[3]),
      .settings_i,
      .sync_i(altm_sync),
      .data_i(altm_data),
      .sync_o(demosaic_sync),
      .data_o(demosaic_data)
  );

  ifp_ccm u_ccm (
      .clk_i,
      .rst_i (rst_q[3]),
      .settings_i,
      .sync_i(demosaic_sync),
      .data_i(demosaic_data),
      .sync_o(ccm_sync),
      .data_o(ccm_data)
  );

  ifp_aperture #(
      .MaxWidth(MaxWidth)
  ) u_aperture (
      .clk_i,
      .rst_i (rst_q[4]),
      .settings_i,
      .sync_i(ccm_sync),
      .data_i(ccm_data),
      .sync_o(aperture_sync),
      .data_o(aperture_data)
  );

  ifp_gamma u_gamma (
      .clk_i,
      .rst_i (rst_q[4]),
      .settings_i,
      .sync_i(aperture_sync),
      .data_i(aperture_data),
      .sync_o(gamma_sync),
      .data_o(gamma_data)
  );

  ifp_csc u_csc (
      .clk_i,
      .rst_i (rst_q[4]),
      .settings_i,
      .sync_i(gamma_sync),
      .data_i(gamma_data),
      .sync_o(csc_sync),
      .data_o(csc_data)
  );

  ifp_color_kill u_color_kill (
      .clk_i,
      .rst_i (rst_q[5]),
      .settings_i,
      .sync_i(csc_sync),
      .data_i(csc_data),
      .sync_o(color_kill_sync),
      .data_o(color_kill_data)
  );

  ifp_yuv_filter u_yuv_filter (
      .clk_i,
      .rst_i (rst_q[5]),
      .settings_i,
      .sync_i(color_kill_sync),
      .data_i(color_kill_data),
      .sync_o(yuv_filter_sync),
      .data_o(yuv_filter_data)
  );

  ifp_crop u_crop (
      .clk_i,
      .rst_i (rst_q[5]),
      .settings_i,
      .sync_i(yuv_filter_sync),
      .data_i(yuv_filter_data),
      .sync_o(crop_sync),
      .data_o(crop_data)
  );

  ifp_scale #(
      .MaxWidth(MaxWidth)
  ) u_scale (
      .clk_i,
      .rst_i (rst_q[5]),
      .settings_i,
      .sync_i(crop_sync),
      .data_i(crop_data),
      .sync_o,
      .data_o
  );

  ifp_statistics #(
      .MaxWidth(MaxWidth)
  ) u_statistics (
      .clk_i,
      .rst_i (rst_q[2]),
      .settings_i,
      .sync_i(shading_sync),
      .data_i(shading_data),
      .sync_o(statistics_sync_o),
      .data_o(statistics_o),
      .busy_o(statistics_busy)
  );
endmodule
