// Carries a stream's flags alongside a stage's arithmetic.
//
// valid_o[n] is sync_i.valid delayed by n clocks: the enable for the registers of step n + 1.
// Gating each step keeps idle logic still, which saves power and simulation time.

module ifp_sync_delay
  import ifp_pkg::*;
#(
    parameter int Clocks = 1
) (
    input  logic               clk_i,
    input  logic               rst_i,
    input  sync_t              sync_i,
    output sync_t              sync_o,
    output logic  [Clocks-1:0] valid_o
);
  // Two shift registers, as a simulator moves each in one operation.
  logic [Clocks-1:0] valid_q;
  logic [Clocks-1:0][4:0] flags_q;

  always_ff @(posedge clk_i) begin
    valid_q <= rst_i ? '0 : valid_o;
    flags_q <= rst_i ? '0 : $bits(flags_q)'({flags_q, sync_i[4:0]});
  end

  assign valid_o = Clocks'({valid_q, sync_i.valid});
  assign sync_o  = {valid_q[Clocks-1], flags_q[Clocks-1]};
endmodule
