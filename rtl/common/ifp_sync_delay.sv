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
  // One shift register for each flag: a simulator moves each in a single operation.
  logic [Clocks-1:0] valid_q, sof_q, eol_q, eof_q;
  logic [Clocks-1:0][1:0] site_q;

  always_ff @(posedge clk_i) begin
    if (rst_i) begin
      {valid_q, sof_q, eol_q, eof_q, site_q} <= '0;
    end else begin
      valid_q <= Clocks'({valid_q, sync_i.valid});
      sof_q   <= Clocks'({sof_q, sync_i.sof});
      eol_q   <= Clocks'({eol_q, sync_i.eol});
      eof_q   <= Clocks'({eof_q, sync_i.eof});
      site_q  <= (2 * Clocks)'({site_q, sync_i.site});
    end
  end

  assign valid_o = Clocks'({valid_q, sync_i.valid});
  assign sync_o = '{
          valid: valid_q[Clocks-1],
          sof: sof_q[Clocks-1],
          eol: eol_q[Clocks-1],
          eof: eof_q[Clocks-1],
          site: site_q[Clocks-1]
      };
endmodule
