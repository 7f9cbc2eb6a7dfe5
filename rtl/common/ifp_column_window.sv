// Gives each pixel with its neighbours above and below, from line RAM.
//
// Taps:     column_o[0] is the top row; the pixel that sync_o describes is column_o[Rows / 2].
// Borders:  mirrored about the border pixel (row -1 reads row 1), which keeps the Bayer phase.
// Latency:  Rows / 2 lines and 4 clocks. The last rows drain by themselves after eof.
//
// One RAM word holds a column's Rows - 1 newest pixels. It is read, shifted by one pixel and
// written back, so a row that is mirrored once stays mirrored as it moves up.

module ifp_column_window
  import ifp_pkg::*;
#(
    parameter int Width    = 12,
    parameter int Rows     = 5,    // odd, 3 to 15
    parameter int MaxWidth = 1280  // pixels in the longest line
) (
    input  logic              clk_i,
    input  logic              rst_i,
    input  sync_t             sync_i,
    input  logic  [Width-1:0] data_i,
    output sync_t             sync_o,
    output logic  [Width-1:0] column_o[Rows]
);
  localparam int Radius = Rows / 2;
  localparam int ColumnBits = $clog2(MaxWidth);
  localparam int LineBits = $clog2(Radius + 1);

  if (Rows < 3 || Rows > 15 || Rows % 2 == 0) begin : gen_bad_rows
    $error("Rows must be odd, from 3 to 15");
  end

  // Steps 1 to 3: address the RAM, read it, register it.
  sync_t extended, fetched;
  logic [1:0] valid;
  logic [ColumnBits-1:0] read_column, write_column_q;
  logic [LineBits-1:0] added;
  logic [Width-1:0] newest;
  logic [Rows-2:0][Width-1:0] stored, stored_q, shifted;
  logic write_q;

  ifp_line_drain #(
      .Lines   (Radius),
      .MaxWidth(MaxWidth)
  ) u_drain (
      .clk_i,
      .rst_i,
      .sync_i,
      .sync_o  (extended),
      .column_o(read_column),
      .added_o (added)
  );

  ifp_sync_delay #(
      .Clocks(2)
  ) u_sync (
      .clk_i,
      .rst_i,
      .sync_i (extended),
      .sync_o (fetched),
      .valid_o(valid)
  );

  ifp_delay #(
      .Width (Width),
      .Clocks(3)
  ) u_newest (
      .clk_i,
      .valid_i({valid, sync_i.valid}),
      .data_i,
      .data_o (newest)
  );

  ifp_ram #(
      .Width((Rows - 1) * Width),
      .Depth(MaxWidth)
  ) u_lines (
      .write_clk_i    (clk_i),
      .write_i        (write_q),
      .write_address_i(write_column_q),
      .write_data_i   (shifted),
      .read_clk_i     (clk_i),
      .read_i         (valid[0]),
      .read_address_i (read_column),
      .read_data_o    (stored)
  );

  // `added` changes only between lines, so a copy of any age inside the line gap will do.
  logic [LineBits-1:0] added_q;
  always_ff @(posedge clk_i) begin
    if (valid[1]) begin
      stored_q <= stored;
      added_q  <= added;
    end
  end

  // Step 4: mirror. Bit n of lines_q is set once n + 1 lines have passed.
  logic [Radius:0] lines_q;
  logic filled, top, starts_q;
  assign filled = lines_q[Radius-1];
  assign top = filled && !lines_q[Radius];

  logic [Width-1:0] bottom;
  always_comb begin
    bottom = newest;
    for (int n = 1; n <= Radius; n++) if (added_q == LineBits'(n)) bottom = stored_q[Rows-1-2*n];
  end

  for (genvar row = 0; row < Rows; row++) begin : gen_row
    logic [Width-1:0] tap_d, tap_q;
    if (row == Rows - 1) begin : gen_bottom
      assign tap_d = bottom;
    end else if (row >= Radius) begin : gen_lower
      assign tap_d = stored_q[row];
    end else if (row > 0) begin : gen_upper
      assign tap_d = top ? stored_q[Rows-1-row] : stored_q[row];
    end else begin : gen_top
      assign tap_d = top ? newest : stored_q[row];
    end
    always_ff @(posedge clk_i) if (fetched.valid) tap_q <= tap_d;
    assign column_o[row] = tap_q;
    if (row > 0) begin : gen_stored
      assign shifted[row-1] = tap_q;
    end
  end

  logic wraps_q;
  always_ff @(posedge clk_i) begin
    write_q <= fetched.valid;
    sync_o  <= '0;
    if (fetched.valid) begin
      write_column_q <= wraps_q ? '0 : write_column_q + 1'b1;
      wraps_q        <= fetched.eol;
      if (filled) begin
        sync_o      <= fetched;
        sync_o.sof  <= starts_q;
        sync_o.site <= fetched.site ^ {1'(Radius % 2), 1'b0};
        starts_q    <= fetched.eof;
      end
      if (fetched.eol) lines_q <= fetched.eof ? '0 : {lines_q[Radius-1:0], 1'b1};
    end
    if (rst_i) begin
      sync_o   <= '0;
      lines_q  <= '0;
      starts_q <= 1'b1;
      wraps_q  <= 1'b1;
    end
  end
endmodule
