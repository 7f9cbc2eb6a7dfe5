// Subtracts the black level, applies a gain for each colour, and clips at the white level.
//
// Formats:  U20.0 Bayer in and out; gains U6.10.
// Rounding: to nearest, halves up. A pixel under the black level becomes 0.
// Latency:  6 clocks.

module ifp_black_gain
  import ifp_pkg::*;
(
    input  logic        clk_i,
    input  logic        rst_i,
    input  word_write_t settings_i,
    input  sync_t       sync_i,
    input  raw_t        data_i,
    output sync_t       sync_o,
    output raw_t        data_o
);
  ifp_regs_pkg::black_gain_cfg_t cfg;
  logic [5:0] valid;

  ifp_black_gain_regs u_regs (
      .clk_i,
      .settings_i,
      .cfg_o(cfg)
  );

  ifp_sync_delay #(
      .Clocks(6)
  ) u_sync (
      .clk_i,
      .rst_i,
      .sync_i,
      .sync_o,
      .valid_o(valid)
  );

  logic signed [20:0] signal_q;
  logic [15:0] gain_q;
  raw_t gained;

  always_ff @(posedge clk_i) begin
    if (valid[0]) begin
      signal_q <= 21'(data_i) - 21'(cfg.black);
      gain_q   <= cfg.gain[sync_i.site];
    end
    if (valid[5]) data_o <= gained > cfg.white ? cfg.white : gained;
  end

  ifp_raw_gain #(
      .GainBits    (16),
      .FractionBits(10)
  ) u_gain (
      .clk_i,
      .valid_i(valid[4:1]),
      .value_i(raw_t'(saturate(32'(signal_q), 20))),
      .gain_i (gain_q),
      .value_o(gained)
  );
endmodule
