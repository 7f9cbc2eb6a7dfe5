// Extends each frame by `Lines` lines, so that a vertical window can push out its last rows.
//
// The added lines end at the same interval as the last two real ones did, so what follows never
// sees a burst that the source did not have. Also numbers the columns. Latency: 1 clock.

module ifp_line_drain
  import ifp_pkg::*;
#(
    parameter  int Lines      = 2,
    parameter  int MaxWidth   = 1280,
    localparam int ColumnBits = $clog2(MaxWidth),
    localparam int LineBits   = $clog2(Lines + 1)
) (
    input  logic                   clk_i,
    input  logic                   rst_i,
    input  sync_t                  sync_i,
    output sync_t                  sync_o,    // eof has moved to the last added line
    output logic  [ColumnBits-1:0] column_o,
    output logic  [  LineBits-1:0] added_o    // 0 on a real line, then 1 to Lines
);
  localparam int IdleBits = 14;

  typedef enum logic [1:0] {
    Pass,
    Pause,
    Replay
  } state_e;

  state_e state_q;
  logic [ColumnBits-1:0] column_q, last_but_one_q;
  logic [IdleBits-1:0] idle_q, pause_q;
  logic [LineBits-1:0] added_q;
  logic [1:0] site_q;
  logic line_ends_q;
  sync_t sync_d;

  always_comb begin
    sync_d = sync_i;
    sync_d.eof = 1'b0;
    if (state_q == Replay) begin
      sync_d = '{
          valid: 1'b1,
          sof: 1'b0,
          eol: line_ends_q,
          eof: line_ends_q && added_q == LineBits'(Lines),
          site: site_q
      };
    end
  end

  always_ff @(posedge clk_i) begin
    sync_o <= sync_d;
    line_ends_q <= state_q == Replay && column_q == last_but_one_q;
    if (sync_d.valid) begin
      column_o <= column_q;
      added_o  <= added_q;
      column_q <= sync_d.eol ? '0 : column_q + 1'b1;
      site_q   <= sync_d.site ^ {sync_d.eol, 1'b1};
    end

    // idle_q counts the idle clocks since the last end of line; it stops halfway to overflowing.
    if (sync_d.eol) idle_q <= IdleBits'(1);
    else if (!sync_d.valid && !idle_q[IdleBits-1]) idle_q <= idle_q + 1'b1;

    unique case (state_q)
      Pass: begin
        if (sync_i.eof) begin
          state_q        <= Pause;
          added_q        <= LineBits'(1);
          last_but_one_q <= column_o;
          pause_q        <= idle_q - 1'b1;
        end
      end
      Pause: if (idle_q == pause_q) state_q <= Replay;
      default: begin
        if (line_ends_q) begin
          state_q <= sync_d.eof ? Pass : Pause;
          added_q <= sync_d.eof ? '0 : added_q + 1'b1;
        end
      end
    endcase

    if (rst_i) begin
      state_q  <= Pass;
      sync_o   <= '0;
      column_q <= '0;
      added_q  <= '0;
    end
  end

  FramesDoNotOverlap_A :
  assert property (@(posedge clk_i) disable iff (rst_i) state_q == Pass || !sync_i.valid)
  else $error("a frame arrived while the previous one was draining");

  LineFits_A :
  assert property (@(posedge clk_i) disable iff (rst_i)
      !sync_i.valid || sync_i.eol || column_q != ColumnBits'(MaxWidth - 1))
  else $error("a line is longer than MaxWidth");
endmodule
