// Prepares chroma for the port: as it is, low-passed by [1 2 1] / 4, or neutral.
//
// Rounding: to nearest, halves up.
// Borders:  repeated, as a line may be one pixel long.
// Latency:  1 pixel and 2 clocks.

module ifp_chroma_filter
  import ifp_pkg::*;
(
    input  logic  clk_i,
    input  logic  rst_i,
    input  logic  smooth_i,
    input  logic  mono_i,
    input  sync_t sync_i,
    input  ycc_t  data_i,
    output sync_t sync_o,
    output ycc_t  data_o
);
  sync_t held_q, sum_sync_q;
  ycc_t centre_q, middle_q;
  logic emits;

  assign emits = held_q.eol || (held_q.valid && sync_i.valid);

  always_ff @(posedge clk_i) begin
    if (sync_i.valid || held_q.eol) held_q <= sync_i;
    if (sync_i.valid) centre_q <= data_i;
    if (emits) middle_q <= centre_q;
    if (sum_sync_q.valid) data_o[0] <= middle_q[0];
    sum_sync_q <= emits ? held_q : '0;
    sync_o <= sum_sync_q;
    if (rst_i) {held_q, sum_sync_q, sync_o} <= '0;
  end

  for (genvar c = 1; c < 3; c++) begin : gen_channel
    logic [9:0] left_q, right;
    logic [10:0] sides_q;

    assign right = smooth_i && !held_q.eol ? data_i[c] : centre_q[c];

    always_ff @(posedge clk_i) begin
      if (sync_i.valid) left_q <= smooth_i && held_q.valid ? centre_q[c] : data_i[c];
      if (emits) sides_q <= 11'(left_q) + 11'(right);
      if (sum_sync_q.valid)
        data_o[c] <= mono_i ? 10'd512 : 10'((12'(sides_q >> 1) + 12'(middle_q[c]) + 1'b1) >> 1);
    end
  end
endmodule
