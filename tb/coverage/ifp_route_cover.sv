// The AS0260's byte formats in which a whole frame has left by each port.

module ifp_route_cover
  import ifp_output_pkg::*;
(
    input logic   clk_i,
    input logic   shown_i,
    input route_t route_i
);
  covergroup byte_formats with function sample (logic [3:0] kind, logic ones);
    format: coverpoint kind {
      bins parallel_usual = {{1'b0, AsPacked}};
      bins parallel_m420 = {{1'b0, M420}};
      bins parallel_8_2 = {{1'b0, EightPlusTwo}};
      bins parallel_raw8 = {{1'b0, TopByte}};
      bins mipi_usual = {{1'b1, AsPacked}};
      bins mipi_m420 = {{1'b1, M420}};
      bins mipi_8_2 = {{1'b1, EightPlusTwo}};
      bins mipi_raw8 = {{1'b1, BytePairs}};
      bins mipi_raw10 = {{1'b1, Raw10}};
      bins mipi_rgb555 = {{1'b1, Padded555}};
      bins mipi_rgb444 = {{1'b1, Padded444}};
    }
    data: coverpoint ones {bins picture = {0}; bins walking_ones = {1};}
    format_by_data: cross format, data;
  endgroup

  byte_formats by_format = new;
  logic shown_q;

  always_ff @(posedge clk_i) begin
    shown_q <= shown_i;
    if (shown_i && !shown_q)
      by_format.sample({route_i.serial, route_i.layout}, route_i.walking_ones);
  end

  logic unused_route;
  assign unused_route = ^route_i;
endmodule
