// Exchanges one byte with the SPI memory: mode 0, most significant bit first. The outputs rest low.
//
// sdi_i has been through a synchroniser, so a bit is taken as the clock falls, which is when the
// level at its rise has arrived. Half a period must therefore last at least two clocks.

module ifp_spi_master (
    input  logic       clk_i,
    input  logic       rst_i,
    input  logic [7:0] half_period_i,  // in clocks
    input  logic       start_i,
    input  logic [7:0] byte_i,
    output logic [7:0] byte_o,
    output logic       busy_o,
    output logic       sclk_o,
    output logic       sdo_o,
    input  logic       sdi_i
);
  logic [7:0] clocks_left_q;
  logic [2:0] bits_q;

  always_ff @(posedge clk_i) begin
    if (!busy_o) begin
      if (start_i) begin
        {busy_o, sdo_o, byte_o} <= {1'b1, byte_i[7], byte_i};
        {clocks_left_q, bits_q} <= {half_period_i, 3'd0};
      end
    end else if (clocks_left_q > 8'd1) begin
      clocks_left_q <= clocks_left_q - 1'b1;
    end else begin
      clocks_left_q <= half_period_i;
      sclk_o <= !sclk_o;
      if (sclk_o) begin
        byte_o <= {byte_o[6:0], sdi_i};
        bits_q <= bits_q + 1'b1;
        busy_o <= bits_q != '1;
        sdo_o  <= bits_q != '1 && byte_o[6];
      end
    end
    if (rst_i) {busy_o, sclk_o, sdo_o} <= '0;
  end
endmodule
