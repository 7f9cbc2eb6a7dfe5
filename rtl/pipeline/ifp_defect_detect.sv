// Decides whether a pixel is to be replaced: marked, or far beyond its own colour with too
// little support from the adjacent pixels.
//
// Formats:  levels and rises in stops, with 4 fraction bits.
// Latency:  6 clocks; valid_i[n] says that the levels are n clocks in. rises_i come 1 clock in.

module ifp_defect_detect (
    input  logic                            clk_i,
    input  ifp_regs_pkg::defect_cfg_t       cfg_i,
    input  logic                      [5:0] valid_i,
    input  logic                      [8:0] centre_i,
    input  logic                      [8:0] ring_i  [8],  // the neighbours of the same colour
    input  logic signed               [9:0] rises_i [4],
    output logic                            bad_o
);
  // A defect lies beyond seven of its eight neighbours, so any three of them tell which kind it
  // could be. Levels are inverted for a dead pixel, and one circuit then serves both kinds.
  logic [2:0] above;
  logic [3:0] hot_q;
  logic [8:0] ring_q[8], rivals[8], supports_q[4];
  logic [8:0] centre, rival, second_rival, support, second_support;

  always_comb begin
    for (int n = 0; n < 3; n++) above[n] = centre_i > ring_i[n];
    for (int n = 0; n < 8; n++) rivals[n] = hot_q[0] ? ring_q[n] : ~ring_q[n];
  end

  ifp_delay #(
      .Width (9),
      .Clocks(4)
  ) u_centre (
      .clk_i,
      .valid_i(valid_i[3:0]),
      .data_i (centre_i),
      .data_o (centre)
  );

  ifp_defect_top_two #(
      .Rounds(3)
  ) u_rivals (
      .clk_i,
      .valid_i (valid_i[3:1]),
      .values_i(rivals),
      .first_o (rival),
      .second_o(second_rival)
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

  logic [8:0] level;
  logic [7:0] threshold;
  assign level = hot_q[3] ? centre : ~centre;
  assign threshold = hot_q[3] ? cfg_i.hot_threshold : cfg_i.dead_threshold;

  logic signed [9:0] lead_q, second_lead_q;
  logic [10:0] margin_q;
  logic [8:0] support_q;
  logic [7:0] limited_q;
  logic marked_q;

  // One other pixel may be bad: an adjacent one, or one of the same colour. Each test is the sign of
  // one sum, which takes one carry chain where a comparison would add a second.
  logic alone, paired;
  assign alone  = 1'((12'(margin_q) + 12'(limited_q) - 12'(lead_q)) >> 11);
  assign paired = 1'((12'(margin_q) + 12'(support_q) - 12'(second_lead_q)) >> 11);

  always_ff @(posedge clk_i) begin
    if (valid_i[0]) begin
      hot_q[0] <= above[0] ? above[1] || above[2] : above[1] && above[2];
      ring_q   <= ring_i;
    end
    if (valid_i[1]) begin
      for (int n = 0; n < 4; n++) begin
        if (hot_q[0] == rises_i[n][9]) supports_q[n] <= '0;
        else supports_q[n] <= 9'(rises_i[n] < 0 ? -rises_i[n] : rises_i[n]);
      end
    end
    for (int n = 1; n < 4; n++) if (valid_i[n]) hot_q[n] <= hot_q[n-1];
    if (valid_i[4]) begin
      lead_q        <= 10'(level) - 10'(rival);
      second_lead_q <= 10'(level) - 10'(second_rival);
      margin_q      <= 11'(threshold) + 11'({second_support, 1'b0});
      support_q     <= support;
      limited_q     <= support > 9'(cfg_i.partner_limit) ? cfg_i.partner_limit : 8'(support);
      marked_q      <= centre == '0;
    end
    if (valid_i[5]) begin
      bad_o <= (cfg_i.mend_marked && marked_q) || (cfg_i.mend_detected && (alone || paired));
    end
  end

  logic unused_cfg;
  assign unused_cfg = ^{cfg_i.pedestal, cfg_i.noise_floor};
endmodule
