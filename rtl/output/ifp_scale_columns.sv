// The horizontal half of ifp_scale.
//
// An output pixel is the last input pixel under it, corrected at each edge inside it by the step in
// value times the part that lies before that edge. That needs one multiplier for each channel.
//
// Latency: 4 clocks.

module ifp_scale_columns
  import ifp_pkg::*;
(
    input  logic   clk_i,
    input  logic   rst_i,
    input  coord_t from_i,
    input  coord_t to_i,
    input  sync_t  sync_i,
    input  ycc_t   data_i,
    output sync_t  sync_o,  // without sof or site
    output ycc_t   data_o
);
  logic [10:0] start, unused_end, before_q;
  logic completes;

  ifp_scale_axis u_axis (
      .clk_i,
      .rst_i,
      .from_i,
      .to_i,
      .next_i     (sync_i.valid),
      .last_i     (sync_i.eol),
      .start_o    (start),
      .end_o      (unused_end),
      .completes_o(completes)
  );

  logic [2:0] valid_q, completes_q, eol_q, eof_q;
  logic fresh_q;  // the next product is the first of its output pixel

  always_ff @(posedge clk_i) begin
    valid_q <= {valid_q[1:0], sync_i.valid};
    completes_q <= {completes_q[1:0], completes};
    eol_q <= {eol_q[1:0], sync_i.eol};
    eof_q <= {eof_q[1:0], sync_i.eof};
    sync_o <= '{valid: valid_q[2] && completes_q[2], eol: eol_q[2], eof: eof_q[2], default: '0};
    if (sync_i.valid) before_q <= start;
    if (valid_q[1]) fresh_q <= completes_q[1];
    if (rst_i) begin
      {valid_q, eol_q, eof_q, sync_o} <= '0;
      fresh_q <= 1'b1;
    end
  end

  for (genvar c = 0; c < 3; c++) begin : gen_channel
    logic [9:0] pixel1_q, pixel2_q, pixel3_q;
    logic signed [10:0] change_q;
    logic [20:0] product_q, sum_q;  // U10.11; may wrap, as the result is in range regardless

    always_ff @(posedge clk_i) begin
      if (sync_i.valid) begin
        pixel1_q <= data_i[c];
        change_q <= {1'b0, pixel1_q} - {1'b0, data_i[c]};
      end
      if (valid_q[0]) begin
        pixel2_q  <= pixel1_q;
        product_q <= 21'(change_q * $signed({1'b0, before_q}));
      end
      if (valid_q[1]) begin
        pixel3_q <= pixel2_q;
        sum_q <= (fresh_q ? 21'd1024 : sum_q) + product_q;
      end
      if (valid_q[2]) data_o[c] <= pixel3_q + sum_q[20:11];
    end
  end

  logic unused_flags;
  assign unused_flags = ^{sync_i.sof, sync_i.site};
endmodule
