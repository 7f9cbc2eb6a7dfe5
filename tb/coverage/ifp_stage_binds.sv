// Puts the covergroups of the data path on the stages that are verilated alone.

bind ifp_defect ifp_border_cover #(
    .Stage(ifp_cover_pkg::Defect),
    .MaxWidth(MaxWidth)
) u_borders (
    .clk_i,
    .rst_i,
    .sync_i,
    .data_i(data_i[11:0])
);
bind ifp_adacd ifp_border_cover #(
    .Stage(ifp_cover_pkg::Adacd),
    .MaxWidth(MaxWidth)
) u_borders (
    .clk_i,
    .rst_i,
    .sync_i,
    .data_i(data_i[11:0])
);
bind ifp_altm ifp_border_cover #(
    .Stage(ifp_cover_pkg::Altm),
    .MaxWidth(MaxWidth)
) u_borders (
    .clk_i,
    .rst_i,
    .sync_i,
    .data_i(data_i[11:0])
);
bind ifp_demosaic ifp_border_cover #(
    .Stage(ifp_cover_pkg::Demosaic),
    .MaxWidth(MaxWidth)
) u_borders (
    .clk_i,
    .rst_i,
    .sync_i,
    .data_i(data_i[11:0])
);
bind ifp_aperture ifp_border_cover #(
    .Stage(ifp_cover_pkg::Aperture),
    .MaxWidth(MaxWidth)
) u_borders (
    .clk_i,
    .rst_i,
    .sync_i,
    .data_i(data_i[1])
);

