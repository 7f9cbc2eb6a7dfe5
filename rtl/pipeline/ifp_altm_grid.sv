// Gathers a histogram of levels for each cell of the picture, and after the frame turns them into
// the tone grid: how far each level stands out from the levels within three stops of it.
//
// Formats:  14-bit counts, which saturate. Detail is S2.6 stops, offset by 256 to be unsigned.
// Output:   for each node and stop, the detail at that stop and the next.
// Latency:  busy_o lasts 3,100 clocks from the end of a frame, and from reset, when it writes a
//           grid with no detail. No frame may arrive meanwhile.

module ifp_altm_grid
  import ifp_pkg::*;
(
    input logic        clk_i,
    input logic        rst_i,
    input logic [15:0] strength_i,

    input sync_t       sync_i,
    input mesh_point_t position_i,
    input level_t      level_i,

    output logic            busy_o,
    output logic            write_o,
    output logic [4:0]      stop_o,
    output logic [6:0]      node_o,
    output logic [1:0][8:0] detail_o
);
  localparam int Stops = 21;
  localparam int Reach = 3;  // of the filter along the levels

  // Gathering: every fourth pixel, so that one count is written before the next is read.
  logic [1:0] column_q;
  logic samples, add_q;
  logic [ 7:0] dither  [3];
  logic [11:0] index_q;

  assign samples = sync_i.valid && column_q == '0;

  for (genvar axis = 0; axis < 3; axis++) begin : gen_dither
    ifp_dither #(
        .Axis(axis)
    ) u_dither (
        .clk_i,
        .restart_i(busy_o),
        .advance_i(samples),
        .offset_o (dither[axis])
    );
  end

  // Filtering: each node's counts stream past, followed by Reach zeros that keep nodes apart. It
  // waits first, until the last pixels have been counted and have read the old grid.
  logic [7:0] waiting_q;
  logic scanning_q, blank_q, take_q;
  logic [6:0] node_q;
  logic [4:0] stop_q;
  logic [8:0] step_q;  // bit n: a slot of the scan is n clocks past take_q
  logic [2:1] counted_q;

  always_ff @(posedge clk_i) begin
    add_q <= samples;
    take_q <= scanning_q && stop_q < 5'(Stops);
    step_q <= {step_q[7:0], scanning_q};
    counted_q <= {counted_q[1], take_q};
    waiting_q <= {waiting_q[6:0], sync_i.eof};

    if (sync_i.valid) column_q <= sync_i.eol ? '0 : column_q + 1'b1;
    if (samples) begin
      index_q <= {
        5'((level_i + 13'(dither[2])) >> 8),
        3'((position_i.y + 11'(dither[1])) >> 8),
        4'((position_i.x + 12'(dither[0])) >> 8)
      };
    end

    if (scanning_q) begin
      index_q <= {stop_q, node_q};
      stop_q  <= stop_q + 1'b1;
      if (stop_q == 5'(Stops + Reach - 1)) begin
        stop_q <= '0;
        node_q <= node_q + 1'b1;
        scanning_q <= node_q != '1;
      end
    end
    if (waiting_q[7]) scanning_q <= 1'b1;

    busy_o <= sync_i.eof || waiting_q != '0 || scanning_q || step_q != '0;
    if (!busy_o) blank_q <= 1'b0;

    if (rst_i) begin
      {column_q, node_q, stop_q, step_q, scanning_q} <= '0;
      waiting_q <= 8'd1;
      busy_o <= 1'b1;
      blank_q <= 1'b1;
    end
  end

  logic [13:0] count;

  ifp_accumulators #(
      .Width(14),
      .Count(128 * Stops)
  ) u_counts (
      .clk_i,
      .add_i   (add_q),
      .take_i  (take_q),
      .index_i (index_q),
      .amount_i(1'b1),
      .sum_o   (count)
  );

  logic [6:0][13:0] counts_q;  // the newest, and so the brightest, is at 0
  logic [15:0] strength_q;
  logic signed [15:0] near_q;
  logic signed [14:0] middle_q, far_q;
  logic signed [17:0] pull_q;
  logic signed [18:0] halves_q;
  logic signed [18:0] detail_q;
  logic [4:0] slot_q;

  always_ff @(posedge clk_i) begin
    if (sync_i.eof) strength_q <= strength_i;
    if (step_q[2]) counts_q <= {counts_q[5:0], counted_q[2] ? count : 14'd0};
    if (step_q[3]) begin
      near_q   <= 16'(counts_q[4]) - 16'(counts_q[2]);
      middle_q <= 15'(counts_q[5]) - 15'(counts_q[1]);
      far_q    <= 15'(counts_q[6]) - 15'(counts_q[0]);
    end
    if (step_q[4]) pull_q <= ((18'(near_q) + 18'(middle_q)) <<< 1) + 18'(far_q);
    if (step_q[5]) halves_q <= 19'(34'(pull_q * signed'({1'b0, strength_q})) >>> 15);
    if (step_q[6]) detail_q <= 19'((20'(halves_q) + 20'd513) >> 1);

    write_o <= 1'b0;
    if (step_q[7]) begin
      detail_o <= {blank_q ? 9'd256 : 9'(saturate(32'(detail_q), 9)), detail_o[1]};
      write_o  <= slot_q > 5'(Reach);
      stop_o   <= slot_q - 5'(Reach + 1);
      slot_q   <= slot_q == 5'(Stops + Reach - 1) ? '0 : slot_q + 1'b1;
      if (slot_q == '0) node_o <= node_o + 1'b1;
    end
    if (waiting_q[7]) begin
      slot_q <= '0;
      node_o <= '1;
    end
  end

  logic unused_sync;
  assign unused_sync = ^{sync_i.sof, sync_i.site};
endmodule
