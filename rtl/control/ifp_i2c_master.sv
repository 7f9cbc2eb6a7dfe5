// The sensor's two-wire port, at up to 400 kHz. The firmware asks for one step at a time.
//
// A transfer shifts nine bits out and in: a byte and its acknowledge. Send ones to receive. The
// sensors never stretch the clock, so it is an output.

module ifp_i2c_master #(
    parameter int ClockHz = 48_000_000
) (
    input  logic       clk_i,
    input  logic       rst_i,
    input  logic       slow_i,      // 80 kHz, which keeps the minima of standard mode
    input  logic       start_i,
    input  logic       transfer_i,
    input  logic       stop_i,
    input  logic [8:0] bits_i,
    output logic [8:0] bits_o,
    output logic       busy_o,
    output logic       scl_o,
    output logic       sda_low_o,
    input  logic       sda_i
);
  // A bit is five ticks of half a microsecond: three low and two high. Slow ticks last 2.5 us.
  localparam int TickClocks = (ClockHz + 1_999_999) / 2_000_000;

  logic sda, starts_q, stops_q;
  logic [$clog2(5*TickClocks)-1:0] clocks_q;
  logic [2:0] tick_q;
  logic [3:0] bits_left_q;

  ifp_cdc_level u_sda (
      .clk_i,
      .level_i(sda_i),
      .level_o(sda)
  );

  always_ff @(posedge clk_i) begin
    if (!busy_o) begin
      if (start_i || transfer_i || stop_i) begin
        {busy_o, starts_q, stops_q} <= {1'b1, start_i, stop_i};
        {clocks_q, tick_q} <= '0;
        bits_left_q <= 4'd9;
        bits_o <= bits_i;
      end
    end else if (clocks_q < $bits(clocks_q)'(slow_i ? 5 * TickClocks - 1 : TickClocks - 1)) begin
      clocks_q <= clocks_q + 1'b1;
    end else begin
      clocks_q <= '0;
      tick_q   <= tick_q + 1'b1;
      unique case (tick_q)
        3'd0: sda_low_o <= stops_q || (!starts_q && !bits_o[8]);
        3'd2: scl_o <= 1'b1;
        3'd4: begin
          if (starts_q || stops_q) begin
            sda_low_o <= starts_q;
          end else begin
            {scl_o, tick_q} <= '0;
            bits_o <= {bits_o[7:0], sda};
            bits_left_q <= bits_left_q - 1'b1;
            busy_o <= bits_left_q != 4'd1;
          end
        end
        3'd6: {busy_o, scl_o} <= {1'b0, stops_q};
        default: ;
      endcase
    end
    if (rst_i) {busy_o, sda_low_o, scl_o} <= 3'b001;
  end
endmodule
