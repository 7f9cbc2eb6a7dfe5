// The video bus, as it goes to the pins.

module ifp_video_check (
    input logic clk_i,
    input logic rst_i,
    input logic frame_valid_i,
    input logic line_valid_i
);
  logic frame_valid_q, has_line_q;

  always_ff @(posedge clk_i) begin
    frame_valid_q <= frame_valid_i && !rst_i;
    has_line_q <= frame_valid_i && (has_line_q && frame_valid_q || line_valid_i);
    if (!rst_i) begin
      LinesLieInsideAFrame_A : assert (frame_valid_i || !line_valid_i);
      NoFrameIsEmpty_A : assert (frame_valid_i || !frame_valid_q || has_line_q);
      FrameSent_C : cover (frame_valid_q && !frame_valid_i);
    end
  end
endmodule
