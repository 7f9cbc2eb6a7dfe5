// Sends YCbCr_422_16: chroma on data_o[15:8], Cb first, and luma on data_o[7:0].
//
// A line is stored whole before it is sent, so it leaves with no gaps whatever gaps it came with.
// Formats:  10-bit YCbCr in. Chroma comes from the even pixels.
// Rounding: to nearest, halves up; saturates.
// Latency:  1 line and 4 clocks. Frame valid rises a line before the first line, and falls six
//           clocks after the last. The data pins are 0 between lines.

module ifp_formatter
  import ifp_pkg::*;
#(
    parameter int MaxWidth = 1280  // pixels in the longest line
) (
    input  logic         clk_i,
    input  logic         rst_i,
    input  sync_t        sync_i,
    input  ycc_t         data_i,
    output logic         frame_valid_o,
    output logic         line_valid_o,
    output logic  [15:0] data_o
);
  localparam int ColumnBits = $clog2(MaxWidth);

  function automatic logic [7:0] to_byte(logic [9:0] code);
    return code[9:2] == '1 ? '1 : 8'((code + 10'd2) >> 2);
  endfunction

  logic [ColumnBits-1:0] column_q, write_column_q, read_column_q, last_column_q;
  logic [9:0] cr_q;
  logic [15:0] word_q, stored, stored_q;
  logic write_q, last_line_q;
  logic [2:0] sending_q;  // bit n: a read was made n clocks ago
  logic [8:0] closing_q;

  // The next line starts at least 8 clocks after the reads do, so it never overtakes them.
  ifp_ram #(
      .Width(16),
      .Depth(MaxWidth)
  ) u_line (
      .write_clk_i    (clk_i),
      .write_i        (write_q),
      .write_address_i(write_column_q),
      .write_data_i   (word_q),
      .read_clk_i     (clk_i),
      .read_i         (sending_q[0]),
      .read_address_i (read_column_q),
      .read_data_o    (stored)
  );

  always_ff @(posedge clk_i) begin
    write_q <= sync_i.valid;
    if (sync_i.valid) begin
      word_q <= {to_byte(column_q[0] ? cr_q : data_i[1]), to_byte(data_i[0])};
      cr_q <= data_i[2];
      write_column_q <= column_q;
      column_q <= sync_i.eol ? '0 : column_q + 1'b1;
    end

    sending_q[2:1] <= sending_q[1:0];
    closing_q <= closing_q << 1;
    if (sending_q[0]) begin
      read_column_q <= read_column_q + 1'b1;
      if (read_column_q == last_column_q) {sending_q[0], closing_q[0]} <= {1'b0, last_line_q};
    end
    if (sync_i.eol) begin
      sending_q[0]  <= 1'b1;
      read_column_q <= '0;
      last_column_q <= column_q;
      last_line_q   <= sync_i.eof;
    end

    if (sending_q[1]) stored_q <= stored;
    data_o <= sending_q[2] ? stored_q : '0;
    line_valid_o <= sending_q[2];
    frame_valid_o <= sync_i.sof || (frame_valid_o && !closing_q[8]);

    if (rst_i) {column_q, sending_q, closing_q, line_valid_o, frame_valid_o} <= '0;
  end

  logic unused_site;
  assign unused_site = ^sync_i.site;
endmodule
