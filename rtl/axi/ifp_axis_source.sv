// Sends a stream as AXI4-Stream video, through a FIFO that absorbs the receiver's stalls.

module ifp_axis_source
  import ifp_pkg::*;
#(
    parameter int Depth   = 16384,  // pixels; a power of two
    parameter int Reserve = 8192    // has_room_o falls when fewer than this are free
) (
    input  logic  clk_i,
    input  logic  rst_i,
    input  sync_t sync_i,
    input  ycc_t  data_i,
    output logic  has_room_o,
    output logic  overflowed_o, // a pixel has been dropped

    output ycc_t tdata_o,
    output logic tuser_o,
    output logic tlast_o,
    output logic tvalid_o,
    input  logic tready_i
);
  localparam int AddressBits = $clog2(Depth);

  logic [AddressBits-1:0] write_at_q, read_at_q, level_q;
  logic [31:0] stored;
  logic full_q, writes, advances, reads, fetched_q;

  assign writes = sync_i.valid && !full_q;
  assign advances = tready_i || !tvalid_o;
  assign reads = advances && read_at_q != write_at_q;

  ifp_ram #(
      .Width(32),
      .Depth(Depth)
  ) u_pixels (
      .write_clk_i    (clk_i),
      .write_i        (writes),
      .write_address_i(write_at_q),
      .write_data_i   ({sync_i.sof, sync_i.eol, data_i}),
      .read_clk_i     (clk_i),
      .read_i         (reads),
      .read_address_i (read_at_q),
      .read_data_o    (stored)
  );

  always_ff @(posedge clk_i) begin
    if (writes) write_at_q <= write_at_q + 1'b1;
    if (reads) read_at_q <= read_at_q + 1'b1;
    if (advances) {tvalid_o, fetched_q, tuser_o, tlast_o, tdata_o} <= {fetched_q, reads, stored};

    // These lag the pointers by two clocks.
    level_q <= write_at_q - read_at_q;
    full_q <= level_q >= AddressBits'(Depth - 4);
    has_room_o <= level_q < AddressBits'(Depth - Reserve);
    overflowed_o <= sync_i.valid && full_q;
    if (rst_i) {write_at_q, read_at_q, level_q, full_q, fetched_q, tvalid_o} <= '0;
  end

  logic unused_flags;
  assign unused_flags = ^{sync_i.eof, sync_i.site};
endmodule
