// The AP0100's part of the formatter: the composite encoder, and resynchronisation by FRAME_SYNC.
module ifp_television
  import ifp_pkg::*;
  import ifp_output_pkg::*;
(
    input logic                         clk_i,
    input logic                         rst_i,
    input ifp_regs_pkg::formatter_cfg_t cfg_i,
    input format_t                      format_i,
    input logic                         run_i,

    input  logic  frame_sync_i,
    input  logic  resynced_i,
    output logic  holds_o,       // the raster and all that waits for it are in reset
    output logic  locking_o,
    input  sync_t sync_i,
    output sync_t sync_o,        // less the frames that start during either
    output logic  refused_o,     // one clock: a frame may have been lost to that

    input  logic       step_i,
    input  logic       sending_i,
    input  logic       active_i,   // these two come four steps after that
    input  logic [9:0] word_i,
    output logic [9:0] dac_o
);
  logic admitted_q, was_held_q, admits;

  ifp_resync u_resync (
      .clk_i,
      .enable_i(run_i && cfg_i.resyncs),
      .frame_sync_i,
      .resynced_i,
      .holds_o,
      .locking_o
  );

  assign admits = sync_i.sof ? !holds_o && !locking_o : admitted_q;
  assign sync_o = admits ? sync_i : '0;

  always_ff @(posedge clk_i) begin
    admitted_q <= admits && !holds_o;
    was_held_q <= holds_o;
    refused_o  <= (sync_i.sof && !admits) || (holds_o && !was_held_q);
  end

  // Stepping the encoder only when it is wanted keeps it still in the other formats.
  logic [3:0] sending_q;
  logic [9:0] dac;
  logic encodes_q, started_q;

  always_ff @(posedge clk_i) begin
    if (run_i) encodes_q <= cfg_i.composite && format_i.interlaced;
    if (step_i) {started_q, sending_q} <= {sending_q, sending_i};
    if (rst_i || holds_o) {started_q, sending_q} <= '0;
    if (rst_i) encodes_q <= 1'b0;
  end

  ifp_composite u_encoder (
      .clk_i,
      .step_i       (step_i && encodes_q),
      .running_i    (sending_q[3]),
      .pal_i        (format_i.framing == Raster625),
      .set_up_i     (cfg_i.set_up),
      .swap_bytes_i (format_i.swap_bytes),
      .swap_colors_i(format_i.swap_colors),
      .active_i,
      .word_i,
      .dac_o        (dac)
  );

  assign dac_o = encodes_q && started_q ? dac : '0;

  logic unused_settings;
  assign unused_settings = ^{cfg_i, format_i};
endmodule
