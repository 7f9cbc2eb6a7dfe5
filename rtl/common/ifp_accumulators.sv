// A RAM of saturating sums, such as the bins of a histogram.
//
// add_i adds to one sum, and may come every fourth clock. take_i reads one sum, which appears on
// sum_o two clocks later, and clears it; it may come on every clock. The sums have no reset: take
// them all once before use.

module ifp_accumulators #(
    parameter  int Width      = 16,
    parameter  int Count      = 256,
    parameter  int AmountBits = 1,
    localparam int IndexBits  = $clog2(Count)
) (
    input  logic                  clk_i,
    input  logic                  add_i,
    input  logic                  take_i,
    input  logic [ IndexBits-1:0] index_i,
    input  logic [AmountBits-1:0] amount_i,
    output logic [     Width-1:0] sum_o
);
  logic [3:1] valid_q;
  logic [2:1] add_q;
  logic [IndexBits-1:0] write_index;
  logic [AmountBits-1:0] amount;
  logic [Width-1:0] stored;
  logic [Width:0] updated_q;
  logic [2:0] valid;

  assign valid = {valid_q[2:1], add_i || take_i};

  ifp_delay #(
      .Width (IndexBits),
      .Clocks(3)
  ) u_index (
      .clk_i,
      .valid_i(valid),
      .data_i (index_i),
      .data_o (write_index)
  );

  ifp_delay #(
      .Width (AmountBits),
      .Clocks(2)
  ) u_amount (
      .clk_i,
      .valid_i(valid[1:0]),
      .data_i (amount_i),
      .data_o (amount)
  );

  ifp_ram #(
      .Width(Width),
      .Depth(Count)
  ) u_sums (
      .write_clk_i    (clk_i),
      .write_i        (valid_q[3]),
      .write_address_i(write_index),
      .write_data_i   (updated_q[Width] ? '1 : updated_q[Width-1:0]),
      .read_clk_i     (clk_i),
      .read_i         (valid[0]),
      .read_address_i (index_i),
      .read_data_o    (stored)
  );

  always_ff @(posedge clk_i) begin
    valid_q <= valid;
    add_q   <= {add_q[1], add_i};
    if (valid[1]) sum_o <= stored;
    if (valid[2]) updated_q <= add_q[2] ? (Width + 1)'(sum_o) + (Width + 1)'(amount) : '0;
  end
endmodule
