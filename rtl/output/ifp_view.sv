// What the AP0100 has between the scaler and the formatter: bars, warp and overlay.
//
// The next frame must wait for busy_o, as it would for the formatter. Under a warp it need not: then
// only a stop must wait, for trailing_o.
module ifp_view
  import ifp_pkg::*;
#(
    parameter int WarpPixels = 65_536
) (
    input  logic        clk_i,
    input  logic        rst_next_i,  // acts one clock later
    input  word_write_t settings_i,
    input  sync_t       sync_i,
    input  ycc_t        data_i,
    output sync_t       sync_o,
    output ycc_t        data_o,

    input logic         table_clk_i,
    input table_write_t table_i,

    input  logic room_i,
    input  logic port_busy_i,
    output logic busy_o,
    output logic trailing_o,
    output logic gave_up_o     // one clock: the frame stops here, without eof
);
  sync_t bars_sync, warp_sync;
  ycc_t bars_data, warp_data;
  logic rst_q, warps, warp_busy, passing_q;

  (* keep *) always_ff @(posedge clk_i) rst_q <= rst_next_i;

  always_ff @(posedge clk_i) begin
    passing_q  <= !rst_q && !warps && !sync_o.eof && (passing_q || sync_i.sof);
    trailing_o <= warps && (warp_busy || port_busy_i);
  end

  assign busy_o = passing_q || (port_busy_i && !warps);

  ifp_bars u_bars (
      .clk_i,
      .rst_i (rst_q),
      .settings_i,
      .sync_i,
      .data_i,
      .sync_o(bars_sync),
      .data_o(bars_data)
  );

  ifp_warp #(
      .Pixels(WarpPixels)
  ) u_warp (
      .clk_i,
      .rst_i    (rst_q),
      .settings_i,
      .sync_i   (bars_sync),
      .data_i   (bars_data),
      .sync_o   (warp_sync),
      .data_o   (warp_data),
      .table_clk_i,
      .table_i,
      .room_i,
      .port_busy_i,
      .enabled_o(warps),
      .busy_o   (warp_busy),
      .overran_o(gave_up_o)
  );

  ifp_overlay u_overlay (
      .clk_i,
      .rst_i (rst_q || gave_up_o),
      .settings_i,
      .sync_i(warp_sync),
      .data_i(warp_data),
      .sync_o,
      .data_o,
      .table_clk_i,
      .table_i
  );
endmodule
