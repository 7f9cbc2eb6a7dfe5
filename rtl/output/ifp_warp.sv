// The spatial transform engine. A mesh says where in the source each output pixel lies, and a ring of
// lines holds a window of the source that moves down at an even pace.
//
// The output trails the source by `lead` rows, so the next frame may arrive while this one leaves. Rows
// wait for room_i. If the source, which cannot wait, overruns the window, the frame stops without eof,
// and the stages that follow must be reset.
//
// Formats:  10-bit YCbCr 4:4:4 in and out, stored as 8-bit 4:2:2. Positions are to 1/32 of a pixel.
// Rounding: to nearest, halves up.
// Borders:  black beyond half a pixel outside the source, and outside the window.
// Latency:  1 clock when disabled.
module ifp_warp
  import ifp_pkg::*;
#(
    parameter int Pixels = 65_536  // in the store; a power of two
) (
    input  logic        clk_i,
    input  logic        rst_i,
    input  word_write_t settings_i,
    input  sync_t       sync_i,
    input  ycc_t        data_i,
    output sync_t       sync_o,
    output ycc_t        data_o,

    input logic         table_clk_i,
    input table_write_t table_i,      // only while no frame is here

    input  logic room_i,       // for a row
    input  logic port_busy_i,  // with the last frame
    output logic enabled_o,
    output logic busy_o,
    output logic overran_o     // one clock
);
  ifp_regs_pkg::warp_cfg_t cfg;
  ifp_warp_regs u_regs (
      .clk_i,
      .settings_i,
      .cfg_o(cfg)
  );

  sync_t source_sync, point_sync, warped_sync;
  ycc_t source, warped;
  logic takes_frame, starts_row, next_row, last_row, reader_rst;
  logic [14:0] newest;
  logic [1:0][15:0] point;

  assign enabled_o  = cfg.enable;
  assign reader_rst = rst_i || overran_o;

  ifp_chroma_filter u_chroma (
      .clk_i,
      .rst_i,
      .smooth_i(1'b1),
      .mono_i  (1'b0),
      .sync_i  (cfg.enable ? sync_i : '0),
      .data_i,
      .sync_o  (source_sync),
      .data_o  (source)
  );

  // The overlay takes its settings as a frame reaches it, which must not be in the middle of a load.
  ifp_warp_schedule u_schedule (
      .clk_i,
      .rst_i,
      .cfg_i        (cfg),
      .source_i     (source_sync),
      .may_start_i  (!port_busy_i && !settings_i.valid),
      .room_i,
      .row_ends_i   (point_sync.eol),
      .takes_frame_o(takes_frame),
      .starts_row_o (starts_row),
      .next_row_o   (next_row),
      .last_row_o   (last_row),
      .newest_o     (newest),
      .busy_o,
      .overran_o
  );

  ifp_warp_mesh u_mesh (
      .clk_i,
      .rst_i        (reader_rst),
      .cfg_i        (cfg),
      .table_clk_i,
      .table_i,
      .takes_frame_i(takes_frame),
      .starts_row_i (starts_row),
      .next_row_i   (next_row),
      .last_row_i   (last_row),
      .sync_o       (point_sync),
      .point_o      (point)
  );

  ifp_warp_store #(
      .Pixels(Pixels)
  ) u_store (
      .clk_i,
      .rst_i,
      .reader_rst_i (reader_rst),
      .cfg_i        (cfg),
      .source_sync_i(source_sync),
      .source_i     (source),
      .takes_frame_i(takes_frame),
      .newest_i     (newest),
      .sync_i       (point_sync),
      .point_i      (point),
      .sync_o       (warped_sync),
      .data_o       (warped)
  );

  always_ff @(posedge clk_i) begin
    sync_o <= cfg.enable ? warped_sync : sync_i;
    if (warped_sync.valid || sync_i.valid) data_o <= cfg.enable ? warped : data_i;
    if (reader_rst) sync_o <= '0;
  end
endmodule
