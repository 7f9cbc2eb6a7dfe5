// Whether |value_i| <= limit_i, with one carry chain. Combinational.

module ifp_adacd_within #(
    parameter int Width      = 21,
    parameter int LimitWidth = 16   // less than Width - 1
) (
    input  logic signed [     Width-1:0] value_i,
    input  logic        [LimitWidth-1:0] limit_i,
    output logic                         within_o
);
  // Inverting a negative value leaves its size less one, so equality then fails the test.
  logic negative;
  logic [Width-2:0] size;
  assign negative = value_i[Width-1];
  assign size = negative ? ~value_i[Width-2:0] : value_i[Width-2:0];
  assign within_o = size[Width-2:LimitWidth] == '0 &&
      {size[LimitWidth-1:0], negative} <= {limit_i, 1'b0};
endmodule
