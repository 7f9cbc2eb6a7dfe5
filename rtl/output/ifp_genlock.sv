// Tells where in the raster's field each frame enters, so that the firmware can steer the sensor,
// and cues the test pattern's frames.

module ifp_genlock
  import ifp_output_pkg::*;
(
    input  logic            clk_i,
    input  logic            step_i,
    input  logic            running_i,  // from the first clock of line 1
    input  framing_e        framing_i,
    input  logic     [21:0] cue_i,
    input  logic            enters_i,
    output logic            cue_o,      // one clock
    output logic     [21:0] phase_o     // steady until the next frame enters
);
  logic [21:0] position_q, last_but_one_q;
  logic wraps_q;

  always_ff @(posedge clk_i) begin
    cue_o <= 1'b0;
    if (!running_i) begin
      {position_q, wraps_q} <= '0;
      last_but_one_q <= field_clocks(framing_i) - 22'd2;
    end else if (step_i) begin
      position_q <= wraps_q ? '0 : position_q + 1'b1;
      wraps_q <= position_q == last_but_one_q;
      cue_o <= position_q == cue_i;
    end
    if (enters_i) phase_o <= position_q;
  end
endmodule
