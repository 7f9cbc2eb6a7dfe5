// One plane of the warp's store, and bilinear sampling from it.
//
// Four banks, by the parity of row and column, give any 2x2 block in one clock. The weights are
// turned to suit the banks, so the samples need no multiplexer. A bank with no weight is not read: it
// may be the one that is being written.
//
// Formats:  8-bit samples in, 10-bit out.
// Latency:  10 clocks; valid_i[n] says that the position is n clocks in.
module ifp_warp_plane #(
    parameter int Channels    = 1,
    parameter int AddressBits = 14
) (
    input logic clk_i,

    input logic                        write_i,
    input logic [            1:0]      write_bank_i,     // the row's parity, and the column's
    input logic [AddressBits-1:0]      write_address_i,
    input logic [   Channels-1:0][7:0] write_data_i,

    input  logic [         9:0]                  valid_i,
    input  logic [         1:0]                  rows_wanted_i,  // the even one, and the odd one
    input  logic [         1:0][AddressBits-1:0] rows_i,         // where each starts
    input  logic [         5:0]                  odd_row_i,      // its weight, U1.5
    input  logic [        10:0]                  column_i,
    input  logic [         5:0]                  across_i,       // beyond that column, U0.6
    output logic [Channels-1:0][            9:0] samples_o
);
  logic [1:0][1:0][Channels-1:0][7:0] samples_q;
  logic [6:0] odd_column;
  logic [5:0] odd_row;

  ifp_delay #(
      .Width (7),
      .Clocks(3)
  ) u_odd_column (
      .clk_i,
      .valid_i(valid_i[2:0]),
      .data_i (column_i[0] ? 7'd64 - 7'(across_i) : 7'(across_i)),
      .data_o (odd_column)
  );

  ifp_delay #(
      .Width (6),
      .Clocks(6)
  ) u_odd_row (
      .clk_i,
      .valid_i(valid_i[5:0]),
      .data_i (odd_row_i),
      .data_o (odd_row)
  );

  for (genvar bank = 0; bank < 4; bank++) begin : gen_bank
    localparam bit OddRow = bank[1], OddColumn = bank[0];

    logic [AddressBits-1:0] address_q;
    logic read_q;
    logic [8*Channels-1:0] stored;

    ifp_ram #(
        .Width(8 * Channels),
        .Depth(2 ** AddressBits)
    ) u_samples (
        .write_clk_i   (clk_i),
        .write_i       (write_i && write_bank_i == 2'(bank)),
        .write_address_i,
        .write_data_i,
        .read_clk_i    (clk_i),
        .read_i        (read_q),
        .read_address_i(address_q),
        .read_data_o   (stored)
    );

    always_ff @(posedge clk_i) begin
      read_q <= valid_i[0] && rows_wanted_i[OddRow] && (column_i[0] == OddColumn || across_i != '0);
      if (valid_i[0]) begin
        address_q <= rows_i[OddRow] + AddressBits'(column_i[10:1]) +
            AddressBits'(column_i[0] && !OddColumn);
      end
      if (valid_i[2]) samples_q[OddRow][OddColumn] <= stored;
    end
  end

  for (genvar channel = 0; channel < Channels; channel++) begin : gen_channel
    logic [1:0][13:0] in_rows;  // U8.6
    logic [13:0] blend;

    for (genvar row = 0; row < 2; row++) begin : gen_row
      ifp_lerp #(
          .Width       (14),
          .FractionBits(6)
      ) u_across (
          .clk_i,
          .valid_i   (valid_i[5:3]),
          .from_i    ({samples_q[row][0][channel], 6'd0}),
          .to_i      ({samples_q[row][1][channel], 6'd0}),
          .fraction_i(odd_column),
          .value_o   (in_rows[row])
      );
    end

    ifp_lerp #(
        .Width       (14),
        .FractionBits(5)
    ) u_down (
        .clk_i,
        .valid_i   (valid_i[8:6]),
        .from_i    (in_rows[0]),
        .to_i      (in_rows[1]),
        .fraction_i(odd_row),
        .value_o   (blend)
    );

    always_ff @(posedge clk_i) if (valid_i[9]) samples_o[channel] <= 10'((blend + 14'd8) >> 4);
  end
endmodule
