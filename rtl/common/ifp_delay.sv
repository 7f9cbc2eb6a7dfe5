// Delays a value by a fixed number of clocks, to rejoin a longer path.
//
// valid_i[n] says that the value is n clocks in: a slice of ifp_sync_delay's valid_o.

module ifp_delay #(
    parameter int Width  = 8,
    parameter int Clocks = 1
) (
    input  logic              clk_i,
    input  logic [Clocks-1:0] valid_i,
    input  logic [ Width-1:0] data_i,
    output logic [ Width-1:0] data_o
);
  for (genvar n = 0; n < Clocks; n++) begin : gen_step
    logic [Width-1:0] data_q;
    if (n == 0) begin : gen_first
      always_ff @(posedge clk_i) if (valid_i[n]) data_q <= data_i;
    end else begin : gen_next
      always_ff @(posedge clk_i) if (valid_i[n]) data_q <= gen_step[n-1].data_q;
    end
  end

  assign data_o = gen_step[Clocks-1].data_q;
endmodule
