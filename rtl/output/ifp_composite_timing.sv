// Says for each 27 MHz sample whether it lies in a sync pulse, the burst or the picture, and keeps the
// subcarrier's phase. Counted in half lines, both fields of a standard are alike.
//
// Latency: the gates trail the raster's words by 6 steps, and the phase by 8.
module ifp_composite_timing (
    input logic clk_i,
    input logic step_i,
    input logic running_i,  // from the first word of line 1
    input logic pal_i,

    output logic       sync_o,
    output logic       burst_o,
    output logic       picture_o,
    output logic       negates_v_o,
    output logic [9:0] phase_o       // U0.10 of a cycle
);
  // In clocks, from the middle of a sync pulse's falling edge.
  typedef struct packed {
    logic [9:0]  half_line;
    logic [9:0]  eav;            // before it
    logic [9:0]  equalising;
    logic [9:0]  broad;
    logic [9:0]  burst_start;
    logic [9:0]  burst_end;
    logic [9:0]  picture_start;
    logic [9:0]  picture_end;    // in the line's second half
    logic [31:0] phase_step;
  } standard_t;

  localparam logic [9:0] LineSync = 10'd127;
  localparam standard_t Ntsc = '{858, 32, 62, 732, 143, 211, 248, 819, 569_408_543};
  localparam standard_t Pal = '{864, 24, 63, 737, 151, 212, 281, 820, 705_268_427};

  standard_t standard;
  assign standard = pal_i ? Pal : Ntsc;

  // Of the next half line.
  logic [9:0] half_q;
  logic [2:0] field_q;
  logic
      second_q, broad_q, equalising_q, pictured_q, last_pictured_q, last_q, meanders_q, is_first_q;

  // Of this one.
  logic [9:0] clock_q, sync_end_q, picture_start_q, picture_end_q;
  logic has_burst_q, ends_q;
  logic [31:0] phase_q;

  assign phase_o = phase_q[31:22];

  always_ff @(posedge clk_i) begin
    if (step_i) begin
      broad_q <= pal_i ? half_q < 5 : half_q inside {[6 : 11]};
      equalising_q <= pal_i ? half_q < 10 || half_q >= 620 : half_q < 18;
      pictured_q <= pal_i ? half_q inside {[45 : 619]} : half_q >= 40;
      last_pictured_q <= half_q == (pal_i ? 619 : 524);
      last_q <= half_q == (pal_i ? 624 : 524);
      is_first_q <= half_q == '0 && field_q == '0;
      // PAL starts and ends each field's bursts on a line whose V is positive.
      meanders_q <= pal_i && (half_q == 619 || (!negates_v_o && half_q inside {10, 11, 617, 618}));

      sync_o <= clock_q < sync_end_q;
      burst_o <= has_burst_q && clock_q >= standard.burst_start && clock_q < standard.burst_end;
      picture_o <= clock_q >= picture_start_q && clock_q < picture_end_q;

      clock_q <= ends_q ? '0 : clock_q + 1'b1;
      ends_q <= clock_q == standard.half_line - 10'd2;
      phase_q <= phase_q + standard.phase_step;

      if (ends_q) begin
        if (broad_q) sync_end_q <= standard.broad;
        else if (equalising_q) sync_end_q <= standard.equalising;
        else sync_end_q <= second_q ? '0 : LineSync;
        has_burst_q <= !second_q && !equalising_q && !meanders_q;
        picture_start_q <= second_q ? '0 : standard.picture_start;
        if (!pictured_q) picture_end_q <= '0;
        else picture_end_q <= second_q || last_pictured_q ? standard.picture_end : '1;

        if (!second_q) negates_v_o <= pal_i && !negates_v_o;
        second_q <= !second_q;
        half_q   <= last_q ? '0 : half_q + 1'b1;
        field_q  <= field_q + 3'(last_q);
        // Eight fields hold whole cycles, so the step's rounding never builds up.
        if (is_first_q) phase_q <= pal_i ? -(3 * Pal.phase_step) : -(3 * Ntsc.phase_step);
      end

      if (!running_i) begin
        clock_q <= standard.half_line - standard.eav - 10'd6;
        {ends_q, half_q, field_q, second_q, sync_end_q, picture_end_q, has_burst_q} <= '0;
        negates_v_o <= 1'b1;
      end
    end
  end
endmodule
