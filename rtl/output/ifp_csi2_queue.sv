// Paces the CSI-2 transmitter's source, and queues the edges of its frames and the words of its lines.
//
// A line is as long as line_bytes_i says at its start, whatever line_valid_i then does, so its packet
// is always whole. Once a line's first word is at the head, the rest can be popped on every clock.

module ifp_csi2_queue (
    input logic clk_i,
    input logic rst_i,
    input logic refuse_i, // frames that start now are dropped whole

    output logic        step_o,
    input  logic        frame_valid_i,
    input  logic        line_valid_i,
    input  logic [15:0] data_i,
    input  logic [12:0] line_bytes_i,

    output logic        valid_o,
    output logic        starts_frame_o,
    output logic        ends_frame_o,
    output logic        ends_line_o,
    output logic [12:0] line_bytes_o,    // with a line's first word
    output logic [15:0] data_o,
    input  logic        pop_i,

    output logic drained_o  // and outside a frame
);
  // Three more words can be on their way when the source is told to stop.
  localparam int Depth = 16, StopAt = 12;

  logic stepped_q, frame_valid_q, line_valid_q, was_frame_valid_q, was_line_valid_q;
  logic [15:0] data_q;
  logic [12:0] line_bytes_q;

  always_ff @(posedge clk_i) begin
    stepped_q <= step_o;
    if (step_o) begin
      {frame_valid_q, line_valid_q} <= {frame_valid_i, line_valid_i};
      {was_frame_valid_q, was_line_valid_q} <= {frame_valid_q, line_valid_q};
      {line_bytes_q, data_q} <= {line_bytes_i, data_i};
    end
    // A frame that is under way at a reset must not seem to start.
    if (rst_i) {stepped_q, frame_valid_q} <= 2'b01;
  end

  logic in_frame_q, in_line_q, push_q, starts_frame_q, ends_frame_q;
  logic starts_frame, ends_frame, is_word;
  logic [12:0] left, left_q;  // of the line's bytes, with this word's
  logic [15:0] word_q;

  assign starts_frame = !in_frame_q && frame_valid_q && !was_frame_valid_q && !refuse_i;
  assign ends_frame = in_frame_q && !in_line_q && !frame_valid_q;
  assign is_word = in_line_q || in_frame_q && frame_valid_q && line_valid_q && !was_line_valid_q;
  assign left = in_line_q ? left_q - 13'd2 : line_bytes_q;

  always_ff @(posedge clk_i) begin
    push_q <= 1'b0;
    if (stepped_q) begin
      push_q <= starts_frame || ends_frame || is_word;
      {starts_frame_q, ends_frame_q} <= {starts_frame, ends_frame};
      if (starts_frame || ends_frame) in_frame_q <= starts_frame;
      if (is_word) begin
        in_line_q <= in_line_q ? left_q > 13'd4 : line_bytes_q > 13'd2;
        {left_q, word_q} <= {left, data_q};
      end
    end
    if (rst_i) {push_q, in_frame_q, in_line_q} <= '0;
  end

  logic [$clog2(Depth)-1:0] write_address_q, read_address_q, stored_q;
  logic reads;

  assign reads = stored_q != '0 && (!valid_o || pop_i);
  assign drained_o = !in_frame_q && !push_q && stored_q == '0 && !valid_o;

  ifp_ram #(
      .Width(32),
      .Depth(Depth)
  ) u_entries (
      .write_clk_i    (clk_i),
      .write_i        (push_q),
      .write_address_i(write_address_q),
      .write_data_i   ({starts_frame_q, ends_frame_q, !in_line_q, left_q, word_q}),
      .read_clk_i     (clk_i),
      .read_i         (reads),
      .read_address_i (read_address_q),
      .read_data_o    ({starts_frame_o, ends_frame_o, ends_line_o, line_bytes_o, data_o})
  );

  always_ff @(posedge clk_i) begin
    step_o <= stored_q < 4'(StopAt);
    if (push_q) write_address_q <= write_address_q + 1'b1;
    if (reads) read_address_q <= read_address_q + 1'b1;
    if (push_q != reads) stored_q <= push_q ? stored_q + 1'b1 : stored_q - 1'b1;
    if (reads || pop_i) valid_o <= reads;
    if (rst_i) {step_o, write_address_q, read_address_q, stored_q, valid_o} <= '0;
  end
endmodule
