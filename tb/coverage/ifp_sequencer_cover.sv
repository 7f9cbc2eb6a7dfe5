// Each change of state in ifp_frame_sequencer, but those of a reset.

module ifp_sequencer_cover (
    input logic       clk_i,
    input logic       rst_i,
    input logic [2:0] state_i
);
  // An octal digit for the state before, and one for the state after.
  covergroup frame_sequencer with function sample (logic [5:0] states);
    change: coverpoint states {
      bins stopped_to_waking = {6'o01};
      bins stopped_to_loading = {6'o05};
      bins waking_to_settling = {6'o14};
      bins ready_to_stopped = {6'o20};
      bins ready_to_frame = {6'o23};
      bins frame_to_waking = {6'o31};
      bins frame_to_settling = {6'o34};
      bins settling_to_waking = {6'o41};
      bins settling_to_ready = {6'o42};
      bins settling_to_loading = {6'o45};
      bins loading_to_settling = {6'o54};
    }
  endgroup

  frame_sequencer group = new;

  logic [2:0] state_q;

  always_ff @(posedge clk_i) begin
    state_q <= state_i;
    if (state_i != state_q && !rst_i) group.sample({state_q, state_i});
  end
endmodule
