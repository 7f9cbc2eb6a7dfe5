// Decides what each clock of the port carries. Every line is EAV, blanking, SAV and an active part;
// without codes the first three are just a pause.
//
// Outside a raster, blanking lasts until the FIFO has a line. A raster waits for nothing: it shows a
// frame that is ready at the picture's first row, and otherwise black. Either way a frame that has
// begun is sent whole, with black for the lines that do not come, and a stop waits for its end.

module ifp_framer
  import ifp_pkg::*;
  import ifp_output_pkg::*;
(
    input logic clk_i,
    input logic rst_i,
    input logic step_i,  // a clock of the port
    input logic run_i,

    input format_t        format_i,
    input coord_t         width_i,
    input coord_t         height_i,
    input logic    [10:0] left_i,
    input logic    [ 9:0] top_i,

    input  logic holding_i,
    input  logic has_line_i,
    input  logic spoiled_i,
    output logic take_line_o,  // one clock
    output logic release_o,    // one clock

    output slot_t slot_o,
    output logic  field_o,
    output logic  sending_o,  // lines, of any kind
    output logic  idle_o,
    output logic  missed_o    // one clock: the raster had no place for a frame, or ran out of lines
);
  typedef enum logic [2:0] {
    Idle,
    Rest,  // lets the port's clock settle before a stream, and its FIFO empty after one
    Eav,
    Blanking,
    Sav,
    Active
  } part_e;

  localparam logic [12:0] CodeClocks = 4, RestClocks = 64;
  localparam raster_line_t BlankLine = '{v: 1'b1, default: '0};

  part_e part_d, part_q;
  logic [12:0] part_clocks, clocks_left_q, active_clocks_q, clock_q, first_clock_q, end_clock_q;
  logic [1:0] phase_q;
  logic part_over_q;

  raster_line_t line_q, next_line_q;
  logic [9:0] next_number_q, row_q;
  coord_t rows_left_q;
  logic [2:0] lines_waited_q;
  logic at_top_q, last_row_q, showing_q, taking_q, starved_q, shown_q;
  logic [5:0] tail_q;

  logic leaves_blanking, opens, goes_on, starts_frame, stops, in_picture;

  // Two clocks carry one blank pixel, so blanking ends on the second.
  assign leaves_blanking = format_i.is_raster ||
      ((line_q.v || has_line_i || spoiled_i) && (phase_q[0] || !format_i.has_codes));
  assign opens = at_top_q && has_line_i;
  assign goes_on = showing_q && !last_row_q;
  assign starts_frame = !format_i.is_raster && line_q.v && holding_i && part_q != Rest;
  assign stops = format_i.is_raster ? line_q.last && !run_i :
      format_i.has_codes ? line_q.v && !holding_i && !run_i : !goes_on;
  assign in_picture = taking_q && clock_q >= first_clock_q && clock_q < end_clock_q;

  assign field_o = line_q.f;
  assign sending_o = !(part_q inside {Idle, Rest});
  assign idle_o = part_q == Idle;

  always_comb begin
    unique case (part_q)
      Idle: part_d = format_i.has_codes && run_i ? Rest : starts_frame ? Eav : Idle;
      Rest: part_d = format_i.has_codes && run_i ? Eav : Idle;
      Eav: part_d = Blanking;
      Blanking: part_d = leaves_blanking ? Sav : Blanking;
      Sav: part_d = Active;
      default: part_d = stops ? Rest : Eav;
    endcase
    unique case (part_d)
      Rest: part_clocks = RestClocks;
      Eav, Sav: part_clocks = CodeClocks;
      Blanking: part_clocks = 13'(blanking_clocks(format_i.framing));
      Active: part_clocks = active_clocks_q;
      default: part_clocks = 13'd1;
    endcase
  end

  // These have the line's blanking in which to settle.
  always_ff @(posedge clk_i) begin
    if (!(part_q inside {Active, Idle})) begin
      first_clock_q <= 13'(left_i) << format_i.two_clocks;
      end_clock_q <= (13'(left_i) + 13'(width_i)) << format_i.two_clocks;
      active_clocks_q <= !format_i.is_raster ? end_clock_q : format_i.interlaced ? 1440 : 1280;
      next_line_q <= raster_line(format_i.framing, next_number_q);
      at_top_q <= format_i.is_raster && !line_q.v && row_q == top_i >> format_i.interlaced;
      last_row_q <= rows_left_q == 12'd1;
    end
  end

  always_ff @(posedge clk_i) begin
    if (step_i) begin
      phase_q <= phase_q + 1'b1;
      clock_q <= part_q == Active ? clock_q + 1'b1 : '0;
      if (!part_over_q) begin
        clocks_left_q <= clocks_left_q - 1'b1;
        part_over_q   <= clocks_left_q == 13'd2;
      end else if (part_d != part_q) begin
        part_q <= part_d;
        clocks_left_q <= part_clocks;
        part_over_q <= part_d == Idle || (part_d == Active && active_clocks_q == 13'd1);
        phase_q <= '0;
      end

      if (part_over_q && part_d == Eav) begin
        line_q <= format_i.is_raster ? next_line_q : '{v: !(goes_on || starts_frame), default: '0};
        next_number_q <= next_line_q.last ? 10'd1 : next_number_q + 1'b1;
      end else if (!sending_o) begin
        {line_q, next_number_q} <= {BlankLine, 10'd1};
      end

      tail_q <= {tail_q[4:0], part_q == Active && !format_i.has_codes};
      slot_o <= '{
          is_pixel: part_q == Active && in_picture,
          is_black: part_q == Active || (part_q == Blanking && format_i.has_codes),
          is_code: part_q inside {Eav, Sav} && format_i.has_codes,
          phase: phase_q,
          f: line_q.f,
          v: line_q.v,
          h: part_q == Eav,
          frame_valid: (sending_o && !line_q.v) || tail_q != '0,
          line_valid: part_q == Active && !line_q.v
      };
    end
    if (rst_i) {part_q, part_over_q, line_q} <= {Idle, 1'b1, BlankLine};
    if (rst_i) {tail_q, slot_o} <= '0;
  end

  // The frame in the FIFO.
  always_ff @(posedge clk_i) begin
    {take_line_o, release_o, missed_o} <= '0;
    if (!showing_q)
      rows_left_q <= format_i.interlaced ? (height_i + 12'(!line_q.f)) >> 1 : height_i;

    if (step_i && part_over_q) begin
      if (part_d == Eav && starts_frame) showing_q <= 1'b1;
      if (part_q == Sav) begin
        {taking_q, take_line_o} <= {2{(showing_q || opens) && has_line_i && !starved_q}};
        if (opens) showing_q <= 1'b1;
        if (showing_q && !has_line_i) {starved_q, missed_o} <= {1'b1, !spoiled_i};

        // A frame that kept the pipeline waiting for its place would cost the next one too.
        lines_waited_q <= holding_i && !showing_q ? lines_waited_q + 1'b1 : '0;
        if (lines_waited_q == '1 && !opens && !showing_q) {release_o, missed_o} <= '1;
      end
      if (part_q == Active) row_q <= line_q.v ? '0 : row_q + 1'b1;
      if (part_q == Active && showing_q) begin
        rows_left_q <= rows_left_q - 1'b1;
        {showing_q, shown_q} <= {!last_row_q, last_row_q};
      end
    end
    // By now its last word has been read.
    if (step_i && shown_q && phase_q == 2'd2) {release_o, shown_q, starved_q} <= 3'b100;
    // A reset has stopped the raster that it was waiting for.
    if (idle_o && format_i.is_raster) release_o <= holding_i;
    if (rst_i) {showing_q, starved_q, shown_q, lines_waited_q} <= '0;
  end

  logic unused_format;
  assign unused_format = ^format_i;
endmodule
