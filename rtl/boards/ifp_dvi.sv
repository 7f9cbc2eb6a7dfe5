// Turns the chip's SMPTE 296M at 720p60, on 20 bits, into the three channels and the clock of DVI.
//
// The syncs are those of CEA-861, counted from the end of each frame's picture. They start after the
// first, and run on if the pictures stop.

module ifp_dvi
  import ifp_pkg::*;
(
    input logic       clk_i,
    input logic       rst_i,
    input logic       frame_valid_i,
    input logic       line_valid_i,
    input logic [9:0] luma_i,
    input logic [9:0] chroma_i,

    input  logic            fast_clk_i,  // five times clk_i
    output logic [3:0][1:0] pairs_o      // blue, green, red and the clock; bit 0 first
);
  localparam int LineClocks = 1650, FrontPorch = 110, SyncClocks = 40;
  localparam int Lines = 750, FrontLines = 5, SyncLines = 5;
  localparam int PixelLatency = 8;  // to the encoders

  // Index 2 is the pixel in hand. An odd one lies between two samples of Cb and two of Cr.
  logic [2:0] active_q;
  logic [2:0][9:0] luma_q;
  logic [3:0][9:0] chroma_q;
  logic odd_q;
  sync_t ycc_sync_q, rgb_sync;
  ycc_t   ycc_q;
  rgb10_t rgb;

  function automatic logic [9:0] mean(logic [9:0] left, logic [9:0] right);
    return 10'((11'(left) + 11'(right)) >> 1);
  endfunction

  always_ff @(posedge clk_i) begin
    active_q <= {active_q[1:0], line_valid_i};
    luma_q <= {luma_q[1:0], luma_i};
    chroma_q <= {chroma_q[2:0], chroma_i};
    odd_q <= active_q[2] && !odd_q;
    ycc_sync_q <= '{valid: active_q[2], default: '0};
    if (!odd_q) ycc_q <= {chroma_q[1], chroma_q[2], luma_q[2]};
    else if (!active_q[1]) ycc_q <= {chroma_q[2], chroma_q[3], luma_q[2]};
    else ycc_q <= {mean(chroma_q[2], chroma_q[0]), mean(chroma_q[3], chroma_q[1]), luma_q[2]};
  end

  // Limited-range BT.709.
  ifp_rgb #(
      .Black  (64),
      .Luma   (1196),
      .RedCr  (1841),
      .GreenCb(-219),
      .GreenCr(-547),
      .BlueCb (2170)
  ) u_rgb (
      .clk_i,
      .rst_i,
      .sync_i(ycc_sync_q),
      .data_i(ycc_q),
      .sync_o(rgb_sync),
      .data_o(rgb)
  );

  logic [10:0] clock_q;
  logic [ 9:0] line_q;
  logic in_frame_q, ended_q, placed_q, hsync_q, vsync_q;

  always_ff @(posedge clk_i) begin
    in_frame_q <= frame_valid_i;
    ended_q <= in_frame_q && !frame_valid_i;
    placed_q <= !rst_i && (placed_q || ended_q);
    clock_q <= clock_q + 1'b1;
    if (clock_q == 11'(LineClocks - 1)) begin
      clock_q <= '0;
      line_q  <= line_q == 10'(Lines - 1) ? '0 : line_q + 1'b1;
    end
    if (clock_q == 11'(FrontPorch + PixelLatency - 3)) begin
      hsync_q <= 1'b1;
      vsync_q <= line_q inside {[10'(FrontLines) : 10'(FrontLines + SyncLines - 1)]};
    end
    if (clock_q == 11'(FrontPorch + SyncClocks + PixelLatency - 3)) hsync_q <= 1'b0;
    if (ended_q || !placed_q) {clock_q, line_q, hsync_q, vsync_q} <= '0;
  end

  logic [3:0][9:0] words;
  assign words[3] = 10'b00000_11111;

  for (genvar channel = 0; channel < 3; channel++) begin : gen_channel
    ifp_tmds_encoder u_encoder (
        .clk_i,
        .active_i (rgb_sync.valid),
        .data_i   (rgb[2-channel][9:2]),
        .control_i(channel == 0 ? {vsync_q, hsync_q} : 2'b00),
        .word_o   (words[channel])
    );
  end

  ifp_cdc_serializer u_serializer (
      .clk_i,
      .rst_i,
      .words_i(words),
      .fast_clk_i,
      .pairs_o
  );

  logic unused_bits;
  assign unused_bits = ^{rgb_sync, rgb};
endmodule
