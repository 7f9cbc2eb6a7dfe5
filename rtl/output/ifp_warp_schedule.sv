// Starts each output row once the source has filled its window, and notices a source that has got so
// far ahead that it overwrites the window.
//
// The source's rows are counted from the top of the frame that is being read, and on into the next,
// which starts on an even row.
module ifp_warp_schedule
  import ifp_pkg::*;
(
    input logic                    clk_i,
    input logic                    rst_i,
    input ifp_regs_pkg::warp_cfg_t cfg_i,

    input sync_t source_i,
    input logic  may_start_i,
    input logic  room_i,
    input logic  row_ends_i,   // its last position has been worked out

    output logic        takes_frame_o,  // the newest, in this clock
    output logic        starts_row_o,   // one clock each
    output logic        next_row_o,
    output logic        last_row_o,
    output logic [14:0] newest_o,       // the window's lowest row
    output logic        busy_o,
    output logic        overran_o
);
  typedef enum logic [2:0] {
    Idle,
    Settling,  // the comparisons are catching up
    Waiting,
    Row,
    Gap,       // the row's last pixels are being read
    Resting    // the frame's last pixels are on their way to the port
  } state_e;

  state_e state_q;
  logic [5:0] clocks_left_q;
  logic [26:0] position_q;  // U15.12
  logic [10:0] rows_left_q, source_rows_q;
  logic [11:0] written_q, even_height_q;
  logic [15:0] too_far_q;  // the first row that would overwrite the window
  logic unread_q, in_row_q, was_in_row_q, source_over_q, filled_q, ahead_q, room_q, may_start_q;

  assign takes_frame_o = state_q == Idle && unread_q && may_start_q;
  assign newest_o = position_q[26:12];

  always_ff @(posedge clk_i) begin
    if (takes_frame_o) unread_q <= 1'b0;
    if (source_i.valid) begin
      in_row_q <= !source_i.eol;
      source_over_q <= source_i.eof;
      source_rows_q <= source_i.sof ? '0 : source_rows_q + 11'(source_i.eol);
      if (source_i.sof) unread_q <= 1'b1;
    end
    if (rst_i) unread_q <= 1'b0;

    {room_q, may_start_q} <= {room_i, may_start_i};
    busy_o <= state_q != Idle || unread_q;
    if (busy_o) begin
      even_height_q <= 12'(cfg_i.source_height) + 12'(cfg_i.source_height[0]);
      written_q <= 12'(source_rows_q) + (unread_q ? even_height_q : '0);
      was_in_row_q <= in_row_q;
      too_far_q <= 16'(newest_o) + 16'(cfg_i.spare) + 1'b1;
      filled_q <= 15'(written_q) > newest_o || unread_q || source_over_q;
      ahead_q <= {16'(written_q), was_in_row_q} > {too_far_q, 1'b0};
      last_row_o <= rows_left_q == 11'd1;
    end
  end

  always_ff @(posedge clk_i) begin
    {starts_row_o, next_row_o} <= '0;
    if (clocks_left_q != '0) clocks_left_q <= clocks_left_q - 1'b1;

    unique case (state_q)
      Idle: begin
        {position_q, rows_left_q} <= {4'd0, cfg_i.lead, 12'd0, cfg_i.height};
        if (takes_frame_o) {state_q, clocks_left_q} <= {Settling, 6'd2};
      end
      Settling: if (clocks_left_q == '0) state_q <= Waiting;
      Waiting: if (filled_q && room_q) {state_q, starts_row_o} <= {Row, 1'b1};
      Row: if (row_ends_i) {state_q, clocks_left_q} <= {Gap, 6'd5};
      Gap: begin
        if (clocks_left_q == '0) begin
          {state_q, clocks_left_q} <= last_row_o ? {Resting, 6'd63} : {Settling, 6'd2};
          position_q <= position_q + 27'(cfg_i.row_step);
          rows_left_q <= rows_left_q - 1'b1;
          next_row_o <= 1'b1;
        end
      end
      default: if (clocks_left_q == '0) state_q <= Idle;
    endcase

    // The second cause is a frame that has been passed over.
    overran_o <= !overran_o && ((ahead_q && state_q inside {Waiting, Row, Gap}) ||
        (source_i.sof && unread_q && !takes_frame_o));
    if (overran_o) {state_q, clocks_left_q} <= {Resting, 6'd63};
    if (rst_i) {state_q, overran_o} <= {Idle, 1'b0};
  end

  logic unused_inputs;
  assign unused_inputs = ^{cfg_i, source_i.site};
endmodule
