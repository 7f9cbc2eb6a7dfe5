// Gives each pixel with its neighbours to the left and right.
//
// Taps:     row_o[0] is the leftmost; the pixel that sync_o describes is row_o[Columns / 2].
// Borders:  mirrored about the border pixel (column -1 reads column 1).
// Latency:  Columns / 2 pixels and 1 clock. The last pixels drain in the idle clocks after eol.

module ifp_row_window
  import ifp_pkg::*;
#(
    parameter int Width   = 12,
    parameter int Columns = 5    // odd, 3 to 15
) (
    input  logic              clk_i,
    input  logic              rst_i,
    input  sync_t             sync_i,
    input  logic  [Width-1:0] data_i,
    output sync_t             sync_o,
    output logic  [Width-1:0] row_o [Columns]
);
  localparam int Radius = Columns / 2;

  if (Columns < 3 || Columns > 15 || Columns % 2 == 0) begin : gen_bad_columns
    $error("Columns must be odd, from 3 to 15");
  end

  logic [Radius:0] pixels_q;  // bit n is set once n + 1 pixels of this line have passed
  logic [Radius:1] drain_q;  // bit n is set on the nth clock after eol
  logic draining_q, first_line_q, last_line_q;
  logic [1:0] site_q;
  logic shifts, filled, left;

  assign shifts = sync_i.valid || draining_q;
  assign filled = pixels_q[Radius-1];
  assign left   = filled && !pixels_q[Radius];

  logic [Width-1:0] rightmost;
  always_comb begin
    rightmost = data_i;
    for (int n = 1; n <= Radius; n++) if (drain_q[n]) rightmost = row_o[Columns-2*n];
  end

  for (genvar column = 0; column < Columns; column++) begin : gen_column
    logic [Width-1:0] tap_d, tap_q;
    if (column == Columns - 1) begin : gen_rightmost
      assign tap_d = rightmost;
    end else if (column >= Radius) begin : gen_right
      assign tap_d = row_o[column+1];
    end else if (column > 0) begin : gen_left
      assign tap_d = left ? row_o[Columns-column] : row_o[column+1];
    end else begin : gen_leftmost
      assign tap_d = left ? data_i : row_o[column+1];
    end
    always_ff @(posedge clk_i) if (shifts) tap_q <= tap_d;
    assign row_o[column] = tap_q;
  end

  always_ff @(posedge clk_i) begin
    sync_o <= '0;
    if (shifts) begin
      pixels_q   <= drain_q[Radius] ? '0 : {pixels_q[Radius-1:0], 1'b1};
      drain_q    <= Radius'({drain_q, sync_i.eol});
      draining_q <= (draining_q || sync_i.eol) && !drain_q[Radius];
      if (sync_i.eol) last_line_q <= sync_i.eof;
      if (!pixels_q[0]) begin
        first_line_q <= sync_i.sof;
        site_q       <= sync_i.site;
      end
      if (filled) begin
        site_q[0] <= !site_q[0];
        sync_o <= '{
            valid: 1'b1,
            sof: left && first_line_q,
            eol: drain_q[Radius],
            eof: drain_q[Radius] && last_line_q,
            site: site_q
        };
      end
    end
    if (rst_i) begin
      sync_o     <= '0;
      pixels_q   <= '0;
      drain_q    <= '0;
      draining_q <= 1'b0;
    end
  end

  LinesLeaveAGap_A :
  assert property (@(posedge clk_i) disable iff (rst_i) !(draining_q && sync_i.valid))
  else $error("a line arrived while the previous one was draining");
endmodule
