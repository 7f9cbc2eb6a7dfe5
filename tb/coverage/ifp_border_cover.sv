// Each stage that has a window, by Bayer order, frame size and border. A border counts only if a pixel
// on it differs from its inner neighbour, so that the rule by which it is extended shows.

module ifp_border_cover
  import ifp_pkg::*;
  import ifp_cover_pkg::*;
#(
    parameter windowed_stage_e Stage = Defect,
    parameter int MaxWidth = 1280
) (
    input logic         clk_i,
    input logic         rst_i,
    input sync_t        sync_i,
    input logic  [11:0] data_i
);
  localparam int Left = 0, Right = 1, Top = 2, Bottom = 3;
  localparam int Smallest = 0, Between = 1, Widest = 2;

  covergroup borders with function sample (
      windowed_stage_e which, logic [1:0] site, int span, int side
  );
    stage: coverpoint which {
      bins defect = {Defect};
      bins adacd = {Adacd};
      bins altm = {Altm};
      bins demosaic = {Demosaic};
      bins aperture = {Aperture};
    }
    order: coverpoint site {bins rggb = {0}; bins grbg = {1}; bins gbrg = {2}; bins bggr = {3};}
    size: coverpoint span {
      bins smallest = {Smallest}; bins between = {Between}; bins widest = {Widest};
    }
    border: coverpoint side {
      bins left = {Left}; bins right = {Right}; bins top = {Top}; bins bottom = {Bottom};
    }
    order_by_size_by_border: cross stage, order, size, border;
  endgroup

  borders group = new;

  int x_q, y_q, span_q;
  logic [11:0] before_q, above_q;
  logic [1:0] order_q;
  logic [3:0] differs_q;
  logic ended_q;

  always_ff @(posedge clk_i) begin
    ended_q <= sync_i.eof && !rst_i;
    if (sync_i.valid) begin
      x_q <= sync_i.eol ? 0 : x_q + 1;
      if (sync_i.eol) y_q <= sync_i.eof ? 0 : y_q + 1;
      before_q <= data_i;
      if (x_q == 1 && data_i != before_q) differs_q[Left] <= 1'b1;
      if (sync_i.eol && data_i != before_q) differs_q[Right] <= 1'b1;
      if (x_q == 0) {above_q, differs_q[Bottom]} <= {data_i, data_i != above_q};
      if (x_q == 0 && y_q == 1) differs_q[Top] <= data_i != above_q;
      if (sync_i.sof) {order_q, differs_q} <= {sync_i.site, 4'd0};
      span_q <= x_q == MaxWidth - 1 ? Widest : x_q == 15 && y_q == 15 ? Smallest : Between;
    end
    if (ended_q) begin
      for (int n = 0; n < 4; n++) if (differs_q[n]) group.sample(Stage, order_q, span_q, n);
    end
    if (rst_i) {x_q, y_q} <= '0;
  end
endmodule
