// What a simulated RAM forgives and a block RAM does not.

module ifp_ram_check #(
    parameter  int Depth       = 3,
    localparam int AddressBits = $clog2(Depth)
) (
    input logic                   write_clk_i,
    input logic                   write_i,
    input logic [AddressBits-1:0] write_address_i,
    input logic                   read_clk_i,
    input logic                   read_i,
    input logic [AddressBits-1:0] read_address_i
);
  always_ff @(posedge write_clk_i) begin
    if (write_i) begin
      WritesAreInRange_A : assert (int'(write_address_i) < Depth);
      NoWordIsReadAsItIsWritten_A : assert (!read_i || read_address_i != write_address_i);
    end
  end

  always_ff @(posedge read_clk_i) begin
    if (read_i) begin
      ReadsAreInRange_A : assert (int'(read_address_i) < Depth);
      Read_C : cover (read_address_i != '0);
    end
  end
endmodule
