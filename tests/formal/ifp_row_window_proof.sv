// The horizontal half of the line window, for frames of any size with any gaps.

module ifp_row_window_proof
  import ifp_pkg::*;
#(
    parameter int Taps = 3
) (
    input logic         clk_i,
    input logic         go_i,
    input logic         noise_i,
    input coord_t [1:0] next_last_i,
    input coord_t [1:0] next_mark_i,
    input logic   [1:0] next_order_i
);
  localparam int Radius = Taps / 2;

  logic rst, data, taps[Taps];
  sync_t sync, window_sync;

  ifp_proof_reset u_reset (
      .clk_i,
      .hold_i(1'b0),
      .rst_o (rst)
  );

  ifp_proof_stream #(
      .Vertical(1'b0),
      .Taps    (Taps)
  ) u_stream (
      .*,
      .rst_i        (rst),
      .sync_o       (sync),
      .data_o       (data),
      .window_sync_i(window_sync),
      .taps_i       (taps)
  );

  ifp_row_window #(
      .Width  (1),
      .Columns(Taps)
  ) u_dut (
      .clk_i,
      .rst_i (rst),
      .sync_i(sync),
      .data_i(data),
      .sync_o(window_sync),
      .row_o (taps)
  );

  int x;
  coord_t y, centre;
  logic [Radius:0] passed;
  logic [Taps-1:0] held;

  always_comb begin
    x = int'(u_stream.at_q[0]);
    y = u_stream.at_q[1];
    centre = x > Radius ? coord_t'(x - Radius) : '0;
    for (int n = 0; n <= Radius; n++) passed[n] = x > n;
    for (int n = 0; n < Taps; n++) begin
      automatic int   place = x - Taps + n;
      automatic logic is_mark = (place < 0 ? -place : place) == int'(u_stream.mark_q[0]);
      held[n] = taps[n] == is_mark || (place < 0 && x <= Radius) || y != u_stream.mark_q[1];
    end

    if (!rst && u_dut.draining_q) begin
      DrainsInTheGap_I : assert (x == 0 && int'(u_stream.gap_q) > 8 - Radius);
    end else if (!rst) begin
      CountsThePixels_I : assert (u_dut.pixels_q == passed && u_dut.drain_q == '0);
      HoldsTheRow_I : assert (held == '1);
      KeepsTheFlags_I :
      assert (x == 0 || (u_dut.first_line_q == (y == 0) &&
          u_dut.site_q == (u_stream.order_q ^ {y[0], centre[0]})));
      TrailsByItsRadius_I :
      assert (window_sync.eol ? x == 0 && u_stream.window_at_q[1] + 1'b1 == y :
          u_stream.window_at_q + 24'(window_sync.valid) == {y, centre});
      EndsWithTheFrame_I : assert (u_stream.over_q == window_sync.eof);
    end
  end
endmodule
