// Puts the covergroups on the CSI-2 transmitter, when it is verilated alone.

bind ifp_csi2 ifp_csi2_cover u_link (
    .clk_i,
    .two_lanes_i(cfg.two_lanes),
    .continuous_i(cfg.continuous_clock),
    .ends_packet_i(take && last),
    .id_i(u_packets.id_q),
    .odd_i(u_packets.is_odd),
    .in_trail_i(u_lanes.state_q == 4'd12),
    .trail_i({u_lanes.gen_lane[1].trail_q, u_lanes.gen_lane[0].trail_q}),
    .refuse_i(refuse_q),
    .in_frame_i(u_queue.in_frame_q),
    .in_line_i(u_queue.in_line_q),
    .step_i(step_o),
    .state_i(u_lanes.state_q)
);
