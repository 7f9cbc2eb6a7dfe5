// A test of the wiring: no bits, each bit from the lowest up, and then all. Each line starts anew.

module ifp_walking_ones (
    input  logic       clk_i,
    input  logic       step_i,
    input  logic       line_valid_i,
    input  logic       ten_bits_i,    // or 8, at the top
    input  logic       twice_i,       // each value lasts two steps
    output logic [9:0] sample_o
);
  logic repeats_q;
  logic [9:0] next;

  always_comb begin
    if (sample_o == '0) next = ten_bits_i ? 10'd1 : 10'd4;
    else if (!sample_o[9]) next = sample_o << 1;
    else next = sample_o[8] ? '0 : {8'hFF, {2{ten_bits_i}}};
  end

  always_ff @(posedge clk_i) begin
    if (step_i) begin
      repeats_q <= twice_i && !repeats_q;
      if (!repeats_q) sample_o <= next;
      if (!line_valid_i) {sample_o, repeats_q} <= {10'd0, twice_i};
    end
  end
endmodule
