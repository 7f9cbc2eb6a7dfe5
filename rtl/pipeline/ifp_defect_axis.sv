// Chooses the two opposite neighbours that replace a bad pixel: those that agree best, with a
// bonus for an axis along a thin line. Ties go to the lower axis.
//
// Formats:  levels and rises in stops, with 4 fraction bits.
// Latency:  6 clocks; valid_i[n] says that the levels are n clocks in. rises_i come 1 clock in.

module ifp_defect_axis (
    input  logic              clk_i,
    input  logic        [5:0] valid_i,
    input  logic        [8:0] ring_i [8],  // axis n joins entries 2n and 2n + 1
    input  logic signed [9:0] rises_i[4],  // likewise, on the first two axes
    output logic        [1:0] axis_o,
    output logic              found_o      // low when every axis has a marked end
);
  // Unsigned order puts every usable axis first.
  typedef struct packed {
    logic        unusable;
    logic [10:0] biased;    // by 1024
  } cost_t;

  function automatic logic [8:0] magnitude(logic signed [9:0] value);
    return 9'(value[9] ? -value : value);
  endfunction

  cost_t costs[4];

  for (genvar n = 0; n < 4; n++) begin : gen_axis
    logic signed [9:0] step_q;
    logic [8:0] size_q[2], line;
    logic [2:0] unusable_q;
    cost_t cost_q;

    if (n < 2) begin : gen_straight
      logic [8:0] from_q, to_q, line_q;
      always_ff @(posedge clk_i) begin
        if (valid_i[1]) {from_q, to_q} <= {magnitude(rises_i[2*n]), magnitude(rises_i[2*n+1])};
        if (valid_i[2]) line_q <= from_q < to_q ? from_q : to_q;
      end
      assign line = line_q;
    end else begin : gen_diagonal
      assign line = '0;
    end

    always_ff @(posedge clk_i) begin
      if (valid_i[0]) begin
        step_q        <= 10'(ring_i[2*n]) - 10'(ring_i[2*n+1]);
        unusable_q[0] <= ring_i[2*n][8:4] == '0 || ring_i[2*n+1][8:4] == '0;
      end
      if (valid_i[1]) {unusable_q[1], size_q[0]} <= {unusable_q[0], magnitude(step_q)};
      if (valid_i[2]) {unusable_q[2], size_q[1]} <= {unusable_q[1], size_q[0]};
      if (valid_i[3]) cost_q <= '{unusable_q[2], {2'b10, size_q[1]} - 11'({line, 1'b0})};
    end
    assign costs[n] = cost_q;
  end

  cost_t straight_q, diagonal_q;
  logic vertical_q, rising_q;

  always_ff @(posedge clk_i) begin
    if (valid_i[4]) begin
      {vertical_q, straight_q} <= costs[1] < costs[0] ? {1'b1, costs[1]} : {1'b0, costs[0]};
      {rising_q, diagonal_q}   <= costs[3] < costs[2] ? {1'b1, costs[3]} : {1'b0, costs[2]};
    end
    if (valid_i[5]) begin
      axis_o  <= diagonal_q < straight_q ? {1'b1, rising_q} : {1'b0, vertical_q};
      found_o <= !(straight_q.unusable && diagonal_q.unusable);
    end
  end
endmodule
