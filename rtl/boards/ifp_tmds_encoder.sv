// One channel of DVI: 8 bits or two control bits to a DC-balanced 10-bit word.
//
// Latency: 4 clocks.

module ifp_tmds_encoder (
    input  logic       clk_i,
    input  logic       active_i,
    input  logic [7:0] data_i,
    input  logic [1:0] control_i,
    output logic [9:0] word_o
);
  logic [2:0] active_q;
  logic [2:0][1:0] control_q;
  logic [7:0] data_q;
  logic inverts_q, flips;
  logic [8:0] chained_q, word_q;
  logic signed [3:0] excess_q, disparity_q;  // half of the ones less the zeros

  function automatic logic [8:0] chain(logic [7:0] data, logic inverts);
    for (int n = 1; n < 8; n++) data[n] ^= data[n-1] ^ inverts;
    return {!inverts, data};
  endfunction

  assign flips = disparity_q == 0 || excess_q == 0 ? !word_q[8] : disparity_q[3] == excess_q[3];

  always_ff @(posedge clk_i) begin
    active_q <= {active_q[1:0], active_i};
    control_q <= {control_q[1:0], control_i};
    data_q <= data_i;
    inverts_q <= $countones(data_i[7:1]) >= 4;
    chained_q <= chain(data_q, inverts_q);
    word_q <= chained_q;
    excess_q <= 4'($countones(chained_q[7:0]) - 4);

    if (active_q[2]) begin
      word_o <= {flips, word_q[8], word_q[7:0] ^ {8{flips}}};
      disparity_q <= flips ? disparity_q - excess_q + 4'(word_q[8]) :
          disparity_q + excess_q - 4'(!word_q[8]);
    end else begin
      disparity_q <= '0;
      unique case (control_q[2])
        2'd0: word_o <= 10'h354;
        2'd1: word_o <= 10'h0AB;
        2'd2: word_o <= 10'h154;
        default: word_o <= 10'h2AB;
      endcase
    end
  end
endmodule
