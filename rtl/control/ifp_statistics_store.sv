// Keeps the last frame's statistics for the CPU, which has a whole frame in which to read them.

module ifp_statistics_store
  import ifp_pkg::*;
(
    input logic         clk_i,
    input sync_t        sync_i,
    input logic  [31:0] data_i,

    input  logic        read_clk_i,
    input  logic        read_i,
    input  logic [ 8:0] read_address_i,
    output logic [31:0] read_data_o
);
  logic [8:0] address_q;

  // The words come with no gaps.
  always_ff @(posedge clk_i) address_q <= sync_i.valid ? address_q + 1'b1 : '0;

  ifp_ram #(
      .Width(32),
      .Depth(512)
  ) u_words (
      .write_clk_i    (clk_i),
      .write_i        (sync_i.valid),
      .write_address_i(address_q),
      .write_data_i   (data_i),
      .read_clk_i,
      .read_i,
      .read_address_i,
      .read_data_o
  );

  logic unused_sync;
  assign unused_sync = ^{sync_i.sof, sync_i.eol, sync_i.eof, sync_i.site};
endmodule