bind ifp_decompand ifp_knee_cover u_knees (
    .clk_i,
    .valid_i(valid[2] && cfg.enable),
    .past_knee_i(past_knee_q)
);
bind ifp_curve ifp_curve_cover #(
    .Segments(Segments)
) u_knees (
    .clk_i,
    .valid_i  (valid_i[0]),
    .segment_i(6'(segment_i)),
    .on_knee_i(fraction_i == '0)
);

bind ifp_formatter ifp_format_cover u_formats (
    .clk_i,
    .rst_i,
    .shown_i(u_framer.shown_q && !u_framer.starved_q),
    .format_i(format_q),
    .swap_bytes_i(cfg.swap_bytes),
    .port_i(port_q)
);

bind ifp_pattern ifp_clip_cover #(
    .Place(ifp_cover_pkg::PatternRamp)
) u_pattern_ramp_clip (
    .clk_i,
    .valid_i(valid[1] && cfg.select == Ramp),
    .clips_i(ramp_q[20])
);
bind ifp_pattern ifp_clip_cover #(
    .Place(ifp_cover_pkg::PatternFade)
) u_pattern_fade_clip (
    .clk_i,
    .valid_i(valid[1] && cfg.select == Fade),
    .clips_i(fade_q[19])
);
bind ifp_decompand ifp_clip_cover #(
    .Place(ifp_cover_pkg::DecompandBlack)
) u_decompand_black_clip (
    .clk_i,
    .valid_i(valid[5] && cfg.enable),
    .clips_i(linear_q < 0)
);
bind ifp_decompand ifp_clip_cover #(
    .Place(ifp_cover_pkg::DecompandWhite)
) u_decompand_white_clip (
    .clk_i,
    .valid_i(valid[5] && cfg.enable),
    .clips_i(linear_q > 28'shFFFFF)
);
bind ifp_defect_detect ifp_clip_cover #(
    .Place(ifp_cover_pkg::DefectPartner)
) u_defect_partner_clip (
    .clk_i,
    .valid_i(valid_i[4]),
    .clips_i(support > 9'(cfg_i.partner_limit))
);
bind ifp_black_gain ifp_clip_cover #(
    .Place(ifp_cover_pkg::BlackLevel)
) u_black_level_clip (
    .clk_i,
    .valid_i(valid[1]),
    .clips_i(signal_q < 0)
);
bind ifp_black_gain ifp_clip_cover #(
    .Place(ifp_cover_pkg::DigitalGain)
) u_digital_gain_clip (
    .clk_i,
    .valid_i(valid[4]),
    .clips_i((u_gain.product_q >> 20) != '0)
);
bind ifp_black_gain ifp_clip_cover #(
    .Place(ifp_cover_pkg::WhiteLevel)
) u_white_level_clip (
    .clk_i,
    .valid_i(valid[5]),
    .clips_i(gained > cfg.white)
);
bind ifp_shading ifp_clip_cover #(
    .Place(ifp_cover_pkg::ShadingGain)
) u_shading_gain_clip (
    .clk_i,
    .valid_i(valid[14]),
    .clips_i((u_gain.product_q >> 20) != '0)
);
bind ifp_altm ifp_clip_cover #(
    .Place(ifp_cover_pkg::AltmLevelLow)
) u_altm_level_low_clip (
    .clk_i,
    .valid_i(valid[13]),
    .clips_i(sum_q < 0)
);
bind ifp_altm ifp_clip_cover #(
    .Place(ifp_cover_pkg::AltmLevelHigh)
) u_altm_level_high_clip (
    .clk_i,
    .valid_i(valid[13]),
    .clips_i(sum_q > 5119)
);
bind ifp_altm_grid ifp_clip_cover #(
    .Place(ifp_cover_pkg::AltmGridLow)
) u_altm_grid_low_clip (
    .clk_i,
    .valid_i(step_q[7] && !blank_q),
    .clips_i(detail_q < 0)
);
bind ifp_altm_grid ifp_clip_cover #(
    .Place(ifp_cover_pkg::AltmGridHigh)
) u_altm_grid_high_clip (
    .clk_i,
    .valid_i(step_q[7] && !blank_q),
    .clips_i(detail_q > 511)
);
bind ifp_altm_gain ifp_clip_cover #(
    .Place(ifp_cover_pkg::AltmGain)
) u_altm_gain_clip (
    .clk_i,
    .valid_i(valid_i[5]),
    .clips_i(rounded_q > 4095)
);
bind ifp_demosaic_estimate ifp_clip_cover #(
    .Place(ifp_cover_pkg::DemosaicLow)
) u_demosaic_low_clip (
    .clk_i,
    .valid_i(valid_i[3]),
    .clips_i(sum < 0)
);
bind ifp_demosaic_estimate ifp_clip_cover #(
    .Place(ifp_cover_pkg::DemosaicHigh)
) u_demosaic_high_clip (
    .clk_i,
    .valid_i(valid_i[3]),
    .clips_i(sum >= 4096 * 32)
);
bind ifp_ccm ifp_clip_cover #(
    .Place(ifp_cover_pkg::CcmLow)
) u_ccm_low_clip (
    .clk_i,
    .valid_i(valid[4]),
    .clips_i(gen_row[1].sum_q < 0)
);
bind ifp_ccm ifp_clip_cover #(
    .Place(ifp_cover_pkg::CcmHigh)
) u_ccm_high_clip (
    .clk_i,
    .valid_i(valid[4]),
    .clips_i(gen_row[1].sum_q > 4095)
);
bind ifp_aperture ifp_clip_cover #(
    .Place(ifp_cover_pkg::ApertureStep)
) u_aperture_step_clip (
    .clk_i,
    .valid_i(valid[6]),
    .clips_i(size_q > 16'(limit))
);
bind ifp_aperture ifp_clip_cover #(
    .Place(ifp_cover_pkg::ApertureLow)
) u_aperture_low_clip (
    .clk_i,
    .valid_i(valid[7]),
    .clips_i(int'(rgb[1]) + int'(step_q) < 0)
);
bind ifp_aperture ifp_clip_cover #(
    .Place(ifp_cover_pkg::ApertureHigh)
) u_aperture_high_clip (
    .clk_i,
    .valid_i(valid[7]),
    .clips_i(int'(rgb[1]) + int'(step_q) > 4095)
);
bind ifp_csc ifp_clip_cover #(
    .Place(ifp_cover_pkg::CscHigh)
) u_csc_high_clip (
    .clk_i,
    .valid_i(valid[6]),
    .clips_i(gen_channel[1].code_q > 1023 || gen_channel[2].code_q > 1023)
);
bind ifp_color_kill ifp_clip_cover #(
    .Place(ifp_cover_pkg::ColorKill)
) u_color_kill_clip (
    .clk_i,
    .valid_i(valid[2]),
    .clips_i(product_q > 4096)
);
bind ifp_rgb ifp_clip_cover #(
    .Place(ifp_cover_pkg::RgbLow)
) u_rgb_low_clip (
    .clk_i,
    .valid_i(valid[3]),
    .clips_i(sum_q[1][12])
);
bind ifp_rgb ifp_clip_cover #(
    .Place(ifp_cover_pkg::RgbHigh)
) u_rgb_high_clip (
    .clk_i,
    .valid_i(valid[3]),
    .clips_i(sum_q[1][12:10] inside {[1 : 3]})
);
bind ifp_packer ifp_clip_cover #(
    .Place(ifp_cover_pkg::PackerRounding)
) u_packer_rounding_clip (
    .clk_i,
    .valid_i(valid[1] && format_i.pixels == Ycbcr && !format_i.ten_bits),
    .clips_i(picked_q.second > 1021)
);
bind ifp_packer ifp_clip_cover #(
    .Place(ifp_cover_pkg::PackerCodeLow)
) u_packer_code_low_clip (
    .clk_i,
    .valid_i(valid[2] && format_i.has_codes),
    .clips_i(rounded_q.second < 4)
);
bind ifp_packer ifp_clip_cover #(
    .Place(ifp_cover_pkg::PackerCodeHigh)
) u_packer_code_high_clip (
    .clk_i,
    .valid_i(valid[2] && format_i.has_codes),
    .clips_i(rounded_q.second > 1019)
);
bind ifp_accumulators ifp_clip_cover #(
    .Place(ifp_cover_pkg::Accumulator)
) u_accumulator_clip (
    .clk_i,
    .valid_i(valid_q[3]),
    .clips_i(updated_q[Width])
);

