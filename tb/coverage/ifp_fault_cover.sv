// Each bit of IFP_FAULTS, as the firmware raises it.

module ifp_fault_cover
  import ifp_variables_pkg::*;
(
    input logic        clk_i,
    input logic        rst_i,
    input logic        write_i,   // by the CPU, to the variable RAM
    input int          offset_i,
    input logic [ 7:0] data_i,
    input logic [15:0] faults_i   // before the write
);
  covergroup faults with function sample (logic [15:0] mask);
    raised: coverpoint mask {
      bins short_line = {IfpFaultsShortLine};
      bins long_line = {IfpFaultsLongLine};
      bins short_frame = {IfpFaultsShortFrame};
      bins long_frame = {IfpFaultsLongFrame};
      bins stray_line = {IfpFaultsStrayLine};
      bins line_blanking = {IfpFaultsLineBlanking};
      bins frame_blanking = {IfpFaultsFrameBlanking};
      bins stall = {IfpFaultsStall};
      bins line_period = {IfpFaultsLinePeriod};
      bins output_missed = {IfpFaultsOutputMissed};
      bins no_frames = {IfpFaultsNoFrames};
      bins sensor_nack = {IfpFaultsSensorNack};
      bins stopped = {IfpFaultsStopped};
      bins reset = {IfpFaultsReset};
      bins restarted = {IfpFaultsRestarted};
    }
  endgroup

  faults group = new;

  function automatic logic [15:0] raised();
    return (offset_i == IfpFaultsOffset ? {data_i, 8'd0} : {8'd0, data_i}) & ~faults_i;
  endfunction

  always_ff @(posedge clk_i) begin
    if (write_i && !rst_i && offset_i inside {IfpFaultsOffset, IfpFaultsOffset + 1}) begin
      for (int n = 0; n < 16; n++) group.sample(raised() & 16'd1 << n);
    end
  end
endmodule
