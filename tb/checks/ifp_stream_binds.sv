// Puts a checker on every stream and RAM of the modules that a model has.

// Every stage but these few sends its stream through ifp_sync_delay.
bind ifp_sync_delay ifp_stream_check u_check (
    .clk_i,
    .rst_i,
    .sync_i(sync_o)
);

bind ifp_column_window ifp_stream_check u_check (
    .clk_i,
    .rst_i,
    .sync_i(sync_o)
);

bind ifp_row_window ifp_stream_check u_check (
    .clk_i,
    .rst_i,
    .sync_i(sync_o)
);

bind ifp_crop ifp_stream_check u_check (
    .clk_i,
    .rst_i,
    .sync_i(sync_o)
);

bind ifp_scale ifp_stream_check u_check (
    .clk_i,
    .rst_i,
    .sync_i(sync_o)
);

bind ifp_chroma_filter ifp_stream_check u_check (
    .clk_i,
    .rst_i,
    .sync_i(sync_o)
);

bind ifp_capture ifp_stream_check u_check (
    .clk_i,
    .rst_i (rst_i || broken_o),
    .sync_i(sync_o)
);

bind ifp_capture ifp_stream_check u_raw_check (
    .clk_i,
    .rst_i (rst_i || broken_o),
    .sync_i(raw_sync_o)
);

bind ifp_statistics ifp_burst_check #(
    .Words(ifp_regs_pkg::StatisticsWords)
) u_check (
    .clk_i,
    .rst_i,
    .valid_i(sync_o.valid),
    .first_i(sync_o.sof),
    .last_i (sync_o.eof)
);

bind ifp_ram ifp_ram_check #(.Depth(Depth)) u_check (.*);

bind ifp_accumulators ifp_spacing_check #(
    .Clocks(4)
) u_check (
    .clk_i,
    .request_i(add_i)
);

bind ifp_warp ifp_stream_check u_check (
    .clk_i,
    .rst_i (reader_rst),
    .sync_i(sync_o)
);
