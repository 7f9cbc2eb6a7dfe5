// A missing sample: the mean of its neighbours, plus the trusted share of another colour's detail.
//
// Rounding: to nearest, halves up; saturates.
// Latency:  4 clocks; valid_i[n] says that the mean and the detail are n clocks in.
//           flat_i follows them by 1 clock, and trust_i by 2.

module ifp_demosaic_estimate
  import ifp_pkg::*;
(
    input  logic               clk_i,
    input  logic        [ 3:0] valid_i,
    input  logic        [12:0] mean_i,    // U12.1
    input  logic signed [13:0] detail_i,  // S12.1
    input  logic               flat_i,    // the detail is noise: leave it out
    input  logic        [ 4:0] trust_i,   // U1.4
    output tone_t              value_o
);
  logic [12:0] mean;
  logic signed [13:0] detail_q, kept_q;
  logic signed [17:0] trusted_q;
  logic signed [19:0] sum;

  ifp_delay #(
      .Width (13),
      .Clocks(3)
  ) u_mean (
      .clk_i,
      .valid_i(valid_i[2:0]),
      .data_i (mean_i),
      .data_o (mean)
  );

  assign sum = 20'({mean, 4'd0}) + 20'(trusted_q) + 20'd16;

  always_ff @(posedge clk_i) begin
    if (valid_i[0]) detail_q <= detail_i;
    if (valid_i[1]) kept_q <= flat_i ? '0 : detail_q;
    if (valid_i[2]) trusted_q <= kept_q * signed'({1'b0, trust_i});
    if (valid_i[3]) value_o <= tone_t'(saturate(32'(sum) >>> 5, 12));
  end
endmodule
