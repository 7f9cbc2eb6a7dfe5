// Sends the segments from SOI to SOS, in the data sheet's order.
//
// It goes through the longest header that there can be, a byte a clock, and leaves out what this
// frame does not have. At most 4 bytes leave after go_i has fallen.

module ifp_jpeg_header
  import ifp_pkg::*;
  import ifp_jpeg_pkg::*;
(
    input logic                    clk_i,
    input logic                    rst_i,
    input ifp_regs_pkg::jpeg_cfg_t cfg_i,
    input word_write_t             steps_i,

    input  logic       go_i,
    output logic       valid_o,
    output logic [7:0] byte_o,
    output logic       done_o    // from after the last byte until a reset
);
  // Version 1.02, square pixels and no thumbnail.
  localparam logic [20*8-1:0] Jfif = {48'hFFD8_FFE0_0010, "JFIF", 80'h00_0102_00_0001_0001_0000};
  localparam int Bytes = 20 + 134 + 6 + 19 + 420 + 14;
  localparam logic [Bytes-1:0] IsStep = {25'd0, {64{1'b1}}, 1'b0, {64{1'b1}}, 459'd0};

  logic color_q, restarts_q, dht;
  logic [Bytes-1:0][7:0] bytes;
  logic [Bytes-1:0] present;

  assign dht = cfg_i.huffman_tables;

  assign bytes = {
    Jfif,
    {16'hFFDB, color_q ? 16'd132 : 16'd67, 8'd0, 512'd0},
    {8'd1, 512'd0},
    {32'hFFDD_0004, cfg_i.restart_interval},
    {16'hFFC0, color_q ? 16'd17 : 16'd11, 8'd8, 16'(cfg_i.height), 16'(cfg_i.width)},
    {
      color_q ? 8'd3 : 8'd1,
      8'd1,
      !color_q ? 8'h11 : cfg_i.sampling == Sampling420 ? 8'h22 : 8'h21,
      8'd0
    },
    48'h021101_031101,
    {16'hFFC4, color_q ? 16'd418 : 16'd210, DcLumaTable},
    DcChromaTable,
    AcLumaTable,
    AcChromaTable,
    {16'hFFDA, color_q ? 24'h000C_03 : 24'h0008_01, 16'h0100},
    32'h0211_0311,
    24'h003F00
  };

  // Line for line with the above.
  assign present = {
    {20{1'b1}},
    {69{1'b1}},
    {65{color_q}},
    {6{restarts_q}},
    {9{1'b1}},
    {4{1'b1}},
    {6{color_q}},
    {33{dht}},
    {29{dht && color_q}},
    {179{dht}},
    {179{dht && color_q}},
    {7{1'b1}},
    {4{color_q}},
    {3{1'b1}}
  };

  logic [9:0] at_q;
  logic [6:0] place_q, index_q;
  logic [2:0] valid_q, is_step_q;
  logic [4:0] ended_q;
  logic [2:0][7:0] bytes_q;
  logic [7:0] step, step_q;
  logic moves, indexed_q;

  assign moves  = go_i && !ended_q[0];
  assign done_o = ended_q[4];

  ifp_ram #(
      .Width(8),
      .Depth(128)
  ) u_steps (
      .write_clk_i    (clk_i),
      .write_i        (steps_i.valid),
      .write_address_i(steps_i.index[6:0]),
      .write_data_i   (steps_i.data[7:0]),
      .read_clk_i     (clk_i),
      .read_i         (indexed_q),
      .read_address_i (index_q),
      .read_data_o    (step)
  );

  always_ff @(posedge clk_i) begin
    {color_q, restarts_q} <= {cfg_i.sampling != SamplingGrey, cfg_i.restart_interval != '0};
    {valid_o, valid_q} <= {valid_q, 1'b0};
    {is_step_q[2:1], bytes_q[2:1], ended_q[4:1]} <= {is_step_q[1:0], bytes_q[1:0], ended_q[3:0]};
    indexed_q <= moves;
    if (moves) begin
      {valid_q[0], is_step_q[0], bytes_q[0]} <= {
        present[at_q] && cfg_i.header, IsStep[at_q], bytes[at_q]
      };
      index_q <= {place_q[6], Zigzag[place_q[5:0]]};
      place_q <= place_q + 7'(IsStep[at_q]);
      ended_q[0] <= at_q == '0 || !cfg_i.header;
      if (at_q != '0) at_q <= at_q - 1'b1;
    end
    if (valid_q[1]) step_q <= step;
    if (valid_q[2]) byte_o <= is_step_q[2] ? step_q : bytes_q[2];
    if (rst_i) {at_q, place_q, ended_q, valid_q, valid_o} <= {10'(Bytes - 1), 16'd0};
  end

  logic unused_inputs;
  assign unused_inputs = ^{cfg_i, steps_i.index[10:7], steps_i.data[15:8]};
endmodule
