// The vertical half of ifp_scale. A line RAM holds the weighted sum of the rows so far.
//
// A row that completes an output row gives it one part of its weight, and the next one the rest.
//
// Latency: 5 clocks.

module ifp_scale_rows
  import ifp_pkg::*;
#(
    parameter int MaxWidth = 1280
) (
    input  logic   clk_i,
    input  logic   rst_i,
    input  coord_t from_i,
    input  coord_t to_i,
    input  sync_t  sync_i,
    input  ycc_t   data_i,
    output sync_t  sync_o,
    output ycc_t   data_o
);
  localparam int ColumnBits = $clog2(MaxWidth);

  logic [10:0] start, finish;
  logic completes;

  ifp_scale_axis u_axis (
      .clk_i,
      .rst_i,
      .from_i,
      .to_i,
      .next_i     (sync_i.eol),
      .last_i     (sync_i.eof),
      .start_o    (start),
      .end_o      (finish),
      .completes_o(completes)
  );

  // These settle in the idle clocks after a line, once its last pixel has used them.
  logic [10:0] start_q, finish_q, rest_q;
  logic [11:0] weight_q;
  logic will_complete_q, completes_q, fresh_q;

  logic [ColumnBits-1:0] column_q, write_column_q;
  logic [3:0] valid_q, eol_q, eof_q;
  logic [1:0] site_q;
  logic closes_q, sends_q, first_q;
  logic [2:0][20:0] stored, sums_q;  // U10.11

  ifp_ram #(
      .Width(63),
      .Depth(MaxWidth)
  ) u_sums (
      .write_clk_i    (clk_i),
      .write_i        (valid_q[3]),
      .write_address_i(write_column_q),
      .write_data_i   (sums_q),
      .read_clk_i     (clk_i),
      .read_i         (sync_i.valid),
      .read_address_i (column_q),
      .read_data_o    (stored)
  );

  always_ff @(posedge clk_i) begin
    {start_q, finish_q, will_complete_q} <= {start, finish, completes};
    if (!valid_q[0]) begin
      weight_q <= (will_complete_q ? 12'd2048 : 12'(finish_q)) - 12'(start_q);
      rest_q <= finish_q;
      completes_q <= will_complete_q;
      fresh_q <= start_q == '0;
    end

    valid_q <= {valid_q[2:0], sync_i.valid};
    eol_q   <= {eol_q[2:0], sync_i.eol};
    eof_q   <= {eof_q[2:0], sync_i.eof};
    if (sync_i.valid) column_q <= sync_i.eol ? '0 : column_q + 1'b1;
    if (valid_q[3]) write_column_q <= eol_q[3] ? '0 : write_column_q + 1'b1;
    closes_q <= completes_q;
    sends_q  <= valid_q[2] && closes_q;

    sync_o   <= '0;
    if (sends_q) begin
      sync_o  <= '{valid: 1'b1, sof: first_q, eol: eol_q[3], eof: eof_q[3], site: site_q};
      first_q <= eof_q[3];
      site_q  <= eof_q[3] ? '0 : eol_q[3] ? {!site_q[1], 1'b0} : site_q ^ 2'b01;
    end

    if (rst_i) begin
      {valid_q, sends_q, column_q, write_column_q, site_q, sync_o} <= '0;
      first_q <= 1'b1;
    end
  end

  for (genvar c = 0; c < 3; c++) begin : gen_channel
    logic [ 9:0] pixel_q;
    logic [10:0] total_q;
    logic [20:0] stored_q, product_q, carried_q, so_far_q, share_q, next_share_q, sum;

    assign sum = so_far_q + share_q;

    always_ff @(posedge clk_i) begin
      if (sync_i.valid) pixel_q <= data_i[c];
      if (valid_q[0]) begin
        stored_q  <= stored[c];
        product_q <= 21'(pixel_q) * 21'(weight_q);
        carried_q <= 21'(pixel_q) * 21'(rest_q);
      end
      // The RAM and the multipliers lie far apart, so this clock is for the journey.
      if (valid_q[1]) begin
        so_far_q <= fresh_q ? '0 : stored_q;
        {share_q, next_share_q} <= {product_q, carried_q};
      end
      if (valid_q[2]) begin
        sums_q[c] <= closes_q ? next_share_q : sum;
        total_q   <= sum[20:10];
      end
      if (sends_q) data_o[c] <= total_q[10:1] + 10'(total_q[0]);
    end
  end

  logic unused_flags;
  assign unused_flags = ^{sync_i.sof, sync_i.site};
endmodule
