// Follows which of some equal zones a sample lies in, along one axis. Latency: 1 clock.

module ifp_stats_zone_axis #(
    parameter  int Width    = 10,
    parameter  int Zones    = 5,
    localparam int ZoneBits = $clog2(Zones + 1)
) (
    input  logic                clk_i,
    input  logic                advance_i,   // position_i is new: 0, or one more than the last
    input  logic [   Width-1:0] position_i,
    input  logic [   Width-1:0] start_i,
    input  logic [   Width-1:0] size_i,
    output logic [ZoneBits-1:0] zone_o       // `Zones` outside the zones
);
  localparam logic [ZoneBits-1:0] Outside = ZoneBits'(Zones);

  logic [Width-1:0] left_q;

  always_ff @(posedge clk_i) begin
    if (advance_i) begin
      left_q <= left_q - 1'b1;
      if (position_i == start_i) begin
        zone_o <= '0;
        left_q <= size_i;
      end else if (position_i == '0) begin
        zone_o <= Outside;
      end else if (left_q == Width'(1) && zone_o != Outside) begin
        zone_o <= zone_o + 1'b1;
        left_q <= size_i;
      end
    end
  end
endmodule
