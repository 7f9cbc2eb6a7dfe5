// The largest and second largest of 2^Rounds unsigned values, by knockout.
//
// Latency: Rounds clocks; valid_i[n] says that the values are n clocks in.

module ifp_defect_top_two #(
    parameter int Width  = 9,
    parameter int Rounds = 2
) (
    input  logic              clk_i,
    input  logic [Rounds-1:0] valid_i,
    input  logic [ Width-1:0] values_i[2**Rounds],
    output logic [ Width-1:0] first_o,
    output logic [ Width-1:0] second_o
);
  function automatic logic [Width-1:0] larger(logic [Width-1:0] a, logic [Width-1:0] b);
    return a > b ? a : b;
  endfunction

  for (genvar round = 0; round < Rounds; round++) begin : gen_round
    for (genvar n = 0; n < 2 ** (Rounds - 1 - round); n++) begin : gen_match
      logic [Width-1:0] a, b, second_if_a, second_if_b, first_q, second_q;
      if (round == 0) begin : gen_values
        assign a = values_i[2*n];
        assign b = values_i[2*n+1];
        assign second_if_a = b;
        assign second_if_b = a;
      end else begin : gen_winners
        assign a = gen_round[round-1].gen_match[2*n].first_q;
        assign b = gen_round[round-1].gen_match[2*n+1].first_q;
        assign second_if_a = larger(b, gen_round[round-1].gen_match[2*n].second_q);
        assign second_if_b = larger(a, gen_round[round-1].gen_match[2*n+1].second_q);
      end
      always_ff @(posedge clk_i) begin
        if (valid_i[round]) {first_q, second_q} <= a > b ? {a, second_if_a} : {b, second_if_b};
      end
    end
  end

  assign first_o  = gen_round[Rounds-1].gen_match[0].first_q;
  assign second_o = gen_round[Rounds-1].gen_match[0].second_q;
endmodule
