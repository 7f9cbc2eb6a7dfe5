// Each checker, and each module with assertions of its own, with a port through which to break
// its rules. All zeros is idle.

module ifp_misuse_dut
  import ifp_pkg::*;
(
    input logic       clk_i,
    input logic       slow_clk_i,
    input logic       rst_i,
    input logic [5:0] stream_i,
    input logic [5:0] line_drain_i,
    input logic [5:0] row_window_i,
    input logic [5:0] line_fifo_i,
    input logic [2:0] burst_i,       // valid, first, last
    input logic [1:0] fifo_i,        // push, pop
    input logic [5:0] ram_i,         // write and its address, read and its address
    input logic       pulse_i,
    input logic       spacing_i,
    input logic [2:0] handshake_i,   // valid, ready, data
    input logic [3:0] devices_i,
    input logic [4:0] settings_i,    // pending, and the bytes written
    input logic [5:0] starts_i,      // SPI busy, sensor bus busy, SPI start, the sensor bus's steps
    input logic [5:0] host_bus_i,    // read, write, takes data, answers
    input logic [3:0] serial_i,      // clock, data, may run, condition
    input logic [1:0] video_i        // frame, line
);
  ifp_stream_check u_stream (
      .clk_i,
      .rst_i,
      .sync_i(stream_i)
  );

  ifp_burst_check #(
      .Words(3)
  ) u_burst (
      .clk_i,
      .rst_i,
      .valid_i(burst_i[2]),
      .first_i(burst_i[1]),
      .last_i (burst_i[0])
  );

  ifp_fifo_check #(
      .Depth(2)
  ) u_fifo (
      .push_clk_i(clk_i),
      .push_rst_i(rst_i),
      .push_i(fifo_i[1]),
      .pop_clk_i(clk_i),
      .pop_rst_i(rst_i),
      .pop_i(fifo_i[0])
  );

  ifp_ram_check #(
      .Depth(3)
  ) u_ram (
      .write_clk_i(clk_i),
      .write_i(ram_i[5]),
      .write_address_i(ram_i[4:3]),
      .read_clk_i(clk_i),
      .read_i(ram_i[2]),
      .read_address_i(ram_i[1:0])
  );

  ifp_pulse_check u_pulse (
      .from_clk_i(clk_i),
      .from_rst_i(rst_i),
      .pulse_i,
      .to_clk_i  (slow_clk_i),
      .to_rst_i  (rst_i)
  );

  ifp_spacing_check #(
      .Clocks(4)
  ) u_spacing (
      .clk_i,
      .request_i(spacing_i)
  );

  ifp_handshake_check u_handshake (
      .clk_i,
      .rst_i,
      .valid_i(handshake_i[2]),
      .ready_i(handshake_i[1]),
      .data_i (handshake_i[0])
  );

  ifp_cpu_bus_check u_cpu_bus (
      .clk_i,
      .rst_i,
      .valid_i(6'(devices_i) | 6'(settings_i[3:0] != '0)),
      .settings_bytes_i(settings_i[3:0]),
      .registers_bytes_i(4'd0),
      .commit_pending_i(settings_i[4]),
      .start_i(starts_i[3:0]),
      .serial_busy_i(starts_i[4]),
      .spi_busy_i(starts_i[5])
  );

  ifp_host_bus_check u_host_bus (
      .clk_i,
      .rst_i,
      .read_i(host_bus_i[5]),
      .write_i(host_bus_i[4]),
      .takes_data_i(host_bus_i[3]),
      .answers_i(host_bus_i[2:0])
  );

  ifp_serial_check u_serial (
      .clk_i,
      .rst_i,
      .clock_i(serial_i[3]),
      .data_i(serial_i[2]),
      .clock_may_run_i(serial_i[1]),
      .is_condition_i(serial_i[0])
  );

  ifp_video_check u_video (
      .clk_i,
      .rst_i,
      .frame_valid_i(video_i[1]),
      .line_valid_i (video_i[0])
  );

  // Only their assertions are of interest.
  // verilator lint_off PINMISSING
  ifp_line_drain #(
      .MaxWidth(4)
  ) u_line_drain (
      .clk_i,
      .rst_i,
      .sync_i(line_drain_i)
  );

  ifp_row_window u_row_window (
      .clk_i,
      .rst_i,
      .sync_i(row_window_i),
      .data_i('0)
  );

  ifp_line_fifo #(
      .Depth(32)
  ) u_line_fifo (
      .clk_i,
      .rst_i,
      .abort_i(1'b0),
      .interlaced_i(1'b0),
      .field_i(1'b0),
      .sync_i(line_fifo_i),
      .word_i('0),
      .take_line_i(1'b0),
      .release_i(1'b0),
      .read_i(1'b0)
  );
  // verilator lint_on PINMISSING
endmodule
