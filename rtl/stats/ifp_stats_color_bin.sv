// Finds a sample's bin in the colour histogram, unless white balance should not see it.
//
// Latency: 4 clocks.

module ifp_stats_color_bin
  import ifp_pkg::*;
(
    input  logic                                clk_i,
    input  logic                                restart_i,  // between frames
    input  ifp_regs_pkg::statistics_cfg_t       cfg_i,
    input  logic                                valid_i,
    input  sample_t                             sample_i,
    output logic                                valid_o,
    output logic                          [7:0] bin_o
);
  // Left, top, right and bottom, each in turn: whether the sample is on its inner side.
  function automatic logic [3:0] sides(logic [3:0][10:0] window, logic [10:0] x, logic [10:0] y);
    return {x >= window[0], y >= window[1], x < window[2], y < window[3]};
  endfunction

  logic [3:1] valid_q;
  logic [3:0] included_q, excluded_q, exposed_q;
  logic [7:0] dither[2];
  logic signed [15:0] warmth_q, red_tint_q, blue_tint_q, color_q[2], offset_q[2], placed_q[2];

  for (genvar axis = 0; axis < 2; axis++) begin : gen_axis
    logic signed [12:0] centre;
    assign centre = axis == 0 ? cfg_i.warmth_centre : cfg_i.tint_centre;

    ifp_dither #(
        .Axis(axis)
    ) u_dither (
        .clk_i,
        .restart_i,
        .advance_i(valid_i),
        .offset_o (dither[axis])
    );

    // 512 is eight bins: the centre goes to the middle of the histogram.
    always_ff @(posedge clk_i) begin
      if (valid_i) offset_q[axis] <= (16'd512 | 16'(dither[axis] >> 2)) - 16'(centre);
      if (valid_q[2]) placed_q[axis] <= color_q[axis] + offset_q[axis];
    end
  end

  always_ff @(posedge clk_i) begin
    valid_q <= {valid_q[2], valid_q[1] && &included_q && !(&excluded_q) && &exposed_q, valid_i};
    valid_o <= valid_q[3] && placed_q[0][15:10] == '0 && placed_q[1][15:10] == '0;
    if (valid_i) begin
      included_q <= sides(cfg_i.included, 11'(sample_i.x), sample_i.y);
      excluded_q <= sides(cfg_i.excluded, 11'(sample_i.x), sample_i.y);
      exposed_q <= {
        sample_i.luma >= cfg_i.darkest,
        sample_i.red < cfg_i.clipped,
        sample_i.green < cfg_i.clipped,
        sample_i.blue < cfg_i.clipped
      };
      warmth_q <= 16'(sample_i.red) - 16'(sample_i.blue);
      red_tint_q <= 16'(sample_i.red) - 16'(sample_i.green);
      blue_tint_q <= 16'(sample_i.blue) - 16'(sample_i.green);
    end
    if (valid_q[1]) begin
      color_q[0] <= warmth_q;
      color_q[1] <= red_tint_q + blue_tint_q;
    end
    if (valid_q[3]) bin_o <= {placed_q[1][9:6], placed_q[0][9:6]};
  end

  logic unused_zones, unused_bands;
  assign unused_zones = ^{cfg_i.zones_left, cfg_i.zones_top, cfg_i.zone_width, cfg_i.zone_height};
  assign unused_bands = ^cfg_i.band_height;
endmodule
