// Takes the source that the format asks for, and makes a word of each of its pixels.
//
// Latency: 4 clocks for Bayer. Colour takes 1 pixel and 5 clocks, and RGB 4 more.

module ifp_pixel_words
  import ifp_pkg::*;
  import ifp_output_pkg::*;
(
    input logic    clk_i,
    input logic    rst_i,
    input format_t format_i,
    input logic    is_rgb_i,
    input logic    takes_bayer_i,
    input logic    smooth_i,
    input logic    mono_i,

    input sync_t sync_i,       // idle while Bayer is taken
    input ycc_t  data_i,
    input sync_t tone_sync_i,
    input tone_t tone_i,
    input sync_t raw_sync_i,
    input code_t raw_i,

    output sync_t sync_o,
    output word_t word_o
);
  sync_t ycc_sync, rgb_sync, bayer_sync_q;
  ycc_t   ycc;
  rgb10_t rgb;
  code_t  bayer_q;

  always_ff @(posedge clk_i) begin
    bayer_sync_q <= '0;
    if (takes_bayer_i) begin
      bayer_sync_q <= format_i.pixels == RawBayer ? raw_sync_i : tone_sync_i;
      bayer_q <= format_i.pixels == RawBayer ? raw_i : tone_i;
    end
  end

  ifp_chroma_filter u_chroma (
      .clk_i,
      .rst_i,
      .smooth_i,
      .mono_i,
      .sync_i,
      .data_i,
      .sync_o(ycc_sync),
      .data_o(ycc)
  );

  ifp_rgb u_rgb (
      .clk_i,
      .rst_i,
      .sync_i(is_rgb_i ? ycc_sync : '0),
      .data_i(ycc),
      .sync_o(rgb_sync),
      .data_o(rgb)
  );

  ifp_packer u_packer (
      .clk_i,
      .rst_i,
      .format_i,
      .ycc_sync_i  (is_rgb_i ? '0 : ycc_sync),
      .ycc_i       (ycc),
      .rgb_sync_i  (rgb_sync),
      .rgb_i       (rgb),
      .bayer_sync_i(bayer_sync_q),
      .bayer_i     (bayer_q),
      .sync_o,
      .word_o
  );
endmodule
