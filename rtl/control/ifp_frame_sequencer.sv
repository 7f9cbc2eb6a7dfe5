// Lets one frame at a time through the pipeline, and loads new settings between frames.
//
// Settings load only as a frame ends, or while stopped. So those computed from frame n, which
// arrive after it has ended, always act on frame n + 2, however quick the firmware was.

module ifp_frame_sequencer (
    input logic clk_i,
    input logic rst_i,

    input  logic run_i,          // low: stop after this frame, and hold the pipeline in reset
    input  logic commit_i,       // one clock: the settings RAM holds a whole new set
    output logic streaming_o,    // until the last frame has left
    input  logic output_idle_i,  // the port may finish a raster after that
    output logic stopped_o,
    output logic finished_o,     // one clock: a frame has left, and its statistics are stored

    input logic enters_i,  // first pixel into the pipeline
    input logic leaves_i,  // last pixel out of it
    input logic broken_i,
    input logic busy_i,
    input logic trailing_i,  // the warp still has rows to send, which only a stop waits for
    output logic ready_o,
    output logic pipeline_rst_o,
    output logic pipeline_rst_next_o,

    output logic load_o,
    input  logic loaded_i
);
  typedef enum logic [2:0] {
    Stopped,
    Waking,
    Ready,
    Frame,
    Settling,
    Loading
  } state_e;

  state_e state_q;
  logic pending_q, whole_frame_q, busy_q;

  // A stop must not slip in between a frame's admission and its first pixel, two clocks later.
  logic [1:0] was_ready_q;

  assign pipeline_rst_next_o = state_q == Stopped || broken_i || rst_i;

  always_ff @(posedge clk_i) begin
    {finished_o, load_o} <= '0;
    busy_q <= busy_i;
    ready_o <= state_q == Ready && run_i && !enters_i;
    was_ready_q <= {was_ready_q[0], ready_o};
    streaming_o <= state_q != Stopped && (streaming_o || run_i);
    stopped_o <= state_q == Stopped && output_idle_i;
    pipeline_rst_o <= pipeline_rst_next_o;

    unique case (state_q)
      Stopped: begin
        whole_frame_q <= 1'b0;
        if (stopped_o && pending_q) {state_q, load_o, pending_q} <= {Loading, 2'b10};
        else if (stopped_o && run_i) state_q <= Waking;
      end
      // A reset takes two clocks to show in busy_q.
      Waking:  if (!pipeline_rst_o) state_q <= Settling;
      Ready: begin
        if (enters_i) state_q <= Frame;
        else if (!ready_o && was_ready_q == '0 && !run_i && !trailing_i) state_q <= Stopped;
      end
      Frame: begin
        whole_frame_q <= leaves_i;
        if (leaves_i) state_q <= Settling;
      end
      Settling: begin
        if (!busy_q && pending_q) {state_q, load_o, pending_q} <= {Loading, 2'b10};
        else if (!busy_q) {state_q, finished_o} <= {Ready, whole_frame_q};
      end
      default: if (loaded_i) state_q <= Settling;
    endcase
    // The rows below a crop can break a frame that has left.
    if (broken_i) {state_q, whole_frame_q} <= {Waking, 1'b0};
    if (commit_i) pending_q <= 1'b1;

    if (rst_i) begin
      state_q <= Stopped;
      {pending_q, finished_o, load_o, ready_o, streaming_o} <= '0;
    end
  end
endmodule
