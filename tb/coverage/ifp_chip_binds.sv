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
