// Holds the next set of settings, and copies it to the stages, a word a clock and in order.
//
// The RAM is the second half of a double buffer and the clock crossing in one: the CPU writes it
// only while no load is pending, so no word is read as it changes.

module ifp_settings_loader
  import ifp_pkg::*;
#(
    parameter int SettingsWords = ifp_regs_pkg::SettingsWords
) (
    input logic        write_clk_i,
    input logic        write_i,
    input logic [ 9:0] write_address_i,  // of a pair of words
    input logic [31:0] write_data_i,

    input  logic        clk_i,
    input  logic        rst_i,
    input  logic        load_i,
    output logic        loaded_o,   // one clock, after the last word has taken effect
    output word_write_t settings_o
);
  localparam int PairBits = $clog2(SettingsWords / 2);

  logic [10:0] index_q;
  logic [ 7:0] step_q;  // bit n: a read was made n clocks ago
  logic [31:0] pair, pair_q;

  ifp_ram #(
      .Width(32),
      .Depth(2 ** PairBits)
  ) u_next (
      .write_clk_i,
      .write_i        (write_i && write_address_i < 10'(SettingsWords / 2)),
      .write_address_i(PairBits'(write_address_i)),
      .write_data_i,
      .read_clk_i     (clk_i),
      .read_i         (step_q[0]),
      .read_address_i (index_q[PairBits:1]),
      .read_data_o    (pair)
  );

  always_ff @(posedge clk_i) begin
    step_q   <= {step_q[6:0], load_i || (step_q[0] && index_q != 11'(SettingsWords - 1))};
    index_q  <= step_q[0] ? index_q + 1'b1 : '0;
    loaded_o <= step_q[7] && !step_q[6];
    if (step_q[1]) pair_q <= pair;

    settings_o.valid <= step_q[2];
    if (step_q[2]) begin
      settings_o.index <= settings_o.valid ? settings_o.index + 1'b1 : '0;
      settings_o.data  <= settings_o.valid && !settings_o.index[0] ? pair_q[31:16] : pair_q[15:0];
    end
    if (rst_i) {step_q, loaded_o, settings_o.valid} <= '0;
  end
endmodule