bind ifp_hispi ifp_hispi_cover u_codes (
    .clk_i,
    .valid_i(has_words),
    .wide_i(cfg.wide),
    .packetized_i(cfg.packetized),
    .last_bit_i(u_words.last_bit_q),
    .is_type_i(is_type),
    .type_i(words[!is_type[0]][4:0])
);

bind ifp_warp ifp_warp_cover u_positions (
    .clk_i,
    .samples_i(u_store.valid[3] && u_store.inside_q),
    .parities_i({u_store.from_odd_row_q, u_store.column3_q[0]}),
    .between_i({u_store.down_q != '0, u_store.across3_q != '0}),
    .cell_shift_i(cfg.cell_shift),
    .frame_arrives_i(source_sync.sof),
    .reading_i(busy_o),
    .overran_i(overran_o)
);

bind ifp_overlay ifp_overlay_cover u_layers (
    .clk_i,
    .valid_i  (valid[5]),
    .covers_i (covers_q),
    .buffers_i(cfg_q.buffer)
);

bind ifp_composite ifp_composite_cover u_fields (
    .clk_i,
    .step_i (step_i && running_i),
    .pal_i,
    .field_i(u_timing.field_q),
    .burst_i(burst),
    .total_i(total_q)
);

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

bind ifp_jpeg ifp_jpeg_cover u_frames (
    .clk_i,
    .rst_i,
    .cfg_i(cfg),
    .sent_i(sent && ended),
    .flags_i(flags_o),
    .symbol_i(u_coder.u_huffman.symbol_i)
);

bind ifp_effects ifp_effects_cover u_effects (
    .clk_i,
    .valid_i(valid[5]),
    .effect_i(cfg.effect),
    .bright_i(bright_q),
    .full_range_i(cfg.full_range),
    .sine_i(cfg.sine)
);

bind ifp_formatter ifp_route_cover u_routes (
    .clk_i,
    .shown_i(u_framer.shown_q && !u_framer.starved_q && !rst_i),
    .route_i(route_q)
);
