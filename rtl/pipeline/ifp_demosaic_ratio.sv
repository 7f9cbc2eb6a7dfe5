// A weight from the ratio of two magnitudes, without a divider: AtParity where they are equal,
// and one half more for each stop that pro_i exceeds contra_i.
//
// Formats:  the weight is U1.4, held to 0..1. An input of 0 counts as 1.
// Latency:  2 clocks; valid_i[n] says that the inputs are n clocks in.

module ifp_demosaic_ratio #(
    parameter int Width    = 14,  // at most 16
    parameter int AtParity = 8    // U1.4
) (
    input  logic             clk_i,
    input  logic [      1:0] valid_i,
    input  logic [Width-1:0] pro_i,
    input  logic [Width-1:0] contra_i,
    output logic [      4:0] weight_o
);
  // U4.3, straight between the powers of two. The leading one is found by halving the search.
  function automatic logic [6:0] coarse_log2(logic [15:0] value);
    logic [1:0] nibble, position;
    logic [6:0] window;
    nibble   = value[15:8] != '0 ? {1'b1, value[15:12] != '0} : {1'b0, value[7:4] != '0};
    window   = 7'({value, 3'd0} >> {nibble, 2'd0});
    position = window[6:5] != '0 ? {1'b1, window[6]} : {1'b0, window[4]};
    return {nibble, position, 3'(window >> position)};
  endfunction

  logic [6:0] pro_q, contra_q;
  logic signed [8:0] weight;

  assign weight = 9'(pro_q) - 9'(contra_q) + 9'(AtParity);

  always_ff @(posedge clk_i) begin
    if (valid_i[0]) begin
      pro_q    <= coarse_log2(16'(pro_i));
      contra_q <= coarse_log2(16'(contra_i));
    end
    if (valid_i[1]) weight_o <= weight[8] ? 5'd0 : weight[7:4] != '0 ? 5'd16 : 5'(weight);
  end
endmodule
