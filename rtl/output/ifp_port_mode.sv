// Works out what the formatter's settings come to as a stream starts, and holds that until the next.

module ifp_port_mode
  import ifp_output_pkg::*;
#(
    parameter bit IsAs0260 = 1'b0
) (
    input logic                         clk_i,
    input logic                         rst_i,
    input ifp_regs_pkg::formatter_cfg_t cfg_i,
    input logic                         run_i,
    input logic                         forget_i,
    input logic                         empty_i,   // nothing is stored, and nothing is being sent

    output logic    run_o,             // the formatter's own path takes frames
    output format_t format_o,
    output logic    is_color_o,
    output logic    is_rgb_o,
    output port_t   port_o,
    output route_t  route_o,
    output logic    drives_low_bits_o
);
  localparam port_t ResetPort = '{bus_bits: 5'd16, default: '0};
  localparam logic [1:0] M420Packing = 1, EightPlusTwoPacking = 2;

  logic serial, is_bayer, is_lone, is_m420, is_split, serial_rgb, forgotten_q;
  framing_e framing;
  layout_e  layout;

  assign serial = IsAs0260 && cfg_i.serial;
  assign is_bayer = cfg_i.pixels >= ToneBayer;
  assign is_lone = is_bayer || cfg_i.pixels == Luma;
  assign is_m420 = IsAs0260 && cfg_i.pixels == Ycbcr && cfg_i.packing == M420Packing;
  assign is_split = IsAs0260 && is_bayer && cfg_i.packing == EightPlusTwoPacking;
  assign serial_rgb = serial && !is_lone && cfg_i.pixels != Ycbcr;
  assign framing = serial ? ValidPins : framing_e'(cfg_i.framing);

  always_comb begin
    if (is_m420) layout = M420;
    else if (is_split) layout = EightPlusTwo;
    else if (!serial) layout = is_bayer && cfg_i.bus_bits == 5'd8 ? TopByte : AsPacked;
    else if (is_lone) layout = is_bayer && cfg_i.bus_bits == 5'd10 ? Raw10 : BytePairs;
    else if (cfg_i.pixels == Rgb555) layout = Padded555;
    else layout = cfg_i.pixels > Rgb555 ? Padded444 : AsPacked;
  end

  always_ff @(posedge clk_i) begin
    run_o <= run_i && cfg_i.enable && !(IsAs0260 && cfg_i.compressed);
    if (run_i && !run_o) begin
      format_o <= '{
          pixels: serial_rgb ? Rgb565 : pixels_e'(cfg_i.pixels),
          framing: framing,
          has_codes: framing >= Codes,
          is_raster: framing >= Raster720p60,
          interlaced: framing >= Raster525,
          two_clocks: !serial && !cfg_i.bus_bits[4] && (!is_lone || is_split),
          ten_bits: cfg_i.bus_bits inside {5'd10, 5'd20},
          // CSI-2 sends an RGB word's low byte first.
          swap_bytes:
          (
          cfg_i.swap_bytes && !is_lone && !is_m420
          ) !=
          serial_rgb,
          swap_colors: cfg_i.swap_colors
      };
      // Bytes of Bayer are cut from 10-bit samples, and all others are rounded to 8 bits.
      if (IsAs0260 && (serial || layout != AsPacked)) format_o.ten_bits <= is_bayer;
      is_color_o <= !is_bayer;
      is_rgb_o <= cfg_i.pixels >= Rgb565;
      // With no line to open it, a gated clock stays low.
      port_o <= '{
          bus_bits: cfg_i.bus_bits,
          msb_align: cfg_i.msb_align,
          invert_clock: cfg_i.invert_clock && !serial,
          gate_clock: cfg_i.gate_clock || serial,
          external_clock: cfg_i.external_clock && !serial
      };
      route_o <= '{layout, cfg_i.walking_ones, serial, cfg_i.compressed, cfg_i.enable};
      drives_low_bits_o <= cfg_i.bus_bits == 5'd20;
      forgotten_q <= 1'b0;
    end
    if (forget_i) forgotten_q <= 1'b1;
    if (rst_i || (forgotten_q && empty_i && !run_i))
      {port_o, route_o, drives_low_bits_o} <= {ResetPort, route_t'('0), 1'b0};
    if (rst_i) run_o <= 1'b0;
  end

  logic unused_settings;
  assign unused_settings = ^cfg_i;
endmodule
