// FRAME_SYNC in the interlaced modes. Its rising edge stops the raster and its falling edge starts it
// at line 1, with black fields until the firmware has the sensor in step. Meanwhile it is ignored.
module ifp_resync (
    input logic clk_i,
    input logic enable_i,
    input logic frame_sync_i,  // from the pin
    input logic resynced_i,    // one clock

    output logic holds_o,
    output logic locking_o
);
  logic frame_sync, was_high_q;

  ifp_cdc_level u_frame_sync (
      .clk_i,
      .level_i(frame_sync_i),
      .level_o(frame_sync)
  );

  always_ff @(posedge clk_i) begin
    was_high_q <= frame_sync;
    holds_o <= enable_i && frame_sync && (holds_o || (!was_high_q && !locking_o));
    locking_o <= enable_i && (locking_o ? !resynced_i : holds_o && !frame_sync);
  end
endmodule
