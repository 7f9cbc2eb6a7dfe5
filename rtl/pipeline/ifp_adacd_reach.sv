// Looks up the reach, the largest difference that counts as noise, for a value.
//
// Entries:  by light above the pedestal: 8 codes wide up to 64, and from there four to a stop.
//           There is no interpolation, as the noise of an HDR sensor jumps at its knees.
// Latency:  3 clocks; valid_i[n] says that the value is n clocks in.

module ifp_adacd_reach
  import ifp_pkg::*;
(
    input  logic               clk_i,
    input  word_write_t        table_i,
    input  logic        [11:0] pedestal_i,
    input  logic        [ 2:0] valid_i,
    input  raw_t               value_i,
    output logic        [15:0] reach_o
);
  (* ram_style = "distributed" *) logic [15:0] entries[64];
  logic signed [17:0] eighths_q;
  logic [5:0] entry_d, entry_q;

  always_comb begin
    entry_d = 6'(eighths_q[2:0]);
    for (int n = 3; n < 17; n++) if (eighths_q[n]) entry_d = {4'(n - 1), eighths_q[n-2+:2]};
    if (eighths_q < 0) entry_d = '0;
  end

  always_ff @(posedge clk_i) begin
    if (table_i.valid) entries[6'(table_i.index)] <= table_i.data;
    if (valid_i[0]) eighths_q <= 18'((21'(value_i) - 21'(pedestal_i)) >> 3);
    if (valid_i[1]) entry_q <= entry_d;
    if (valid_i[2]) reach_o <= entries[entry_q];
  end

  logic unused_index;
  assign unused_index = ^table_i.index;
endmodule
