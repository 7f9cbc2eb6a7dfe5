// Holds planes of 16x8 nodes, and interpolates one of them bilinearly at every pixel.
//
// Formats:  each node has `Lanes` unsigned values. Results have ExtraBits more fraction bits.
// Rounding: to nearest, first along x and then along y.
// Latency:  9 clocks; valid_i[n] says that the position is n clocks in.
//
// The four nodes around a pixel always differ in the parity of their column and row, so four RAMs
// give them in one clock. Where the odd node comes first, the weight is turned round, which costs
// less than exchanging the data.

module ifp_mesh_sampler
  import ifp_pkg::*;
#(
    parameter  int Width     = 12,
    parameter  int Lanes     = 1,
    parameter  int Planes    = 4,
    parameter  int ExtraBits = 0,
    localparam int PlaneBits = $clog2(Planes),
    localparam int OutBits   = Width + ExtraBits
) (
    input logic clk_i,

    input logic                            write_i,
    input logic [PlaneBits-1:0]            write_plane_i,
    input logic [          6:0]            write_node_i,   // 16 * row + column
    input logic [    Lanes-1:0][Width-1:0] write_data_i,

    input  logic        [          8:0] valid_i,
    input  logic        [PlaneBits-1:0] plane_i,
    input  mesh_point_t                 position_i,
    output logic        [  OutBits-1:0] value_o   [Lanes]
);
  // The share of the odd node, from a position's lowest node bit and its fraction.
  function automatic logic [8:0] odd_share(logic [8:0] position);
    return position[8] ? 9'd256 - 9'(position[7:0]) : 9'(position[7:0]);
  endfunction

  logic [8:0] share_x, share_y;

  ifp_delay #(
      .Width (9),
      .Clocks(3)
  ) u_share_x (
      .clk_i,
      .valid_i(valid_i[2:0]),
      .data_i (odd_share(position_i.x[8:0])),
      .data_o (share_x)
  );

  ifp_delay #(
      .Width (9),
      .Clocks(6)
  ) u_share_y (
      .clk_i,
      .valid_i(valid_i[5:0]),
      .data_i (odd_share(position_i.y[8:0])),
      .data_o (share_y)
  );

  for (genvar bank = 0; bank < 4; bank++) begin : gen_bank
    localparam bit OddColumn = bank % 2 == 1, OddRow = bank >= 2;
    logic [PlaneBits+4:0] address_q;
    logic [Lanes-1:0][Width-1:0] node, node_q;

    // Past the last node the address wraps, to a node whose share is 0.
    always_ff @(posedge clk_i) begin
      if (valid_i[0]) begin
        address_q <= {
          plane_i,
          position_i.y[10:9] + 2'(!OddRow && position_i.y[8]),
          position_i.x[11:9] + 3'(!OddColumn && position_i.x[8])
        };
      end
      if (valid_i[2]) node_q <= node;
    end

    ifp_ram #(
        .Width(Lanes * Width),
        .Depth(32 * Planes)
    ) u_nodes (
        .write_clk_i    (clk_i),
        .write_i        (write_i && write_node_i[0] == OddColumn && write_node_i[4] == OddRow),
        .write_address_i({write_plane_i, write_node_i[6:5], write_node_i[3:1]}),
        .write_data_i,
        .read_clk_i     (clk_i),
        .read_i         (valid_i[1]),
        .read_address_i (address_q),
        .read_data_o    (node)
    );
  end

  for (genvar lane = 0; lane < Lanes; lane++) begin : gen_lane
    for (genvar row = 0; row < 2; row++) begin : gen_row
      logic [OutBits-1:0] value;

      ifp_lerp #(
          .Width(OutBits)
      ) u_across (
          .clk_i,
          .valid_i   (valid_i[5:3]),
          .from_i    (OutBits'(gen_bank[2*row].node_q[lane]) << ExtraBits),
          .to_i      (OutBits'(gen_bank[2*row+1].node_q[lane]) << ExtraBits),
          .fraction_i(share_x),
          .value_o   (value)
      );
    end

    ifp_lerp #(
        .Width(OutBits)
    ) u_down (
        .clk_i,
        .valid_i   (valid_i[8:6]),
        .from_i    (gen_row[0].value),
        .to_i      (gen_row[1].value),
        .fraction_i(share_y),
        .value_o   (value_o[lane])
    );
  end
endmodule
