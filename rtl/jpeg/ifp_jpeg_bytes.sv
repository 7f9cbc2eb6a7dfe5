// Queues the coded words, and sends them at a byte a clock with a 0 after each 0xFF, and the restart
// markers. EOI is left to the stream, which must end a frame that breaks off too.

module ifp_jpeg_bytes
  import ifp_jpeg_pkg::*;
(
    input logic clk_i,
    input logic rst_i,

    output logic   has_room_o,  // for all that is on its way
    input  logic   valid_i,
    input  coded_t word_i,

    input  logic       go_i,
    output logic       valid_o,
    output logic [7:0] byte_o,
    output logic       done_o    // from after the last byte until a reset
);
  localparam int Depth = 32, StopAt = 14;

  logic [$clog2(Depth)-1:0] write_address_q, read_address_q, stored;
  logic has_head_q, fetches, loads, stuffs_q, in_marker_q;
  logic [2:0] restarts_q;
  coded_t head, word_q;

  assign stored = write_address_q - read_address_q;
  assign fetches = !has_head_q && stored != '0;
  assign loads = has_head_q && word_q.marker == NoMarker &&
      (word_q.bytes == '0 || word_q.bytes == 3'd1 && go_i && !stuffs_q);

  ifp_ram #(
      .Width($bits(coded_t)),
      .Depth(Depth)
  ) u_words (
      .write_clk_i    (clk_i),
      .write_i        (valid_i),
      .write_address_i(write_address_q),
      .write_data_i   (word_i),
      .read_clk_i     (clk_i),
      .read_i         (fetches),
      .read_address_i (read_address_q),
      .read_data_o    (head)
  );

  always_ff @(posedge clk_i) begin
    has_room_o <= stored < 5'(StopAt);
    if (valid_i) write_address_q <= write_address_q + 1'b1;
    if (fetches) read_address_q <= read_address_q + 1'b1;
    if (fetches || loads) has_head_q <= fetches;

    valid_o <= 1'b0;
    if (go_i) begin
      if (stuffs_q) begin
        {valid_o, byte_o, stuffs_q} <= {1'b1, 8'h00, 1'b0};
      end else if (word_q.bytes != '0) begin
        {valid_o, byte_o, stuffs_q} <= {1'b1, word_q.bits[31:24], word_q.bits[31:24] == '1};
        {word_q.bytes, word_q.bits} <= {word_q.bytes - 1'b1, word_q.bits << 8};
      end else if (word_q.marker == Restart) begin
        {valid_o, in_marker_q} <= {1'b1, !in_marker_q};
        byte_o <= in_marker_q ? {5'b11010, restarts_q} : 8'hFF;
        if (in_marker_q) {word_q.marker, restarts_q} <= {NoMarker, restarts_q + 1'b1};
      end else if (word_q.marker == EndOfImage) begin
        done_o <= 1'b1;
      end
    end
    if (loads) word_q <= head;

    if (rst_i) begin
      {write_address_q, read_address_q, has_head_q, stuffs_q, in_marker_q, restarts_q} <= '0;
      {word_q.marker, word_q.bytes, valid_o, done_o} <= {NoMarker, 5'd0};
    end
  end
endmodule
