// Counts microseconds since reset, exactly on average at any clock frequency.

module ifp_timer #(
    parameter int ClockHz = 48_000_000
) (
    input  logic        clk_i,
    input  logic        rst_i,
    output logic [31:0] microseconds_o,
    input  logic [31:0] alarm_i,
    output logic        alarm_due_o      // one clock, as the count passes alarm_i
);
  localparam int ClockKhz = ClockHz / 1000;
  localparam int Bits = $clog2(ClockKhz);

  logic [Bits-1:0] phase_q;

  always_ff @(posedge clk_i) begin
    alarm_due_o <= 1'b0;
    if (rst_i) begin
      {phase_q, microseconds_o} <= '0;
    end else if (phase_q >= Bits'(ClockKhz - 1000)) begin
      phase_q <= phase_q - Bits'(ClockKhz - 1000);
      microseconds_o <= microseconds_o + 1'b1;
      alarm_due_o <= microseconds_o == alarm_i;
    end else begin
      phase_q <= phase_q + Bits'(1000);
    end
  end
endmodule
