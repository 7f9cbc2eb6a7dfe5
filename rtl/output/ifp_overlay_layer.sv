// Blends one layer's colour over the pixel. Each layer has its own copy of all the palettes.
//
// An entry is alpha, Cr, Cb and Y, 8 bits each.
//
// Latency: 7 clocks; under_i comes four clocks after the rest.
module ifp_overlay_layer
  import ifp_pkg::*;
(
    input logic         table_clk_i,
    input table_write_t table_i,

    input  logic       clk_i,
    input  logic [6:0] valid_i,
    input  logic       covers_i,
    input  logic [7:0] entry_i,    // the buffer, and its colour
    input  logic [8:0] opacity_i,
    input  ycc_t       under_i,
    output ycc_t       data_o
);
  logic [3:0][7:0] entry, entry_q;
  logic [2:0][7:0] color3_q, color_q;
  logic [ 2:0] covers_q;
  logic [15:0] product_q;
  logic [ 8:0] weight_q;  // U1.8

  ifp_ram #(
      .Width(32),
      .Depth(256)
  ) u_palettes (
      .write_clk_i    (table_clk_i),
      .write_i        (table_i.valid && table_i.word[10:5] == '0),
      .write_address_i({table_i.page, table_i.word[4:0]}),
      .write_data_i   (table_i.data),
      .read_clk_i     (clk_i),
      .read_i         (valid_i[0] && covers_i),
      .read_address_i (entry_i),
      .read_data_o    (entry)
  );

  always_ff @(posedge clk_i) begin
    covers_q <= {covers_q[1:0], covers_i};
    if (valid_i[1]) entry_q <= entry;
    if (valid_i[2]) {product_q, color3_q} <= {16'(entry_q[3]) * 16'(opacity_i), entry_q[2:0]};
    if (valid_i[3]) begin
      weight_q <= covers_q[2] ? 9'((17'(product_q) + 17'd128) >> 8) : '0;
      color_q  <= color3_q;
    end
  end

  for (genvar c = 0; c < 3; c++) begin : gen_channel
    ifp_lerp #(
        .Width       (10),
        .FractionBits(8)
    ) u_blend (
        .clk_i,
        .valid_i   (valid_i[6:4]),
        .from_i    (under_i[c]),
        .to_i      ({color_q[c], 2'd0}),
        .fraction_i(weight_q),
        .value_o   (data_o[c])
    );
  end
endmodule
