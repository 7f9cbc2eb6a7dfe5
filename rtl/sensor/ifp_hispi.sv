// Receives two lanes of HiSPi from the board's deserialiser, which need not align them to words.
//
// The core clock must be as fast as the pixels, to within 32 of them over a line. The counts of errors
// wrap, and start from 0 with each stream.
//
// Latency: about 16 clocks.
module ifp_hispi
  import ifp_pkg::*;
(
    input logic            async_rst_ni,
    input logic            link_clk_i,
    input logic            link_valid_i,
    input logic [1:0][7:0] link_bits_i,   // the first in bit 0

    input logic        clk_i,
    input logic        rst_i,
    input word_write_t settings_i,
    input logic        run_i,

    output logic                enabled_o,
    output logic                valid_o,
    output sensor_pixel_t       pixel_o,
    output logic          [1:0] high_bits_o,

    output logic [15:0] damaged_codes_o,
    output logic [15:0] wrong_checksums_o
);
  ifp_regs_pkg::hispi_cfg_t cfg;
  ifp_hispi_regs u_regs (
      .clk_i,
      .settings_i,
      .cfg_o(cfg)
  );

  logic link_rst, link_rst_seen, idle_q, has_bits, has_words, slipped, unused_link_full;
  logic [1:0] is_type;
  logic [1:0][7:0] bits;
  logic [1:0][13:0] words;

  assign enabled_o = cfg.enable;

  ifp_cdc_reset #(
      .Clocks(2)
  ) u_reset (
      .clk_i(link_clk_i),
      .async_rst_ni,
      .rst_o(link_rst)
  );

  // The sensor's clock may start long after ours.
  ifp_cdc_level u_reset_seen (
      .clk_i,
      .level_i(link_rst),
      .level_o(link_rst_seen)
  );

  ifp_cdc_fifo #(
      .Width(16)
  ) u_crossing (
      .write_clk_i(link_clk_i),
      .write_rst_i(link_rst),
      .write_i    (link_valid_i),
      .data_i     (link_bits_i),
      .full_o     (unused_link_full),
      .read_clk_i (clk_i),
      .read_rst_i (rst_i || link_rst_seen),
      .read_i     (1'b1),
      .valid_o    (has_bits),
      .data_o     (bits)
  );

  ifp_hispi_words u_words (
      .clk_i,
      .rst_i    (idle_q),
      .wide_i   (cfg.wide),
      .valid_i  (has_bits),
      .bits_i   (bits),
      .valid_o  (has_words),
      .words_o  (words),
      .is_type_o(is_type),
      .slipped_o(slipped)
  );

  typedef struct packed {
    logic             frame_over;
    logic             starts_frame;
    logic             starts_line;
    logic [1:0][13:0] pixels;
  } pair_t;

  pair_t found, queued;
  logic finds, has_pair, second_q, damaged_code, wrong_checksum, unused_queue_full;

  ifp_hispi_lines u_lines (
      .clk_i,
      .rst_i           (idle_q),
      .cfg_i           (cfg),
      .valid_i         (has_words),
      .words_i         (words),
      .is_type_i       (is_type),
      .slipped_i       (slipped),
      .valid_o         (finds),
      .frame_over_o    (found.frame_over),
      .starts_frame_o  (found.starts_frame),
      .starts_line_o   (found.starts_line),
      .pixels_o        (found.pixels),
      .damaged_code_o  (damaged_code),
      .wrong_checksum_o(wrong_checksum)
  );

  // Pairs can come on successive clocks, and each takes two to leave.
  ifp_cdc_fifo #(
      .Width($bits(pair_t))
  ) u_queue (
      .write_clk_i(clk_i),
      .write_rst_i(idle_q),
      .write_i    (finds),
      .data_i     (found),
      .full_o     (unused_queue_full),
      .read_clk_i (clk_i),
      .read_rst_i (idle_q),
      .read_i     (!has_pair),
      .valid_o    (has_pair),
      .data_o     (queued)
  );

  logic [13:0] code;
  assign code = queued.pixels[second_q];

  always_ff @(posedge clk_i) begin
    idle_q   <= rst_i || !run_i || !cfg.enable;
    second_q <= has_pair && !queued.frame_over;
    valid_o  <= has_pair || second_q;
    if (has_pair || second_q) begin
      {pixel_o.frame_over, pixel_o.starts_frame, pixel_o.starts_line} <=
          second_q ? '0 : {queued.frame_over, queued.starts_frame, queued.starts_line};
      {high_bits_o, pixel_o.code} <= {
        code[13:1], code[0] && !(cfg.restores_marks && code[13:1] == '0)
      };
    end

    if (damaged_code) damaged_codes_o <= damaged_codes_o + 1'b1;
    if (wrong_checksum) wrong_checksums_o <= wrong_checksums_o + 1'b1;
    if (idle_q) {damaged_codes_o, wrong_checksums_o} <= '0;
  end
endmodule
