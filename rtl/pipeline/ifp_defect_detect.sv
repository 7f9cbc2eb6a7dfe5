// Decides whether a pixel is to be replaced: marked, or further beyond its own colour than their
// texture and the support of the adjacent pixels explain.
//
// Formats:  levels and rises in stops, with 4 fraction bits.
// Latency:  6 clocks; valid_i[n] says that the levels are n clocks in. rises_i come 1 clock in.

module ifp_defect_detect (
    input  logic                            clk_i,
    input  ifp_regs_pkg::defect_cfg_t       cfg_i,
    input  logic                      [5:0] valid_i,
    input  logic                      [8:0] black_i,      // the highest level that counts as black
    input  logic                      [8:0] centre_i,
    input  logic                      [8:0] ring_i  [8],  // the neighbours of the same colour
    input  logic signed               [9:0] rises_i [4],
    output logic                            bad_o
);
  // A defect lies beyond seven of its eight neighbours, so any three of them tell which kind it
  // could be. Levels are inverted for a dead pixel, and one circuit then serves both kinds.
  logic [2:0] above;
  logic [2:0] hot_q;
  logic [8:0] inverted_ring[8], supports_q[4];
  logic [8:0] centre, brightest[2], darkest[2], support, second_support;

  always_comb begin
    for (int n = 0; n < 3; n++) above[n] = centre_i > ring_i[n];
    for (int n = 0; n < 8; n++) inverted_ring[n] = ~ring_i[n];
  end

  ifp_delay #(
      .Width (9),
      .Clocks(3)
  ) u_centre (
      .clk_i,
      .valid_i(valid_i[2:0]),
      .data_i (centre_i),
      .data_o (centre)
  );

  ifp_defect_top_two #(
      .Rounds(3)
  ) u_brightest (
      .clk_i,
      .valid_i (valid_i[2:0]),
      .values_i(ring_i),
      .first_o (brightest[0]),
      .second_o(brightest[1])
  );

  ifp_defect_top_two #(
      .Rounds(3)
  ) u_darkest (
      .clk_i,
      .valid_i (valid_i[2:0]),
      .values_i(inverted_ring),
      .first_o (darkest[0]),
      .second_o(darkest[1])
  );

  ifp_defect_top_two #(
      .Rounds(2)
  ) u_supports (
      .clk_i,
      .valid_i (valid_i[3:2]),
      .values_i(supports_q),
      .first_o (support),
      .second_o(second_support)
  );

  logic [8:0] spread, level_q, rivals_q[2];
  logic [7:0] half_spread_q, threshold_q;
  logic [10:0] full_margin;
  logic on_rail_q;
  assign spread = brightest[1] - ~darkest[1];
  assign full_margin = 11'(threshold_q) + 11'(half_spread_q) + 11'({second_support, 1'b0});

  logic signed [9:0] lead_q, second_lead_q;
  logic [10:0] margin_q;
  logic [ 8:0] support_q;
  logic [ 7:0] limited_q;
  logic [ 1:0] marked_q;

  // One other pixel may be bad: an adjacent one, or one of the same colour. Each test is the sign of
  // one sum, which takes one carry chain where a comparison would add a second.
  logic alone, paired;
  assign alone  = 1'((12'(margin_q) + 12'(limited_q) - 12'(lead_q)) >> 11);
  assign paired = 1'((12'(margin_q) + 12'(support_q) - 12'(second_lead_q)) >> 11);

  always_ff @(posedge clk_i) begin
    if (valid_i[0]) hot_q[0] <= above[0] ? above[1] || above[2] : above[1] && above[2];
    if (valid_i[1]) begin
      for (int n = 0; n < 4; n++) begin
        if (hot_q[0] == rises_i[n][9]) supports_q[n] <= '0;
        else supports_q[n] <= 9'(rises_i[n] < 0 ? -rises_i[n] : rises_i[n]);
      end
    end
    for (int n = 1; n < 3; n++) if (valid_i[n]) hot_q[n] <= hot_q[n-1];
    if (valid_i[3]) begin
      level_q       <= hot_q[2] ? centre : ~centre;
      rivals_q[0]   <= hot_q[2] ? brightest[0] : darkest[0];
      rivals_q[1]   <= hot_q[2] ? brightest[1] : darkest[1];
      threshold_q   <= hot_q[2] ? cfg_i.hot_threshold : cfg_i.dead_threshold;
      on_rail_q     <= hot_q[2] ? centre >= {cfg_i.sensor_bits, 4'd14} : centre <= black_i;
      half_spread_q <= 8'(spread >> 1);
      marked_q[0]   <= centre == '0;
    end
    if (valid_i[4]) begin
      lead_q        <= 10'(level_q) - 10'(rivals_q[0]);
      second_lead_q <= 10'(level_q) - 10'(rivals_q[1]);
      margin_q      <= on_rail_q ? full_margin >> 1 : full_margin;
      support_q     <= support;
      limited_q     <= support > 9'(cfg_i.partner_limit) ? cfg_i.partner_limit : 8'(support);
      marked_q[1]   <= marked_q[0];
    end
    if (valid_i[5]) begin
      bad_o <= (cfg_i.mend_marked && marked_q[1]) || (cfg_i.mend_detected && (alone || paired));
    end
  end

  logic unused_cfg;
  assign unused_cfg = ^{cfg_i.pedestal, cfg_i.noise_floor};
endmodule
