// Passes FRAME_SYNC to TRIGGER_OUT through one gate, so that cameras on one wire start together.
//
// In continuous mode the first pulse also sets a latch, which then holds the trigger high. A pulse
// must last three clocks for the latch to take over with no gap.

module ifp_trigger (
    input  logic clk_i,
    input  logic enable_i,
    input  logic continuous_i,
    input  logic frame_sync_i,
    output logic trigger_o
);
  logic frame_sync, held_q;

  ifp_cdc_level u_sync (
      .clk_i,
      .level_i(frame_sync_i),
      .level_o(frame_sync)
  );

  always_ff @(posedge clk_i) held_q <= enable_i && continuous_i && (held_q || frame_sync);

  assign trigger_o = enable_i && (frame_sync_i || held_q);
endmodule
