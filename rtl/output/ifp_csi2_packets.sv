// Makes CSI-2's packets from the queue's entries, and offers each as pairs of bytes.

module ifp_csi2_packets (
    input logic       clk_i,
    input logic       rst_i,
    input logic       restart_i,        // the next frame is number 1
    input logic [7:0] data_id_i,
    input logic       frame_numbers_i,
    input logic       line_packets_i,

    input  logic        valid_i,
    input  logic        starts_frame_i,
    input  logic        ends_frame_i,
    input  logic        ends_line_i,
    input  logic [12:0] line_bytes_i,
    input  logic [15:0] data_i,
    output logic        pop_o,

    output logic            valid_o,
    output logic [1:0][7:0] pair_o,   // the first in byte 0
    output logic            last_o,
    output logic            lone_o,   // the last pair has only its first byte
    input  logic            take_i
);
  localparam logic [5:0] FrameStart = 6'd0, FrameEnd = 6'd1, LineStart = 6'd2, LineEnd = 6'd3;

  typedef enum logic [2:0] {
    None,
    HeaderStart,
    HeaderEnd,
    Payload,
    Checksum
  } part_e;

  function automatic logic [7:0] ecc(logic [23:0] header);
    ecc = {
      2'b00,
      ^(header & 24'hEFFC00),
      ^(header & 24'hDF03F0),
      ^(header & 24'hB8E38E),
      ^(header & 24'h749A6D),
      ^(header & 24'hF2555B),
      ^(header & 24'hF12CB7)
    };
  endfunction

  function automatic logic [15:0] advance(logic [15:0] crc, logic [7:0] data);
    advance = crc ^ 16'(data);
    for (int n = 0; n < 8; n++) advance = advance >> 1 ^ {16{advance[0]}} & 16'h8408;
  endfunction

  // 0 would mean that there is no number.
  function automatic logic [15:0] after(logic [15:0] number);
    after = number + 1'b1 | 16'(number == '1);
  endfunction

  part_e part_q;
  logic is_long_q, line_started_q, owes_line_end_q, ends_line_q;
  logic [7:0] id_q, ecc_q;
  logic [15:0] count_q, frame_q, line_q, word_q, crc_q;
  logic is_odd, is_edge, takes_word;

  assign is_odd = count_q[0];
  assign is_edge = starts_frame_i || ends_frame_i;
  assign takes_word =
      take_i && (part_q == HeaderEnd && is_long_q || part_q == Payload && !ends_line_q);
  assign pop_o = takes_word || part_q == None && valid_i && is_edge && !owes_line_end_q;

  assign valid_o = part_q != None;
  assign last_o = part_q == Checksum || part_q == HeaderEnd && !is_long_q;
  assign lone_o = part_q == Checksum && is_odd;

  always_comb begin
    case (part_q)
      HeaderStart: pair_o = {count_q[7:0], id_q};
      HeaderEnd: pair_o = {ecc_q, count_q[15:8]};
      Payload: pair_o = {ends_line_q && is_odd ? crc_q[7:0] : word_q[7:0], word_q[15:8]};
      default: pair_o = {crc_q[15:8], is_odd ? crc_q[15:8] : crc_q[7:0]};
    endcase
  end

  always_ff @(posedge clk_i) begin
    if (part_q == None && (valid_i || owes_line_end_q)) begin
      part_q <= HeaderStart;
      is_long_q <= 1'b0;
      id_q <= data_id_i;
      count_q <= line_q;
      if (owes_line_end_q) begin
        id_q[5:0] <= LineEnd;
        line_q <= after(line_q);
        owes_line_end_q <= 1'b0;
      end else if (is_edge) begin
        id_q[5:0] <= ends_frame_i ? FrameEnd : FrameStart;
        count_q   <= frame_numbers_i ? frame_q : '0;
        if (ends_frame_i) frame_q <= after(frame_q);
        {line_q, line_started_q} <= {16'd1, 1'b0};
      end else if (line_packets_i && !line_started_q) begin
        id_q[5:0] <= LineStart;
        line_started_q <= 1'b1;
      end else begin
        is_long_q <= 1'b1;
        count_q <= 16'(line_bytes_i);
        {line_started_q, owes_line_end_q} <= {1'b0, line_started_q};
      end
    end

    if (part_q == HeaderStart) {ecc_q, crc_q} <= {ecc({count_q, id_q}), 16'hFFFF};
    if (takes_word) begin
      {ends_line_q, word_q} <= {ends_line_i, data_i};
      crc_q <= ends_line_i && is_odd ? advance(
          crc_q, data_i[15:8]
      ) : advance(
          advance(crc_q, data_i[15:8]), data_i[7:0]
      );
    end

    if (take_i) begin
      case (part_q)
        HeaderStart: part_q <= HeaderEnd;
        HeaderEnd: part_q <= is_long_q ? Payload : None;
        Payload: if (ends_line_q) part_q <= Checksum;
        default: part_q <= None;
      endcase
    end

    if (restart_i) frame_q <= 16'd1;
    if (rst_i) {part_q, owes_line_end_q} <= {None, 1'b0};
  end
endmodule
