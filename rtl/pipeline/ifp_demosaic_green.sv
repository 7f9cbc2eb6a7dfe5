// Gives every pixel its green: an estimate from the row and one from the column, blended in
// favour of the smaller gradient.
//
// Latency:  4 lines, 4 pixels and 16 clocks.

module ifp_demosaic_green
  import ifp_pkg::*;
#(
    parameter int MaxWidth = 1280  // pixels in the longest line
) (
    input  logic  clk_i,
    input  logic  rst_i,
    input  tone_t threshold_i,
    input  sync_t sync_i,
    input  tone_t sample_i,
    output sync_t sync_o,
    output tone_t sample_o,
    output tone_t green_o,
    output logic  flat_o        // both gradients are under the threshold
);
  sync_t axes_sync;
  tone_t sample;
  logic [12:0] mean[2], level;
  logic signed [13:0] detail[2];
  logic [13:0] gradient[2];
  logic [14:0] mismatch;

  ifp_demosaic_axes #(
      .MaxWidth(MaxWidth)
  ) u_axes (
      .clk_i,
      .rst_i,
      .sync_i,
      .sample_i,
      .sync_o    (axes_sync),
      .sample_o  (sample),
      .mean_o    (mean),
      .detail_o  (detail),
      .gradient_o(gradient),
      .level_o   (level),
      .mismatch_o(mismatch)
  );

  logic [6:0] valid;

  ifp_sync_delay #(
      .Clocks(7)
  ) u_sync (
      .clk_i,
      .rst_i,
      .sync_i (axes_sync),
      .sync_o,
      .valid_o(valid)
  );

  logic [4:0] trust;
  logic flat;

  ifp_demosaic_ratio #(
      .Width   (15),
      .AtParity(16)
  ) u_trust (
      .clk_i,
      .valid_i (valid[1:0]),
      .pro_i   (15'(level)),
      .contra_i(mismatch),
      .weight_o(trust)
  );

  for (genvar axis = 0; axis < 2; axis++) begin : gen_axis
    logic under, under_q;
    logic [13:0] gradient_q;
    tone_t green;

    assign under = gradient[axis] < 14'(threshold_i);

    always_ff @(posedge clk_i) begin
      if (valid[0]) begin
        under_q    <= under;
        gradient_q <= under ? 14'(threshold_i) : gradient[axis];
      end
    end

    ifp_demosaic_estimate u_estimate (
        .clk_i,
        .valid_i (valid[3:0]),
        .mean_i  (mean[axis]),
        .detail_i(detail[axis]),
        .flat_i  (flat),
        .trust_i (trust),
        .value_o (green)
    );
  end

  assign flat = gen_axis[0].under_q && gen_axis[1].under_q;

  logic [4:0] column_share, column_share_q;
  tone_t blended;

  ifp_demosaic_ratio #(
      .Width   (14),
      .AtParity(8)
  ) u_column_share (
      .clk_i,
      .valid_i (valid[2:1]),
      .pro_i   (gen_axis[0].gradient_q),
      .contra_i(gen_axis[1].gradient_q),
      .weight_o(column_share)
  );

  always_ff @(posedge clk_i) if (valid[3]) column_share_q <= column_share;

  ifp_lerp #(
      .Width       (12),
      .FractionBits(4)
  ) u_blend (
      .clk_i,
      .valid_i   (valid[6:4]),
      .from_i    (gen_axis[0].green),
      .to_i      (gen_axis[1].green),
      .fraction_i(column_share_q),
      .value_o   (blended)
  );

  ifp_delay #(
      .Width (12),
      .Clocks(7)
  ) u_sample (
      .clk_i,
      .valid_i(valid),
      .data_i (sample),
      .data_o (sample_o)
  );

  ifp_delay #(
      .Width (1),
      .Clocks(6)
  ) u_flat (
      .clk_i,
      .valid_i(valid[6:1]),
      .data_i (flat),
      .data_o (flat_o)
  );

  assign green_o = sync_o.site inside {SiteGreenR, SiteGreenB} ? sample_o : blended;
endmodule
