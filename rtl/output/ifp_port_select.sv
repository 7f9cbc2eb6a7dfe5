// Joins one of the AS0260's two sources to one of its two ports.
//
// A port takes its inputs on each clock on which its step is high, and that step moves the source
// on. The link has two bytes a step, the first in [15:8]; of an odd number, the last low byte counts
// for nothing. The pins take only that first byte of the JPEG stream. The link must go on stepping
// between lines and frames, as blanking is counted in steps.
//
// Latency: 1 step.

module ifp_port_select
  import ifp_pkg::*;
  import ifp_output_pkg::*;
(
    input logic   clk_i,
    input logic   rst_i,
    input route_t route_i,
    input logic   ten_pins_i,

    output logic         step_o,
    input  logic         frame_valid_i,
    input  logic         line_valid_i,
    input  word_t        word_i,
    input  logic  [12:0] line_bytes_i,

    output logic        jpeg_step_o,
    input  byte_lines_t jpeg_i,
    output logic        jpeg_sending_o,

    // These also move for the link, when the pins must be kept quiet.
    input  logic  port_step_i,
    output logic  frame_valid_o,
    output logic  line_valid_o,
    output word_t word_o,

    input  logic        link_step_i,
    output byte_lines_t link_o
);
  logic frame_valid, line_valid;
  logic [9:0] ones;
  logic [12:0] line_bytes_q;
  word_t word;

  assign step_o = route_i.serial ? link_step_i : port_step_i;
  // The encoder must finish even if a soft reset has taken its route away.
  assign jpeg_step_o = step_o;
  assign jpeg_sending_o = route_i.compressed && (jpeg_i.frame_valid || frame_valid_o);
  assign link_o = '{
          frame_valid: frame_valid_o && route_i.serial,
          line_valid: line_valid_o && route_i.serial,
          data: {word_o.first[9:2], word_o.second[9:2]},
          line_bytes: line_bytes_q
      };

  ifp_walking_ones u_ones (
      .clk_i,
      .step_i      (step_o),
      .line_valid_i(line_valid && route_i.walking_ones),
      .ten_bits_i  (ten_pins_i && !route_i.serial),
      .twice_i     (!route_i.serial),
      .sample_o    (ones)
  );

  always_comb begin
    {frame_valid, line_valid, word} = {frame_valid_i, line_valid_i, word_i};
    if (route_i.compressed) begin
      {frame_valid, line_valid} = {jpeg_i.frame_valid, jpeg_i.line_valid};
      word = {jpeg_i.data[15:8], 2'd0, jpeg_i.data[7:0], 2'd0};
    end
    if (route_i.walking_ones) word = {2{ones}};
    if (route_i.compressed || route_i.walking_ones) begin
      if (!route_i.serial) word.second = '0;
      if (!line_valid) word = '0;
    end
  end

  always_ff @(posedge clk_i) begin
    if (step_o) begin
      {frame_valid_o, line_valid_o, word_o} <= {frame_valid, line_valid, word};
      line_bytes_q <= route_i.compressed ? jpeg_i.line_bytes : line_bytes_i;
    end
    if (rst_i) {frame_valid_o, line_valid_o, word_o} <= '0;
  end

  logic unused_route;
  assign unused_route = ^{route_i.layout, route_i.enable};
endmodule
