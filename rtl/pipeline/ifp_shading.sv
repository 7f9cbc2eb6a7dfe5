// Lens shading correction: a gain from a 16x8 mesh, one mesh for each of R, Gr, Gb and B.
//
// Formats:  U20.0 Bayer in and out; gains U3.10, interpolated bilinearly.
// Rounding: to nearest, halves up; saturates.
// Borders:  beyond the last node, its gain holds.
// Latency:  15 clocks.

module ifp_shading
  import ifp_pkg::*;
(
    input  logic        clk_i,
    input  logic        rst_i,
    input  word_write_t settings_i,
    input  sync_t       sync_i,
    input  raw_t        data_i,
    output sync_t       sync_o,
    output raw_t        data_o
);
  word_write_t gains;
  ifp_regs_pkg::shading_cfg_t cfg;

  ifp_shading_regs u_regs (
      .clk_i,
      .settings_i,
      .cfg_o  (cfg),
      .gains_o(gains)
  );

  logic [14:0] valid;

  ifp_sync_delay #(
      .Clocks(15)
  ) u_sync (
      .clk_i,
      .rst_i,
      .sync_i,
      .sync_o,
      .valid_o(valid)
  );

  mesh_point_t position;
  logic [1:0] site;
  logic [12:0] gain[1];
  raw_t pixel;

  ifp_mesh_position u_position (
      .clk_i,
      .sync_i,
      .step_x_i     (cfg.step_x),
      .step_y_i     (cfg.step_y),
      .last_column_i(4'd15),
      .last_row_i   (3'd7),
      .position_o   (position)
  );

  ifp_delay #(
      .Width (2),
      .Clocks(2)
  ) u_site (
      .clk_i,
      .valid_i(valid[1:0]),
      .data_i (sync_i.site),
      .data_o (site)
  );

  ifp_mesh_sampler #(
      .Width (13),
      .Planes(4)
  ) u_mesh (
      .clk_i,
      .write_i      (gains.valid),
      .write_plane_i(gains.index[8:7]),
      .write_node_i (gains.index[6:0]),
      .write_data_i (gains.data[12:0]),
      .valid_i      (valid[10:2]),
      .plane_i      (site),
      .position_i   (position),
      .value_o      (gain)
  );

  ifp_delay #(
      .Width (20),
      .Clocks(11)
  ) u_pixel (
      .clk_i,
      .valid_i(valid[10:0]),
      .data_i,
      .data_o (pixel)
  );

  ifp_raw_gain #(
      .GainBits    (13),
      .FractionBits(10)
  ) u_gain (
      .clk_i,
      .valid_i(valid[14:11]),
      .value_i(pixel),
      .gain_i (cfg.enable ? gain[0] : 13'd1024),
      .value_o(data_o)
  );

  logic unused_bits;
  assign unused_bits = ^{gains.index[10:9], gains.data[15:13]};
endmodule
