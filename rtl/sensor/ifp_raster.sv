// Stands in for the sensor under a test pattern: black frames, each after its vertical blanking or
// on a cue.

module ifp_raster
  import ifp_pkg::*;
(
    input  logic                 clk_i,
    input  logic                 rst_i,
    input  logic                 enable_i,     // a frame that has begun is finished
    input  logic                 cued_i,
    input  logic                 cue_i,
    input  coord_t               width_i,
    input  coord_t               height_i,
    input  logic          [15:0] line_gap_i,
    input  logic          [15:0] frame_gap_i,
    output logic                 valid_o,
    output sensor_pixel_t        pixel_o
);
  logic in_line_q, in_frame_q, new_line_q, new_frame_q;
  logic [15:0] clocks_left_q, lines_left_q;

  assign valid_o = in_line_q && in_frame_q;
  assign pixel_o = '{
          frame_over: 1'b0,
          starts_frame: new_frame_q,
          starts_line: new_line_q,
          code: '0
      };

  always_ff @(posedge clk_i) begin
    {new_line_q, new_frame_q} <= '0;
    if (rst_i || ((!enable_i || (cued_i && !cue_i)) && !in_frame_q)) begin
      {in_line_q, in_frame_q} <= '0;
      clocks_left_q <= 16'd1;
      lines_left_q <= cued_i ? 16'd1 : frame_gap_i;
    end else if (clocks_left_q != 16'd1) begin
      clocks_left_q <= clocks_left_q - 1'b1;
    end else if (in_line_q) begin
      in_line_q <= 1'b0;
      clocks_left_q <= line_gap_i;
    end else begin
      {in_line_q, new_line_q} <= '1;
      clocks_left_q <= 16'(width_i);
      lines_left_q <= lines_left_q - 1'b1;
      if (lines_left_q == 16'd1) begin
        in_frame_q   <= !in_frame_q;
        new_frame_q  <= !in_frame_q;
        lines_left_q <= in_frame_q ? frame_gap_i : 16'(height_i);
      end
    end
  end
endmodule
