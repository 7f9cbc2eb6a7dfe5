// A RAM with one write port and one read port, which may have unrelated clocks.
//
// Read data comes one clock after read_i and holds until the next read. As block RAM is slow to
// read, put nothing but a register after it. A word that is read while it is written is undefined.

module ifp_ram #(
    parameter  int Width       = 16,
    parameter  int Depth       = 1024,
    localparam int AddressBits = $clog2(Depth)
) (
    input logic                   write_clk_i,
    input logic                   write_i,
    input logic [AddressBits-1:0] write_address_i,
    input logic [      Width-1:0] write_data_i,

    input  logic                   read_clk_i,
    input  logic                   read_i,
    input  logic [AddressBits-1:0] read_address_i,
    output logic [      Width-1:0] read_data_o
);
  (* no_rw_check *) logic [Width-1:0] memory[Depth];

  always_ff @(posedge write_clk_i) if (write_i) memory[write_address_i] <= write_data_i;
  always_ff @(posedge read_clk_i) if (read_i) read_data_o <= memory[read_address_i];
endmodule
