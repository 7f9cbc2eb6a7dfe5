// The framer, for pictures of any size, whatever its FIFO does and whenever it is stopped. The host
// sees only whole lines, codes and frames, with enough blanking, and in a raster lines of one length.

module ifp_framer_proof
  import ifp_pkg::*;
  import ifp_output_pkg::*;
#(
    parameter int Framing    = 0,  // a framing_e
    parameter int LineClocks = 0   // of a raster, from its standard
) (
    input logic   clk_i,
    input logic   step_i,
    input logic   run_i,
    input logic   two_clocks_i,
    input coord_t width_i,
    input coord_t height_i,
    input logic   holding_i,
    input logic   has_line_i,
    input logic   spoiled_i
);
  localparam bit HasCodes = Framing >= 1, IsRaster = Framing >= 2, Interlaced = Framing >= 6;

  logic rst, idle, sending, two_clocks_q;
  logic [3:0] unused;
  coord_t width_q, height_q;
  format_t format;
  slot_t slot, last_q;

  ifp_proof_reset u_reset (
      .clk_i,
      .hold_i(1'b0),
      .rst_o (rst)
  );

  always_comb begin
    format = '0;
    format.framing = framing_e'(Framing);
    {format.has_codes, format.is_raster, format.interlaced} = {HasCodes, IsRaster, Interlaced};
    format.two_clocks = two_clocks_q;
  end

  ifp_framer u_dut (
      .*,
      .rst_i      (rst),
      .format_i   (format),
      .width_i    (width_q),
      .height_i   (height_q),
      .left_i     ('0),
      .top_i      ('0),
      .take_line_o(unused[0]),
      .release_o  (unused[1]),
      .slot_o     (slot),
      .field_o    (unused[2]),
      .sending_o  (sending),
      .idle_o     (idle),
      .missed_o   (unused[3])
  );

  // What a receiver counts: up to the last slot, and with this one.
  typedef logic [12:0] count_t;
  typedef struct packed {
    count_t clocks;
    count_t pixels;
    count_t lines;
    count_t blanking;
    count_t since_eav;  // 0 before the first
  } counts_t;

  counts_t counted_q, counted;
  count_t active;
  logic line_starts, line_ends, frame_ends, eav_starts;

  assign active = !IsRaster ? 13'(width_q) << two_clocks_q : Interlaced ? 1440 : 1280;
  assign line_starts = slot.line_valid && !last_q.line_valid;
  assign line_ends = last_q.line_valid && !slot.line_valid;
  assign frame_ends = last_q.frame_valid && !slot.frame_valid;
  assign eav_starts = slot.is_code && slot.h && slot.phase == 0;

  always_comb begin
    counted = '0;
    if (slot.line_valid) counted.clocks = counted_q.clocks + 1'b1;
    if (slot.line_valid) counted.pixels = counted_q.pixels + 13'(slot.is_pixel);
    else counted.blanking = counted_q.blanking + 13'(counted_q.blanking < 64);
    if (slot.frame_valid) counted.lines = counted_q.lines + 13'(line_starts);
    if (sending)
      counted.since_eav = eav_starts ? 1 : counted_q.since_eav + 13'(counted_q.since_eav != 0);
  end

  always_ff @(posedge clk_i) begin
    if (step_i) {last_q, counted_q} <= {slot, counted};
    if (rst) {last_q, counted_q} <= '0;
    if (rst) {two_clocks_q, width_q, height_q} <= {two_clocks_i, width_i, height_i};
  end

  always_comb begin
    assume (width_i inside {[1 : 1280]} && height_i != 0);
    if (!rst) begin
      LinesLieInFrames_A : assert (!slot.line_valid || slot.frame_valid);
      LinesAreWhole_A : assert (!line_ends || counted_q.clocks == active);
      BlankingIs64Clocks_A : assert (!line_starts || counted_q.blanking >= 64);
      CodesAreWhole_A :
      assert ((slot.is_code && slot.phase != 0) == (last_q.is_code && last_q.phase != 2'd3));
      ALineFollowsItsCode_A : assert (!(HasCodes && line_starts) || (last_q.is_code && !last_q.h));
      IdleOnlyBetweenFrames_A : assert (!(idle && slot.frame_valid));
    end
    if (!rst && IsRaster) begin
      LinesKeepTime_A :
      assert (!eav_starts || counted_q.since_eav == 0 || counted_q.since_eav == 13'(LineClocks));
      ARasterStarts_C : cover (eav_starts);
    end else if (!rst) begin
      ALineIsPictureOrBlack_A :
      assert (!line_ends || counted_q.pixels == 0 || counted_q.pixels == active);
      FramesAreWhole_A : assert (!frame_ends || counted_q.lines == 13'(height_q));
      AFrameEnds_C : cover (frame_ends);
    end
  end

  // Where the framer must be for the receiver to have counted so.
  localparam logic [2:0] Idle = 0, Rest = 1, Eav = 2, Blanking = 3, Sav = 4, Active = 5;
  localparam count_t Between = IsRaster ? 13'(LineClocks - 8 - (Interlaced ? 1440 : 1280)) : 56;

  logic [2:0] part, shown;  // `shown` is the part that the slot came from
  count_t length, spent, start, rows_left;
  logic picture, in_code, just_left_line;

  always_comb begin
    part = u_dut.part_q;
    unique case (part)
      Rest: {start, length} = {13'd0, 13'd64};
      Eav: {start, length} = {13'd0, 13'd4};
      Blanking: {start, length} = {13'd4, Between};
      Sav: {start, length} = {13'd4 + Between, 13'd4};
      default: {start, length} = {13'd8 + Between, active};
    endcase
    spent = length - u_dut.clocks_left_q;
    shown = spent == 0 && part > Eav ? part - 1'b1 : part;
    just_left_line = spent == 0 && part inside {Rest, Eav};
    in_code = HasCodes && shown inside {Eav, Sav} && !just_left_line;
    rows_left = 13'(u_dut.rows_left_q);
    picture = !u_dut.line_q.v;

    if (!rst) begin
      SizeIsLegal_I :
      assert (width_q inside {[1 : 1280]} && height_q != 0 && counted_q.blanking <= 64);
      CountsDown_I :
      assert (part == Idle ? u_dut.part_over_q :
          part <= Active && spent < length && u_dut.part_over_q == (u_dut.clocks_left_q == 1));
      SendsCodes_I : assert (slot.is_code == in_code);
      NamesCodes_I : assert (!in_code || {slot.h, slot.phase} == {shown == Eav, 2'(spent - 1'b1)});
      CountsCodes_I : assert (!(part inside {Eav, Sav}) || u_dut.phase_q == 2'(spent));
      if (part == Active) begin
        SendsLines_I : assert (counted.clocks == (picture ? spent : 0));
        MarksLines_I : assert (slot.line_valid == (picture && spent != 0));
        KnowsTheLength_I : assert (u_dut.active_clocks_q == active);
      end else begin
        EndsLines_I : assert (!slot.line_valid || (just_left_line && counted.clocks == active));
      end
      if (part >= Eav && shown != Active) begin
        Waits_I : assert (counted.blanking >= 64 || counted.blanking >= start + spent);
      end
      TailsOff_I :
      assert (HasCodes || part == Idle ? u_dut.tail_q == '0 :
          part != Rest || (u_dut.tail_q & ~(6'h3F << spent)) == '0);
      RestsBetweenFrames_I : assert (!(part == Rest && spent > 6 && slot.frame_valid));
    end
    if (!rst && IsRaster) begin
      FollowsTheLine_I :
      assert (part < Eav ? just_left_line || counted_q.since_eav == 0 :
          just_left_line ? counted.since_eav == 0 || counted.since_eav == 13'(LineClocks) :
          counted.since_eav == start + spent);
    end else if (!rst) begin
      if (part == Active) begin
        TakesWholeLines_I : assert (counted.pixels == (picture && u_dut.taking_q ? spent : 0));
        CountsPixels_I : assert (u_dut.clock_q == spent);
        KnowsThePicture_I : assert (u_dut.first_clock_q == 0 && u_dut.end_clock_q == active);
        KnowsTheLastRow_I : assert (u_dut.last_row_q == (rows_left == 1));
      end else begin
        TookAWholeLine_I : assert (counted.pixels == 0 || counted.pixels == counted.clocks);
      end
      if (u_dut.showing_q) begin
        ShowsInPictureLines_I : assert (part >= Eav && picture && rows_left != 0);
        CountsRows_I : assert (counted.lines + rows_left == 13'(height_q) + 13'(shown == Active));
        RaisesFrameValid_I : assert (slot.frame_valid || just_left_line);
      end else begin
        OnlyCodesFillTheTime_I : assert (HasCodes || part < Eav);
        ShowsNoPicture_I : assert (!picture || (part == Rest && spent == 0));
        CountedAllRows_I : assert (!slot.frame_valid || counted.lines == 13'(height_q));
        DropsFrameValid_I :
        assert (slot.frame_valid ? !HasCodes || (part == Eav && spent == 0) : u_dut.tail_q == '0);
      end
    end
  end

  logic unused_fields;
  assign unused_fields = ^last_q;
endmodule
