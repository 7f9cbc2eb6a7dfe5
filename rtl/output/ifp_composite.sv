// Encodes a BT.656 raster as NTSC-M or PAL-B/G, a DAC code for each word.
//
// Sync tip is code 16 and white 800, so a volt is 784 codes. Between rasters the code is 0, and it
// takes 24 steps there to forget the last one.
//
// Filters:  luma is interpolated by [-1 9 9 -1] / 16; edges of sync and blanking take 5 clocks.
// Rounding: to nearest, halves up.
// Latency:  15 steps.
module ifp_composite (
    input logic clk_i,
    input logic step_i,
    input logic running_i, // from the first word of line 1

    input logic pal_i,
    input logic set_up_i,
    input logic swap_bytes_i,
    input logic swap_colors_i,

    input  logic       active_i,
    input  logic [9:0] word_i,
    output logic [9:0] dac_o
);
  // Codes; gains in codes for each step of a 10-bit sample, U0.10; and the burst in quarter codes.
  typedef struct packed {
    logic [7:0]       blanking;
    logic [5:0]       set_up;
    logic [9:0]       luma_gain;
    logic [1:0][9:0]  chroma_gains;  // V and U
    logic [1:0][11:0] burst;
  } levels_t;

  localparam logic [7:0] SyncTip = 8'd16;
  localparam levels_t Ntsc = '{240, 42, 606, '{728, 517}, '{0, -448}};
  localparam levels_t NtscNoSetUp = '{240, 0, 655, '{787, 559}, '{0, -448}};
  localparam levels_t Pal = '{251, 0, 642, '{771, 548}, '{332, -332}};

  levels_t levels_q;
  logic sync, burst, picture, negates_v;
  logic [9:0] phase;

  ifp_composite_timing u_timing (
      .clk_i,
      .step_i,
      .running_i,
      .pal_i,
      .sync_o     (sync),
      .burst_o    (burst),
      .picture_o  (picture),
      .negates_v_o(negates_v),
      .phase_o    (phase)
  );

  // Two pixels, from four words in the order that the host has asked for.
  logic [1:0] count_q;
  logic [2:0][9:0] earlier_q;
  logic [3:0][9:0] words, luma_q;  // the newest luma is the lowest
  logic [1:0][9:0] lumas, chromas, chroma_q;
  logic [9:0] second_luma_q;

  assign words = {word_i, earlier_q};
  assign {lumas, chromas} = swap_bytes_i ? {words[2], words[0], words[3], words[1]} :
      {words[3], words[1], words[2], words[0]};

  always_ff @(posedge clk_i) begin
    if (step_i) begin
      levels_q  <= pal_i ? Pal : set_up_i ? Ntsc : NtscNoSetUp;
      count_q   <= running_i ? count_q + 1'b1 : '0;
      earlier_q <= words[3:1];
      if (count_q == 2'd1) luma_q <= {luma_q[2:0], second_luma_q};
      if (count_q == 2'd3) begin
        {second_luma_q, luma_q} <= active_i ? {lumas[1], luma_q[2:0], lumas[0]} :
            {10'd64, luma_q[2:0], 10'd64};
        chroma_q <= !active_i ? {2{10'd512}} : swap_colors_i ? {chromas[0], chromas[1]} : chromas;
      end
    end
  end

  // The share of a gate, in sixteenths, at the middle of its last six samples.
  function automatic logic [4:0] share(logic [5:0] gates);
    localparam logic [4:0] Taps[6] = '{1, 3, 4, 4, 3, 1};
    share = '0;
    for (int n = 0; n < 6; n++) share += gates[n] ? Taps[n] : '0;
  endfunction

  logic [5:0] syncs_q, pictures_q;
  logic [4:0] sync_share_q, picture_share_q;
  logic [10:0] inner_q, outer_q;
  logic signed [15:0] above_black_q;  // in sixteenths, as are the next three
  logic signed [15:0] shaped_q, base_q, late_base_q;
  logic [11:0] drop_q;
  logic signed [24:0] scaled_q;
  logic signed [10:0] level_q;

  always_ff @(posedge clk_i) begin
    if (step_i) begin
      {syncs_q, pictures_q} <= {syncs_q[4:0], sync, pictures_q[4:0], picture};
      {sync_share_q, picture_share_q} <= {share(syncs_q), share(pictures_q)};

      inner_q <= 11'(luma_q[1]) + 11'(count_q[0] ? luma_q[1] : luma_q[2]);
      outer_q <= count_q[0] ? {luma_q[1], 1'b0} : 11'(luma_q[0]) + 11'(luma_q[3]);
      above_black_q <= 16'({inner_q, 3'd0}) + 16'(inner_q) - 16'(outer_q) - 16'd1024;
      scaled_q <= 25'(above_black_q) * 25'($signed({1'b0, levels_q.luma_gain}));
      level_q <= 11'((scaled_q + $signed(25'({levels_q.set_up, 14'h2000}))) >>> 14);

      shaped_q <= 16'(level_q) * 16'($signed({1'b0, picture_share_q}));
      drop_q <= 12'(8'(levels_q.blanking - SyncTip)) * 12'(sync_share_q);
      base_q <= 16'({levels_q.blanking, 4'd8}) + shaped_q - 16'(drop_q);
      late_base_q <= base_q;
    end
  end

  logic signed [24:0] modulated[2];

  for (genvar c = 0; c < 2; c++) begin : gen_chroma
    logic signed [10:0] carrier;

    ifp_sine u_carrier (
        .clk_i,
        .step_i,
        .phase_i(phase + 10'(256 * c)),
        .sine_o (carrier)
    );

    ifp_composite_chroma u_chroma (
        .clk_i,
        .step_i,
        .running_i,
        .chroma_i    (chroma_q[c]),
        .gain_i      (levels_q.chroma_gains[c]),
        .in_picture_i(picture),
        .in_burst_i  (burst),
        .burst_i     (levels_q.burst[c]),
        .negates_i   (c == 1 && negates_v),
        .carrier_i   (carrier),
        .signal_o    (modulated[c])
    );
  end

  logic signed [24:0] color_q;
  logic signed [11:0] total_q;

  always_ff @(posedge clk_i) begin
    if (step_i) begin
      color_q <= modulated[0] + modulated[1];
      total_q <= 12'(($signed({late_base_q, 10'd0}) + 26'(color_q)) >>> 14);
      if (!running_i) dac_o <= '0;
      else if (total_q < $signed(12'(SyncTip))) dac_o <= 10'(SyncTip);
      else dac_o <= total_q[10] ? '1 : total_q[9:0];
    end
  end
endmodule
