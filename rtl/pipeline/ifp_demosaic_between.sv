// Red or blue at the middle of three pixels, from that colour at the outer two and green at all.
//
// Green's detail is trusted as far as the two colours change alike, judged against the darker.
//
// Latency:  6 clocks; valid_i[n] says that the inputs are n clocks in.

module ifp_demosaic_between
  import ifp_pkg::*;
(
    input  logic        clk_i,
    input  logic  [5:0] valid_i,
    input  tone_t       before_i,
    input  tone_t       after_i,
    input  tone_t       green_i [3],
    input  logic        flat_i,
    output tone_t       value_o
);
  // Keeps a thin white line on black white, though its neighbours have no level at all.
  localparam logic [13:0] LevelFloor = 14'd64;

  logic [12:0] other_mean_q, green_mean_q, mean_q, mismatch_q;  // the means are U12.1
  logic signed [12:0] other_slope_q, green_slope_q;
  logic signed [13:0] change, detail_q;
  logic [13:0] level_q;
  tone_t green_q;
  logic [4:0] trust;
  logic flat;

  assign change = 14'(other_slope_q) - 14'(green_slope_q);

  always_ff @(posedge clk_i) begin
    if (valid_i[0]) begin
      other_mean_q  <= 13'(after_i) + 13'(before_i);
      other_slope_q <= 13'(after_i) - 13'(before_i);
      green_mean_q  <= 13'(green_i[2]) + 13'(green_i[0]);
      green_slope_q <= 13'(green_i[2]) - 13'(green_i[0]);
      green_q       <= green_i[1];
    end
    if (valid_i[1]) begin
      mean_q     <= other_mean_q;
      detail_q   <= 14'({green_q, 1'b0}) - 14'(green_mean_q);
      level_q    <= 14'(other_mean_q < green_mean_q ? other_mean_q : green_mean_q) + LevelFloor;
      mismatch_q <= (13'(change) ^ {13{change[13]}}) + 13'(change[13]);
    end
  end

  ifp_delay #(
      .Width (1),
      .Clocks(3)
  ) u_flat (
      .clk_i,
      .valid_i(valid_i[2:0]),
      .data_i (flat_i),
      .data_o (flat)
  );

  ifp_demosaic_ratio #(
      .Width   (14),
      .AtParity(0)
  ) u_trust (
      .clk_i,
      .valid_i (valid_i[3:2]),
      .pro_i   (level_q),
      .contra_i(14'(mismatch_q)),
      .weight_o(trust)
  );

  ifp_demosaic_estimate u_estimate (
      .clk_i,
      .valid_i (valid_i[5:2]),
      .mean_i  (mean_q),
      .detail_i(detail_q),
      .flat_i  (flat),
      .trust_i (trust),
      .value_o
  );
endmodule
