// Samples the sensor's parallel bus on its own clock, and hands the pixels to the core clock.
//
// The core clock must be as fast as the pixel clock, to within eight pixels over a line. If it is
// not, pixels are lost and the line comes out short.

module ifp_sensor_port
  import ifp_pkg::*;
(
    input logic  async_rst_ni,
    input logic  pixclk_i,
    input logic  frame_valid_i,
    input logic  line_valid_i,
    input code_t data_i,

    input  logic          clk_i,
    input  logic          rst_i,
    output logic          valid_o,
    output sensor_pixel_t pixel_o
);
  logic sensor_rst, sensor_rst_seen;

  ifp_cdc_reset #(
      .Clocks(2)
  ) u_reset (
      .clk_i(pixclk_i),
      .async_rst_ni,
      .rst_o(sensor_rst)
  );

  // The sensor's clock may start long after ours.
  ifp_cdc_level u_reset_seen (
      .clk_i,
      .level_i(sensor_rst),
      .level_o(sensor_rst_seen)
  );

  logic frame_valid_q, line_valid_q, frame_over_q, new_frame_q, new_line_q, stray_q, active;
  logic  unused_full;
  code_t code_q;

  // Nothing else loads the pins, so that these can sit in their I/O cells.
  logic pin_frame_valid_q, pin_line_valid_q;
  code_t pin_code_q;

  always_ff @(posedge pixclk_i) begin
    {pin_frame_valid_q, pin_line_valid_q, pin_code_q} <= {frame_valid_i, line_valid_i, data_i};
  end

  assign active = frame_valid_q && line_valid_q;

  always_ff @(posedge pixclk_i) begin
    {frame_valid_q, line_valid_q, code_q} <= {pin_frame_valid_q, pin_line_valid_q, pin_code_q};
    frame_over_q <= frame_valid_q && !pin_frame_valid_q;
    stray_q <= !pin_frame_valid_q && pin_line_valid_q && !line_valid_q;
    new_line_q <= !active;
    // After a reset, the rest of a frame that is under way starts nothing.
    new_frame_q <= !sensor_rst && (!frame_valid_q || (new_frame_q && !active));
  end

  ifp_cdc_fifo #(
      .Width($bits(sensor_pixel_t))
  ) u_fifo (
      .write_clk_i(pixclk_i),
      .write_rst_i(sensor_rst),
      .write_i    (active || frame_over_q || stray_q),
      .data_i     ({!active, new_frame_q && active, active ? new_line_q : stray_q, code_q}),
      .full_o     (unused_full),
      .read_clk_i (clk_i),
      .read_rst_i (rst_i || sensor_rst_seen),
      .read_i     (1'b1),
      .valid_o,
      .data_o     (pixel_o)
  );
endmodule
