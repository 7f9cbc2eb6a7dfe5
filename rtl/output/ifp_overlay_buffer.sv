// Holds a bitmap's runs, and gives its colours one after another, even from runs of one pixel.
//
// A run is a 5-bit colour above its length less one, and goes on from row to row. After rewind_i, three
// clocks of prime_i bring the first to color_o.
module ifp_overlay_buffer (
    input logic        table_clk_i,
    input logic        write_i,
    input logic [10:0] write_address_i,
    input logic [15:0] write_data_i,

    input  logic       clk_i,
    input  logic       rewind_i,
    input  logic       prime_i,
    input  logic       take_i,
    output logic [4:0] color_o
);
  localparam logic [10:0] FirstRun = 11'd32;  // after the palette

  logic [10:0] address_q, left_q;
  logic [15:0] stored, next_q;
  logic last_q, advances;

  assign advances = prime_i || (take_i && last_q);

  ifp_ram #(
      .Width(16),
      .Depth(2048)
  ) u_runs (
      .write_clk_i   (table_clk_i),
      .write_i,
      .write_address_i,
      .write_data_i,
      .read_clk_i    (clk_i),
      .read_i        (advances),
      .read_address_i(address_q),
      .read_data_o   (stored)
  );

  always_ff @(posedge clk_i) begin
    if (advances) begin
      address_q <= address_q + 1'b1;
      next_q <= stored;
      {color_o, left_q, last_q} <= {next_q, next_q[10:0] == '0};
    end else if (take_i) begin
      {left_q, last_q} <= {left_q - 1'b1, left_q == 11'd1};
    end
    if (rewind_i) address_q <= FirstRun;
  end
endmodule
