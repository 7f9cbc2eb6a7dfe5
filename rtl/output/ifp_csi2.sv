// A MIPI CSI-2 transmitter on one or two lanes, down to the byte interface of a D-PHY.
//
// The clock is the byte clock. The source moves on at each clock with step_o high, and gives a word
// on every step of a line. Frame valid rises at least a step before the first line, and there is at
// least a step between lines, and between frames.
//
// The lanes are at LP-00 from the second clock of a reset. They wake once run_i and the setting
// `enable` are high. When that ends they finish their frame and go to sleep; the
// source keeps stepping, and the frames that it starts are dropped whole.

module ifp_csi2
  import ifp_pkg::*;
(
    input logic        clk_i,
    input logic        rst_i,
    input word_write_t settings_i,
    input logic        run_i,

    output logic        step_o,
    input  logic        frame_valid_i,
    input  logic        line_valid_i,
    input  logic [15:0] data_i,         // the first byte in [15:8]
    input  logic [12:0] line_bytes_i,   // at least 1; read on a line's first step

    // Lanes 0 and 1 carry data, and lane 2 the clock.
    output logic [2:0][1:0] lp_o,      // Dp over Dn; 0 at high speed
    output logic [2:0]      hs_o,      // turns on the high-speed driver
    output logic [1:0][7:0] bytes_o,   // bit 0 goes first
    output logic            toggles_o, // or the clock lane holds 0

    output logic enabled_o,
    output logic asleep_o,
    output logic idle_o      // between frames, and either asleep or ready to send
);
  ifp_regs_pkg::csi2_cfg_t cfg;
  ifp_csi2_regs u_regs (
      .clk_i,
      .settings_i,
      .cfg_o(cfg)
  );

  logic refuse_q, sleep_q, empty_q, drained, settled;
  logic has_entry, starts_frame, ends_frame, ends_line, pop, has_pair, last, lone, take;
  logic [12:0] line_bytes;
  logic [15:0] data;
  logic [1:0][7:0] pair;

  ifp_csi2_queue u_queue (
      .clk_i,
      .rst_i,
      .refuse_i      (refuse_q),
      .step_o,
      .frame_valid_i,
      .line_valid_i,
      .data_i,
      .line_bytes_i,
      .valid_o       (has_entry),
      .starts_frame_o(starts_frame),
      .ends_frame_o  (ends_frame),
      .ends_line_o   (ends_line),
      .line_bytes_o  (line_bytes),
      .data_o        (data),
      .pop_i         (pop),
      .drained_o     (drained)
  );

  ifp_csi2_packets u_packets (
      .clk_i,
      .rst_i,
      .restart_i      (sleep_q),
      .data_id_i      (cfg.data_id),
      .frame_numbers_i(cfg.numbering[0]),
      .line_packets_i (cfg.numbering[1]),
      .valid_i        (has_entry),
      .starts_frame_i (starts_frame),
      .ends_frame_i   (ends_frame),
      .ends_line_i    (ends_line),
      .line_bytes_i   (line_bytes),
      .data_i         (data),
      .pop_o          (pop),
      .valid_o        (has_pair),
      .pair_o         (pair),
      .last_o         (last),
      .lone_o         (lone),
      .take_i         (take)
  );

  ifp_csi2_lanes u_lanes (
      .clk_i,
      .rst_i,
      .cfg_i    (cfg),
      .sleep_i  (sleep_q),
      .valid_i  (has_pair),
      .pair_i   (pair),
      .last_i   (last),
      .lone_i   (lone),
      .take_o   (take),
      .lp_o,
      .hs_o,
      .bytes_o,
      .toggles_o,
      .asleep_o,
      .settled_o(settled)
  );

  assign idle_o = empty_q && settled;

  always_ff @(posedge clk_i) begin
    enabled_o <= run_i && cfg.enable;
    refuse_q  <= !enabled_o;
    empty_q   <= drained && !has_pair;
    sleep_q   <= drained && !has_pair && refuse_q;
    if (rst_i) {enabled_o, refuse_q, sleep_q} <= 3'b011;
  end
endmodule
