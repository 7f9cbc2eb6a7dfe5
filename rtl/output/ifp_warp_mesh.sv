// Sends the source position of each pixel of a row, from the four nodes around it.
//
// A node is y above x, each U11.5 with 256 pixels added. The two nodes that end a cell are read in its
// first two clocks, and interpolated down and then across.
//
// Latency: 12 clocks from starts_row_i to the first position.
module ifp_warp_mesh
  import ifp_pkg::*;
(
    input logic                    clk_i,
    input logic                    rst_i,
    input ifp_regs_pkg::warp_cfg_t cfg_i,

    input logic         table_clk_i,
    input table_write_t table_i,

    input logic takes_frame_i,
    input logic starts_row_i,
    input logic next_row_i,
    input logic last_row_i,

    output sync_t             sync_o,
    output logic  [1:0][15:0] point_o
);
  logic [6:0] step_q, down_sum;  // through a cell, U1.6
  logic [5:0] down_q, phase_q, across_q, fetch_q;
  logic [10:0] row_node_q, next_node_q, address_q, columns_left_q;
  logic odd_row_q, odd_column_q, first_q, started_q, running_q, fetches, ends_row;
  sync_t sync_q;

  assign down_sum = 7'(down_q) + step_q;
  assign fetches  = starts_row_i || (running_q && phase_q == '0);
  assign ends_row = columns_left_q == 11'd1;

  always_ff @(posedge clk_i) begin
    if (next_row_i) begin
      {down_q, odd_row_q} <= {down_sum[5:0], !odd_row_q};
      if (down_sum[6]) row_node_q <= row_node_q + 11'(cfg_i.columns);
    end
    if (takes_frame_i) begin
      {down_q, odd_row_q, row_node_q, first_q} <= 19'd1;
      step_q <= 7'd64 >> cfg_i.cell_shift;
    end

    started_q <= starts_row_i;
    sync_q <= '0;
    if (started_q) {running_q, phase_q, odd_column_q, columns_left_q} <= {1'b1, 7'd0, cfg_i.width};
    if (running_q) begin
      sync_q <= '{
          valid: 1'b1,
          sof: first_q,
          eol: ends_row,
          eof: ends_row && last_row_i,
          site: {odd_row_q, odd_column_q}
      };
      {running_q, first_q, odd_column_q} <= {!ends_row, 1'b0, !odd_column_q};
      phase_q <= phase_q + step_q[5:0];
      columns_left_q <= columns_left_q - 1'b1;
    end

    fetch_q <= {fetch_q[4:0], fetches};
    if (fetch_q[0]) {address_q, next_node_q} <= {address_q + 11'(cfg_i.columns), address_q + 1'b1};
    if (fetches) address_q <= starts_row_i ? row_node_q : next_node_q;
    if (rst_i) {started_q, running_q, sync_q, fetch_q} <= '0;
  end

  logic [1:0][15:0] node, node_q, upper_q, right, left_q;
  logic [8:0] valid;

  ifp_ram #(
      .Width(32),
      .Depth(2048)
  ) u_nodes (
      .write_clk_i    (table_clk_i),
      .write_i        (table_i.valid && table_i.page == MeshPage),
      .write_address_i(table_i.word),
      .write_data_i   (table_i.data),
      .read_clk_i     (clk_i),
      .read_i         (fetch_q[1:0] != '0),
      .read_address_i (address_q),
      .read_data_o    (node)
  );

  ifp_sync_delay #(
      .Clocks(9)
  ) u_sync (
      .clk_i,
      .rst_i,
      .sync_i (sync_q),
      .sync_o,
      .valid_o(valid)
  );

  always_ff @(posedge clk_i) begin
    if (fetch_q[2:1] != '0) node_q <= node;
    if (fetch_q[2]) upper_q <= node_q;
    if (valid[6]) across_q <= across_q + step_q[5:0];
    if (fetch_q[5]) {left_q, across_q} <= {right, 6'd0};
  end

  for (genvar axis = 0; axis < 2; axis++) begin : gen_axis
    ifp_lerp #(
        .Width       (16),
        .FractionBits(6)
    ) u_down (
        .clk_i,
        .valid_i   (fetch_q[5:3]),
        .from_i    (upper_q[axis]),
        .to_i      (node_q[axis]),
        .fraction_i({1'b0, down_q}),
        .value_o   (right[axis])
    );

    ifp_lerp #(
        .Width       (16),
        .FractionBits(6)
    ) u_across (
        .clk_i,
        .valid_i   (valid[8:6]),
        .from_i    (left_q[axis]),
        .to_i      (right[axis]),
        .fraction_i({1'b0, across_q}),
        .value_o   (point_o[axis])
    );
  end

  logic unused_inputs;
  assign unused_inputs = ^{cfg_i, valid[5:0]};
endmodule
