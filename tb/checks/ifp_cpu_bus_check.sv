// The CPU's bus, and what the hardware behind it asks of the firmware.

module ifp_cpu_bus_check
  import ifp_control_pkg::*;
(
    input logic clk_i,
    input logic rst_i,
    input logic [Ap0100Devices-1:1] valid_i,  // the program RAM has a port for writes alone
    input logic [3:0] settings_bytes_i,
    input logic [3:0] registers_bytes_i,
    input logic commit_pending_i,
    input logic [3:0] start_i,  // the sensor bus's three steps, and SPI
    input logic serial_busy_i,
    input logic spi_busy_i
);
  logic writes_settings;
  assign writes_settings = settings_bytes_i != '0;

  always_ff @(posedge clk_i) begin
    if (!rst_i && (valid_i != '0 || start_i != '0)) begin
      OneDeviceIsAddressed_A : assert ($onehot0(valid_i));
      OnlyRamTakesSingleBytes_A :
      assert (settings_bytes_i inside {'0, '1} && registers_bytes_i inside {'0, '1});
      PendingSettingsAreLeftAlone_A : assert (!(writes_settings && commit_pending_i));
      SerialStepsComeOneAtATime_A : assert ($onehot0({start_i[2:0], serial_busy_i}));
      SpiBytesComeOneAtATime_A : assert (!(start_i[3] && spi_busy_i));
      SettingsWritten_C : cover (writes_settings);
    end
  end
endmodule
