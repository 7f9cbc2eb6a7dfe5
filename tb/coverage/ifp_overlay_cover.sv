// Each buffer on each layer, and each set of layers over one pixel.

module ifp_overlay_cover (
    input logic            clk_i,
    input logic            valid_i,
    input logic [3:0]      covers_i,
    input logic [3:0][2:0] buffers_i
);
  covergroup layering with function sample (
      logic [1:0] number, logic [2:0] source, logic [3:0] all
  );
    layer: coverpoint number;
    buffer: coverpoint source {bins each[] = {[0 : 6]};}
    stack: coverpoint all {bins each[] = {[1 : 15]};}
    layer_by_buffer: cross layer, buffer;
  endgroup

  layering group = new;
  logic [3:0] covered_q;

  always_ff @(posedge clk_i) begin
    if (valid_i && covers_i != covered_q) begin
      covered_q <= covers_i;
      for (int n = 0; n < 4; n++) if (covers_i[n]) group.sample(2'(n), buffers_i[n], covers_i);
    end
  end
endmodule
