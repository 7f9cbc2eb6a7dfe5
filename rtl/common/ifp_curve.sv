// A piecewise-linear curve whose points are a table among the settings.
//
// Output:   between point segment_i and the next, at fraction_i of the way; rounded to nearest.
// Latency:  4 clocks; valid_i[n] says that the input is n clocks in.

module ifp_curve
  import ifp_pkg::*;
#(
    parameter  int Width        = 10,
    parameter  int Segments     = 32,               // the table has one point more
    parameter  int FractionBits = 8,
    localparam int SegmentBits  = $clog2(Segments)
) (
    input  logic                           clk_i,
    input  word_write_t                    points_i,
    input  logic        [             3:0] valid_i,
    input  logic        [ SegmentBits-1:0] segment_i,
    input  logic        [FractionBits-1:0] fraction_i,
    output logic        [       Width-1:0] value_o
);
  // Each word holds both ends of a segment. Points are always loaded in order, so a segment is
  // complete when its far end arrives.
  (* ram_style = "distributed" *) logic [2*Width-1:0] segments[Segments];
  logic [Width-1:0] previous_q, from_q, to_q;
  logic [FractionBits-1:0] fraction_q;

  always_ff @(posedge clk_i) begin
    if (points_i.valid) begin
      previous_q <= Width'(points_i.data);
      if (points_i.index != '0) begin
        segments[SegmentBits'(points_i.index-1'b1)] <= {previous_q, Width'(points_i.data)};
      end
    end
    if (valid_i[0]) begin
      {from_q, to_q} <= segments[segment_i];
      fraction_q <= fraction_i;
    end
  end

  ifp_lerp #(
      .Width       (Width),
      .FractionBits(FractionBits)
  ) u_lerp (
      .clk_i,
      .valid_i   (valid_i[3:1]),
      .from_i    (from_q),
      .to_i      (to_q),
      .fraction_i({1'b0, fraction_q}),
      .value_o
  );

  logic unused_data;
  assign unused_data = ^points_i.data;
endmodule
