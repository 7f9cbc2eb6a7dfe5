// A small FIFO between two clocks. Only Gray-coded pointers cross, one bit changing at a time.
//
// A write to a full FIFO is dropped. Hold the read side in reset until the write side has left its
// own. Read data comes one clock after read_i, with valid_o, unless the FIFO was empty.

module ifp_cdc_fifo #(
    parameter int Width       = 8,
    parameter int AddressBits = 4
) (
    input  logic             write_clk_i,
    input  logic             write_rst_i,
    input  logic             write_i,
    input  logic [Width-1:0] data_i,
    output logic             full_o,

    input  logic             read_clk_i,
    input  logic             read_rst_i,
    input  logic             read_i,
    output logic             valid_o,
    output logic [Width-1:0] data_o
);
  typedef logic [AddressBits:0] pointer_t;

  // In Gray code, a pointer that is a whole lap ahead differs in just its top two bits.
  localparam pointer_t Lap = pointer_t'(3) << (AddressBits - 1);

  function automatic pointer_t gray(pointer_t binary);
    return binary ^ (binary >> 1);
  endfunction

  pointer_t write_q, write_gray_q, write_gray_seen, read_q, read_gray_q, read_gray_seen;
  logic writes, reads;

  assign full_o = write_gray_q == (read_gray_seen ^ Lap);
  assign writes = write_i && !full_o;
  assign reads  = read_i && read_gray_q != write_gray_seen;

  always_ff @(posedge write_clk_i) begin
    if (writes) {write_q, write_gray_q} <= {write_q + 1'b1, gray(write_q + 1'b1)};
    if (write_rst_i) {write_q, write_gray_q} <= '0;
  end

  always_ff @(posedge read_clk_i) begin
    valid_o <= reads;
    if (reads) {read_q, read_gray_q} <= {read_q + 1'b1, gray(read_q + 1'b1)};
    if (read_rst_i) {read_q, read_gray_q, valid_o} <= '0;
  end

  ifp_cdc_level #(
      .Width(AddressBits + 1)
  ) u_write_pointer (
      .clk_i  (read_clk_i),
      .level_i(write_gray_q),
      .level_o(write_gray_seen)
  );

  ifp_cdc_level #(
      .Width(AddressBits + 1)
  ) u_read_pointer (
      .clk_i  (write_clk_i),
      .level_i(read_gray_q),
      .level_o(read_gray_seen)
  );

  ifp_ram #(
      .Width(Width),
      .Depth(2 ** AddressBits)
  ) u_words (
      .write_clk_i,
      .write_i        (writes),
      .write_address_i(write_q[AddressBits-1:0]),
      .write_data_i   (data_i),
      .read_clk_i,
      .read_i         (reads),
      .read_address_i (read_q[AddressBits-1:0]),
      .read_data_o    (data_o)
  );
endmodule
