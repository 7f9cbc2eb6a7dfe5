// The ring of source lines, and the pixel at each position in it.
//
// Pairs of rows follow one another round the ring with no gaps, and so do frames. A row's place is
// counted in fours of pixels, which is one address of the chroma plane and two of the luma plane.
//
// Latency: 15 clocks.
module ifp_warp_store
  import ifp_pkg::*;
#(
    parameter int Pixels = 65_536
) (
    input logic                    clk_i,
    input logic                    rst_i,
    input logic                    reader_rst_i,
    input ifp_regs_pkg::warp_cfg_t cfg_i,

    input sync_t source_sync_i,
    input ycc_t  source_i,

    input  logic               takes_frame_i,
    input  logic  [14:0]       newest_i,
    input  sync_t              sync_i,
    input  logic  [ 1:0][15:0] point_i,
    output sync_t              sync_o,
    output ycc_t               data_o
);
  localparam int PlaceBits = $clog2(Pixels / 8);
  typedef logic [PlaceBits-1:0] place_t;

  place_t pitch, write_row_q, newest_frame_q, frame_q;
  logic [10:0] write_column_q;
  logic [PlaceBits:0] write_address_q;
  logic [2:0][7:0] rounded_q;
  logic [2:0] write_parity_q;  // of the row, of the pair of columns, and of the column
  logic odd_row_q, writes_q;

  assign pitch = place_t'(cfg_i.source_width[11:2]);

  always_ff @(posedge clk_i) begin
    writes_q <= source_sync_i.valid;
    if (source_sync_i.valid) begin
      for (int c = 0; c < 3; c++)
      rounded_q[c] <= source_i[c][9:2] == '1 ? '1 : source_i[c][9:2] + 8'(source_i[c][1]);
      write_address_q <= {write_row_q, 1'b0} + (PlaceBits + 1)'(write_column_q[10:1]);
      write_parity_q  <= {odd_row_q, write_column_q[1:0]};
      write_column_q  <= source_sync_i.eol ? '0 : write_column_q + 1'b1;
      if (source_sync_i.sof) newest_frame_q <= write_row_q;
      if (source_sync_i.eol) begin
        odd_row_q <= !odd_row_q && !source_sync_i.eof;
        if (odd_row_q || source_sync_i.eof) write_row_q <= write_row_q + pitch;
      end
    end
    if (takes_frame_i) frame_q <= newest_frame_q;
    if (rst_i) {write_row_q, write_column_q, odd_row_q} <= '0;
  end

  logic [14:0] valid;
  logic [1:0][11:0] last_q;
  logic [1:0][10:0] index;
  logic [1:0][4:0] fraction;
  logic [1:0] in_source;

  ifp_sync_delay #(
      .Clocks(15)
  ) u_sync (
      .clk_i,
      .rst_i  (reader_rst_i),
      .sync_i,
      .sync_o,
      .valid_o(valid)
  );

  for (genvar axis = 0; axis < 2; axis++) begin : gen_axis
    ifp_warp_axis u_axis (
        .clk_i,
        .valid_i   (valid[1:0]),
        .position_i(point_i[axis]),
        .last_i    (last_q[axis]),
        .inside_o  (in_source[axis]),
        .index_o   (index[axis]),
        .fraction_o(fraction[axis])
    );
  end

  logic signed [15:0] too_old_q;
  place_t next_pair_q, offset_q;
  place_t [1:0] rows_q;
  logic [10:0] column3_q, column_q;
  logic [4:0] across3_q, across_q, down_q;
  logic [5:0] chroma_across_q, odd_row_weight_q;
  logic [1:0] rows_wanted_q;
  logic inside_q, from_odd_row_q, in_picture;

  always_ff @(posedge clk_i) begin
    if (takes_frame_i) last_q <= {12'(cfg_i.source_height) - 1'b1, cfg_i.source_width - 1'b1};
    if (valid[0]) begin
      too_old_q   <= 16'(newest_i) - 16'(cfg_i.lines);
      next_pair_q <= frame_q + pitch;
    end

    if (valid[2]) begin
      inside_q <= in_source == '1 && $signed(
          16'(index[1])
      ) > too_old_q && {15'(index[1]), fraction[1] != '0} <= {newest_i, 1'b0};
      offset_q <= place_t'(index[1][10:1]) * pitch;
      {column3_q, across3_q, from_odd_row_q, down_q} <= {
        index[0], fraction[0], index[1][0], fraction[1]
      };
    end

    if (valid[3]) begin
      rows_q <= {frame_q + offset_q, (from_odd_row_q ? next_pair_q : frame_q) + offset_q};
      rows_wanted_q <= {2{inside_q}} & ({from_odd_row_q, !from_odd_row_q} | {2{down_q != '0}});
      odd_row_weight_q <= from_odd_row_q ? 6'd32 - 6'(down_q) : 6'(down_q);
      {column_q, across_q} <= {column3_q, across3_q};
      // Chroma lies on the even columns, so there is none to the right of the last pair's.
      chroma_across_q <= 11'(column3_q[10:1]) == last_q[0][11:1] ? '0 : {column3_q[0], across3_q};
    end
  end

  ycc_t sampled;

  ifp_warp_plane #(
      .Channels   (1),
      .AddressBits(PlaceBits + 1)
  ) u_luma (
      .clk_i,
      .write_i        (writes_q),
      .write_bank_i   ({write_parity_q[2], write_parity_q[0]}),
      .write_address_i(write_address_q),
      .write_data_i   (rounded_q[0]),
      .valid_i        (valid[13:4]),
      .rows_wanted_i  (rows_wanted_q),
      .rows_i         ({rows_q[1], 1'b0, rows_q[0], 1'b0}),
      .odd_row_i      (odd_row_weight_q),
      .column_i       (column_q),
      .across_i       ({across_q, 1'b0}),
      .samples_o      (sampled[0])
  );

  ifp_warp_plane #(
      .Channels   (2),
      .AddressBits(PlaceBits)
  ) u_chroma (
      .clk_i,
      .write_i        (writes_q && !write_parity_q[0]),
      .write_bank_i   (write_parity_q[2:1]),
      .write_address_i(write_address_q[PlaceBits:1]),
      .write_data_i   (rounded_q[2:1]),
      .valid_i        (valid[13:4]),
      .rows_wanted_i  (rows_wanted_q),
      .rows_i         (rows_q),
      .odd_row_i      (odd_row_weight_q),
      .column_i       (column_q >> 1),
      .across_i       (chroma_across_q),
      .samples_o      (sampled[2:1])
  );

  ifp_delay #(
      .Width (1),
      .Clocks(11)
  ) u_inside (
      .clk_i,
      .valid_i(valid[13:3]),
      .data_i (inside_q),
      .data_o (in_picture)
  );

  always_ff @(posedge clk_i) begin
    if (valid[14]) data_o <= in_picture ? sampled : {10'd512, 10'd512, cfg_i.black};
  end

  logic unused_inputs;
  assign unused_inputs = ^{cfg_i, source_sync_i.site};
endmodule
