// Puts a checker on every bus, FIFO and crossing of the modules that a model has.

bind ifp_settings_loader ifp_burst_check #(
    .Words(SettingsWords)
) u_check (
    .clk_i,
    .rst_i,
    .valid_i(settings_o.valid),
    .first_i(settings_o.index == '0),
    .last_i (settings_o.index == 11'(SettingsWords - 1))
);

bind ifp_cdc_fifo ifp_fifo_check #(
    .Depth(2 ** AddressBits)
) u_check (
    .push_clk_i(write_clk_i),
    .push_rst_i(write_rst_i),
    .push_i(writes),
    .pop_clk_i(read_clk_i),
    .pop_rst_i(read_rst_i),
    .pop_i(reads)
);

// That FIFO drops a word when it is full, which only the sensor's port may let it do.
bind ifp_video_port ifp_fifo_check #(
    .Depth(16)
) u_crossing_check (
    .push_clk_i(clk_i),
    .push_rst_i(rst_i),
    .push_i(u_crossing.write_i),
    .pop_clk_i(extclk_i),
    .pop_rst_i(external_rst),
    .pop_i(u_crossing.reads)
);

bind ifp_line_fifo ifp_fifo_check #(
    .Depth(Depth)
) u_check (
    .push_clk_i(clk_i),
    .push_rst_i(!holding_o),
    .push_i(writes_q),
    .pop_clk_i(clk_i),
    .pop_rst_i(!holding_o),
    .pop_i(read_i)
);

bind ifp_axis_source ifp_fifo_check #(
    .Depth(Depth - 1)
) u_check (
    .push_clk_i(clk_i),
    .push_rst_i(rst_i),
    .push_i(writes),
    .pop_clk_i(clk_i),
    .pop_rst_i(rst_i),
    .pop_i(reads)
);

bind ifp_cdc_pulse ifp_pulse_check #(.Width(Width)) u_check (.*);

bind ifp_uart ifp_spacing_check #(
    .Clocks(10 * BitClocks)
) u_check (
    .clk_i,
    .request_i(send_i && !rst_i)
);

bind ifp_control ifp_cpu_bus_check u_bus_check (
    .clk_i,
    .rst_i,
    .valid_i({
      request[Devices-1].valid && Chip == Ap0100,
      request[Chip==Ap0101?0 : ExtensionDevice].valid && Chip != Ap0101,
      request[4].valid,
      request[3].valid,
      request[2].valid,
      request[1].valid
    }),
    .settings_bytes_i(request[SettingsDevice].write_bytes),
    .registers_bytes_i(request[RegistersDevice].write_bytes),
    .commit_pending_i(commit_pending_q),
    .start_i({control.spi_start, control.serial_step}),
    .serial_busy_i(status.serial_busy),
    .spi_busy_i(status.spi_busy)
);

bind ifp_host_port ifp_host_bus_check u_check (
    .clk_i,
    .rst_i(hard_rst_i),
    .read_i(host.read),
    .write_i(host.write),
    .takes_data_i(read_q[1]),
    .answers_i({register_data != '0, variable_data != '0, memory_data_i != '0})
);

bind ifp_i2c_slave ifp_serial_check u_check (
    .clk_i,
    .rst_i,
    .clock_i(scl),
    .data_i(sda_low_o),
    .clock_may_run_i(1'b1),
    .is_condition_i(1'b0)
);

bind ifp_control ifp_serial_check u_sensor_check (
    .clk_i,
    .rst_i,
    .clock_i(sensor_scl_o),
    .data_i(sensor_sda_low_o),
    .clock_may_run_i(status.serial_busy),
    .is_condition_i(u_sensor_port.starts_q || u_sensor_port.stops_q)
);

bind ifp_uart_bridge ifp_serial_check u_check (
    .clk_i,
    .rst_i(rst || !owns_bus_q),
    .clock_i(scl),
    .data_i(sda_low),
    .clock_may_run_i(busy),
    .is_condition_i(u_master.starts_q || u_master.stops_q)
);

bind ifp_control ifp_serial_check u_spi_check (
    .clk_i,
    .rst_i,
    .clock_i(spi_sclk_o),
    .data_i(spi_sdo_o),
    .clock_may_run_i(spi_select_o),
    .is_condition_i(1'b0)
);

bind ifp_video_port ifp_video_check u_check (
    .clk_i,
    .rst_i,
    .frame_valid_i(pins_q.frame_valid),
    .line_valid_i (pins_q.line_valid)
);

bind ifp_axi_lite ifp_handshake_check #(
    .Width(14)
) u_aw_check (
    .clk_i,
    .rst_i,
    .valid_i(awvalid_i),
    .ready_i(awready_o),
    .data_i (awaddr_i)
);

bind ifp_axi_lite ifp_handshake_check #(
    .Width(32)
) u_w_check (
    .clk_i,
    .rst_i,
    .valid_i(wvalid_i),
    .ready_i(wready_o),
    .data_i (wdata_i)
);

bind ifp_axi_lite ifp_handshake_check u_b_check (
    .clk_i,
    .rst_i,
    .valid_i(bvalid_o),
    .ready_i(bready_i),
    .data_i (1'b0)
);

bind ifp_axi_lite ifp_handshake_check #(
    .Width(14)
) u_ar_check (
    .clk_i,
    .rst_i,
    .valid_i(arvalid_i),
    .ready_i(arready_o),
    .data_i (araddr_i)
);

bind ifp_axi_lite ifp_handshake_check #(
    .Width(32)
) u_r_check (
    .clk_i,
    .rst_i,
    .valid_i(rvalid_o),
    .ready_i(rready_i),
    .data_i (rdata_o)
);

// One response for each request, and one request at a time.
bind ifp_axi_lite ifp_fifo_check #(
    .Depth(1)
) u_response_check (
    .push_clk_i(clk_i),
    .push_rst_i(rst_i),
    .push_i(awvalid_i && awready_o || arvalid_i && arready_o),
    .pop_clk_i(clk_i),
    .pop_rst_i(rst_i),
    .pop_i(bvalid_o && bready_i || rvalid_o && rready_i)
);

bind ifp_axis_sink ifp_handshake_check #(
    .Width(14)
) u_stream_check (
    .clk_i,
    .rst_i,
    .valid_i(tvalid_i),
    .ready_i(tready_o),
    .data_i ({tuser_i, tlast_i, tdata_i})
);

bind ifp_axis_source ifp_handshake_check #(
    .Width(32)
) u_stream_check (
    .clk_i,
    .rst_i,
    .valid_i(tvalid_o),
    .ready_i(tready_i),
    .data_i ({tuser_o, tlast_o, tdata_o})
);
