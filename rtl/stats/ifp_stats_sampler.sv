// Takes the left 2x2 block of each 4x2 pixels, and gives its luma and colours as levels.
//
// Samples are at least four clocks apart, so one logarithm serves all four values in turn.
// Formats:  U20.0 Bayer in; levels U5.8 out. Means are cut.
// Latency:  11 clocks from a block's last pixel. sample_o holds only while valid_o is set.

module ifp_stats_sampler
  import ifp_pkg::*;
#(
    parameter int MaxWidth = 1280
) (
    input  logic    clk_i,
    input  logic    rst_i,
    input  sync_t   sync_i,
    input  raw_t    data_i,
    output logic    valid_o,
    output sample_t sample_o
);
  localparam int Columns = (MaxWidth + 2) / 4;
  localparam int ColumnBits = $clog2(Columns);

  coord_t x_q, y_q;
  raw_t left_q;
  logic completes_pair;
  raw_t [1:0] pair, upper_pair, upper_q, lower_q;  // green, and then red or blue

  assign completes_pair = sync_i.valid && x_q[1:0] == 2'd1;
  assign pair = ^sync_i.site ? {data_i, left_q} : {left_q, data_i};

  ifp_ram #(
      .Width(40),
      .Depth(Columns)
  ) u_upper_row (
      .write_clk_i    (clk_i),
      .write_i        (completes_pair && !y_q[0]),
      .write_address_i(x_q[2+:ColumnBits]),
      .write_data_i   (pair),
      .read_clk_i     (clk_i),
      .read_i         (completes_pair && y_q[0]),
      .read_address_i (x_q[2+:ColumnBits]),
      .read_data_o    (upper_pair)
  );

  logic [10:0] step_q;  // bit n: a block was completed n + 1 clocks ago
  logic blue_row_q;
  logic [20:0] greens_q, others_q;
  raw_t [3:0] values_q;
  logic [20:0] place_q[3];
  level_t level;
  level_t [2:0] levels_q;

  always_ff @(posedge clk_i) begin
    step_q <= {step_q[9:0], completes_pair && y_q[0]};
    if (sync_i.valid) begin
      left_q <= data_i;
      x_q    <= sync_i.eol ? '0 : x_q + 1'b1;
      if (sync_i.eol) y_q <= sync_i.eof ? '0 : y_q + 1'b1;
    end
    if (completes_pair) begin
      lower_q    <= pair;
      blue_row_q <= sync_i.site[1];
      place_q[0] <= {x_q[11:2], y_q[11:1]};
    end
    if (step_q[0]) upper_q <= upper_pair;
    if (step_q[1]) begin
      greens_q <= 21'(upper_q[1]) + 21'(lower_q[1]);
      others_q <= 21'(upper_q[0]) + 21'(lower_q[0]);
    end

    if (step_q[2]) begin
      values_q <= {
        raw_t'((22'(greens_q) + 22'(others_q)) >> 2),
        blue_row_q ? upper_q[0] : lower_q[0],
        greens_q[20:1],
        blue_row_q ? lower_q[0] : upper_q[0]
      };
    end else if (step_q[5:3] != '0) begin
      values_q[3:1] <= values_q[2:0];
    end
    if (step_q[9:7] != '0) levels_q <= {levels_q[1:0], level};

    // Each copy of the position lasts four clocks.
    if (step_q[3]) place_q[1] <= place_q[0];
    if (step_q[7]) place_q[2] <= place_q[1];

    if (rst_i) {x_q, y_q, step_q} <= '0;
  end

  ifp_log2 u_log2 (
      .clk_i,
      .valid_i({4{step_q[9:3] != '0}}),
      .value_i(values_q[3]),
      .level_o(level)
  );

  assign valid_o  = step_q[10];
  assign sample_o = {place_q[2], levels_q, level};

  logic unused_sync;
  assign unused_sync = sync_i.sof;
endmodule
