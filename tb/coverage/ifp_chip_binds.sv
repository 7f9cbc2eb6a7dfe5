// Puts the covergroups of the control logic on the whole chip.

bind ifp_host_port ifp_i2c_cover u_transfers (
    .clk_i,
    .rst_i(hard_rst_i),
    .saddr_i(saddr),
    .condition_i(u_slave.scl && u_slave.changed_q[$bits(u_slave.changed_q)-1]),
    .is_stop_i(u_slave.sda),
    .ignored_i(u_slave.state_q == 3'd0),
    .writing_i(u_slave.state_q == 3'd4),
    .bits_i(u_slave.bits_q),
    .read_i(host.read),
    .write_i(host.write)
);

bind ifp_frame_sequencer ifp_sequencer_cover u_changes (
    .clk_i,
    .rst_i,
    .state_i(state_q)
);

// These three are for the other chips' commands and start-up.
bind ifp_control ifp_command_cover u_commands (
    .clk_i,
    .rst_i(rst_i || Chip == ifp_pkg::As0260),
    .started_i(control.indicators[0]),
    .command_i(u_host_port.command_o),
    .waiting_i(u_host_port.command_waiting_o),
    .take_i(u_host_port.take_i),
    .finish_i(u_host_port.finish_i),
    .result_i(u_host_port.result_i)
);

bind ifp_control ifp_state_cover u_states (
    .clk_i,
    .rst_i(rst_i || Chip == ifp_pkg::As0260),
    .command_i(u_host_port.command_o),
    .take_i(u_host_port.take_i),
    .finish_i(u_host_port.finish_i),
    .result_i(u_host_port.result_i),
    .pool_i(u_host_port.u_variables.variables[ifp_variables_pkg::CmdHandlerParamsPoolOffset]),
    .pool_claimed_i(status.pool_claimed),
    .state_set_i(u_host_port.cpu_i.valid && u_host_port.cpu_i.write_bytes[0] &&
                 int'(u_host_port.cpu_i.word) == ifp_variables_pkg::SysmgrCmdStatusOffset),
    .standby_i(status.standby)
);

bind ifp_control ifp_boot_cover u_boot_paths (
    .clk_i,
    .hard_rst_i(hard_rst_i || Chip == ifp_pkg::As0260),
    .soft_reset_i(soft_reset_o),
    .started_i(control.indicators[0]),
    .mode_i(u_host_port.u_variables.variables[ifp_variables_pkg::IfpBootModeOffset]),
    .image_status_i(u_host_port.u_variables.variables[ifp_variables_pkg::IfpImageStatusOffset]),
    .sensor_address_i(u_host_port.u_variables.variables[ifp_variables_pkg::IfpSensorAddressOffset]),
    .sensor_awake_i(sensor_awake_o)
);

bind ifp_variable_ram ifp_fault_cover u_faults (
    .clk_i,
    .rst_i,
    .write_i(cpu_i.valid && cpu_i.write_bytes[0]),
    .offset_i(int'(cpu_offset)),
    .data_i(cpu_i.data[7:0]),
    .faults_i({
      variables[ifp_variables_pkg::IfpFaultsOffset], variables[ifp_variables_pkg::IfpFaultsOffset+1]
    })
);

bind ifp_chain ifp_chain_cover u_messages (
    .clk_i,
    .heard_i(receiving_q && received_q[19] && !rst_i),
    .master_i,
    .slot_i (received_q[18:16])
);
