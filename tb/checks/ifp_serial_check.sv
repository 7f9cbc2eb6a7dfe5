// The clock and the data that the chip puts on an I2C or SPI bus.

module ifp_serial_check (
    input logic clk_i,
    input logic rst_i,
    input logic clock_i,
    input logic data_i,
    input logic clock_may_run_i,
    input logic is_condition_i    // an I2C start or stop
);
  logic clock_q, data_q, known_q;

  always_ff @(posedge clk_i) begin
    {clock_q, data_q, known_q} <= {clock_i, data_i, !rst_i};
    if (known_q && !rst_i) begin
      DataChangesWhileTheClockIsLow_A : assert (data_i == data_q || !clock_i || is_condition_i);
      TheClockRisesOnlyInATransfer_A : assert (clock_q || !clock_i || clock_may_run_i);
      DataChanged_C : cover (data_i != data_q);
    end
  end
endmodule
