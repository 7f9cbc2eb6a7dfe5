// Follows the sync codes of Packetized-SP or Streaming-SP, counts each line's pixels, and checks its
// checksum.
//
// One wrong bit can turn a lane's code into another. Where the lanes disagree, the one that says what
// is due is believed, so that no single error costs more than a pixel.
//
// Latency: 2 clocks.
module ifp_hispi_lines (
    input logic                     clk_i,
    input logic                     rst_i,
    input ifp_regs_pkg::hispi_cfg_t cfg_i,

    input logic             valid_i,
    input logic [1:0][13:0] words_i,
    input logic [1:0]       is_type_i,
    input logic             slipped_i,

    output logic             valid_o,
    output logic             frame_over_o,    // in place of pixels
    output logic             starts_frame_o,
    output logic             starts_line_o,
    output logic [1:0][13:0] pixels_o,

    output logic damaged_code_o,   // one clock each
    output logic wrong_checksum_o
);
  // A bit for each, so that the lanes' codes can be compared by masking.
  typedef struct packed {
    logic blank_line;
    logic frame_end;
    logic line_end;
    logic frame_start;
    logic line_start;
  } kind_t;

  typedef enum logic [2:0] {
    Idle,
    Pixels,
    AfterPixels,
    HighByte,
    LowByte
  } state_e;

  function automatic logic [15:0] advance(logic [15:0] crc, logic [13:0] word, int bits);
    crc ^= 16'(word);
    for (int n = 0; n < bits; n++) crc = crc >> 1 ^ {16{crc[0]}} & 16'h8408;
    return crc;
  endfunction

  logic valid_q, is_code_q, lanes_differ_q, slipped_q;
  logic [1:0][13:0] words_q;
  kind_t [1:0] kinds;
  kind_t said_q;
  logic conflict_q;

  // Bit 4 of a type marks an embedded row, which the capture block finds by counting.
  for (genvar lane = 0; lane < 2; lane++) begin : gen_kind
    assign kinds[lane] = kind_t'(5'(is_type_i[lane]) << words_i[lane][3:1]);
  end

  always_ff @(posedge clk_i) begin
    valid_q <= valid_i && !rst_i;
    if (valid_i) begin
      {words_q, slipped_q, is_code_q} <= {words_i, slipped_i, is_type_i != '0};
      said_q <= kinds[0] | kinds[1];
      lanes_differ_q <= kinds[0] != kinds[1];
      conflict_q <= kinds[0] != kinds[1] && is_type_i == '1;
    end
  end

  state_e state_q;
  logic [10:0] pairs_left_q;
  logic [11:0] rows_left_q;
  logic [1:0][13:0] checksum_words;
  logic in_frame_q, new_frame_q, new_line_q, high_byte_wrong_q;
  kind_t due, kind;
  logic end_is_due, starts, ends, leaves_frame, byte_is_wrong;

  assign end_is_due = cfg_i.packetized && state_q == AfterPixels;
  assign due = '{
          blank_line: 1'b0,
          frame_end: end_is_due && !in_frame_q,
          line_end: end_is_due && in_frame_q,
          frame_start: !end_is_due && !in_frame_q,
          line_start: !end_is_due && in_frame_q
      };
  assign kind = conflict_q ? said_q & due : said_q;
  assign starts = kind.frame_start || kind.line_start;
  assign ends = kind.frame_end || kind.line_end;
  assign leaves_frame = kind.frame_end || kind.blank_line;
  assign byte_is_wrong = words_q != checksum_words;

  always_ff @(posedge clk_i) begin
    {valid_o, damaged_code_o, wrong_checksum_o} <= '0;
    if (valid_q) begin
      pixels_o <= words_q;
      frame_over_o <= is_code_q;
      {starts_frame_o, starts_line_o} <= is_code_q ? '0 : {new_frame_q, new_line_q};
      {new_frame_q, new_line_q} <= {kind.frame_start, starts};
      high_byte_wrong_q <= byte_is_wrong;
    end

    if (valid_q && is_code_q) begin
      valid_o <= leaves_frame;
      damaged_code_o <= lanes_differ_q || (slipped_q && in_frame_q) || state_q == Pixels ||
          (end_is_due && !ends);
      state_q <= starts ? Pixels : ends && end_is_due && cfg_i.checksum ? HighByte : Idle;
      pairs_left_q <= cfg_i.width[11:1];
      if (kind.frame_start) {rows_left_q, in_frame_q} <= {cfg_i.rows - 1'b1, cfg_i.rows != 12'd1};
      if (kind.line_start) rows_left_q <= rows_left_q - 1'b1;
      if (leaves_frame || (kind.line_start && rows_left_q == 12'd1)) in_frame_q <= 1'b0;
    end else if (valid_q) begin
      valid_o <= state_q == Pixels;
      wrong_checksum_o <= state_q == LowByte && (high_byte_wrong_q || byte_is_wrong);
      pairs_left_q <= pairs_left_q - 1'b1;
      unique case (state_q)
        Pixels:   if (pairs_left_q == 11'd1) state_q <= AfterPixels;
        HighByte: state_q <= LowByte;
        LowByte:  state_q <= Idle;
        default:  ;
      endcase
    end

    if (rst_i) {state_q, in_frame_q, valid_o, damaged_code_o, wrong_checksum_o} <= {Idle, 4'd0};
  end

  for (genvar lane = 0; lane < 2; lane++) begin : gen_crc
    logic [15:0] crc_q, so_far;
    assign checksum_words[lane] = {6'd1, state_q == LowByte ? crc_q[7:0] : crc_q[15:8]};
    assign so_far = new_line_q ? '1 : crc_q;

    always_ff @(posedge clk_i) begin
      if (valid_q && state_q inside {Pixels, AfterPixels}) begin
        crc_q <= cfg_i.wide ? advance(so_far, words_q[lane], 14) :
            advance(so_far, words_q[lane], 12);
      end
    end
  end

  logic unused_settings;
  assign unused_settings = ^cfg_i;
endmodule
