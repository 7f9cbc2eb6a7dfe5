// Takes AXI4-Stream video, and paces it as ifp_capture needs.
//
// A frame waits until the pipeline is ready for it, and each line is followed by a pause. A frame
// that starts too soon first ends the one before, so that it is not lost itself.

module ifp_axis_sink
  import ifp_pkg::*;
(
    input logic clk_i,
    input logic rst_i,

    input  code_t tdata_i,
    input  logic  tuser_i,
    input  logic  tlast_i,
    input  logic  tvalid_i,
    output logic  tready_o,

    input  logic          has_room_i,
    input  logic          ready_i,
    input  logic          in_frame_i,
    output logic          valid_o,
    output sensor_pixel_t pixel_o
);
  logic [7:0] pause_q;
  logic new_line_q, cuts_short;

  assign tready_o = has_room_i && !pause_q[0] && (ready_i || !tuser_i);
  assign cuts_short = tvalid_i && tuser_i && in_frame_i && !pause_q[0];
  assign valid_o = (tvalid_i && tready_o) || cuts_short;
  assign pixel_o = '{
          frame_over: cuts_short,
          starts_frame: tuser_i && !cuts_short,
          starts_line: (tuser_i || new_line_q) && !cuts_short,
          code: tdata_i
      };

  always_ff @(posedge clk_i) begin
    pause_q <= pause_q >> 1;
    if (tvalid_i && tready_o) {new_line_q, pause_q} <= {9{tlast_i}};
    if (rst_i) pause_q <= '0;
  end
endmodule
