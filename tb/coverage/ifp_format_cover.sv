// The formats of docs/output.md in which a whole frame has left the port.

module ifp_format_cover
  import ifp_output_pkg::*;
(
    input logic    clk_i,
    input logic    rst_i,
    input logic    shown_i,
    input format_t format_i,
    input logic    swap_bytes_i,  // as asked for, though a lone sample has no order
    input port_t   port_i
);
  // A format is three fields, in hexadecimal: codes, pixels_e, and the bus's width in two digits.
  covergroup formats with function sample (logic [15:0] kind, logic msb_align, logic [1:0] swaps);
    format: coverpoint kind {
      bins ycbcr_8_8 = {16'h0008};
      bins ycbcr_10_10 = {16'h000A};
      bins ycbcr_16 = {16'h0010};
      bins ycbcr_20 = {16'h0014};
      bins coded_8_8 = {16'h1008};
      bins coded_10_10 = {16'h100A};
      bins coded_16 = {16'h1010};
      bins coded_20 = {16'h1014};
      bins luma_8 = {16'h0108};
      bins luma_10 = {16'h010A};
      bins rgb565_8_8 = {16'h0208};
      bins rgb565_16 = {16'h0210};
      bins rgb555_8_8 = {16'h0308};
      bins rgb555_16 = {16'h0310};
      bins rgb444x_8_8 = {16'h0408};
      bins rgb444x_16 = {16'h0410};
      bins rgbx444_8_8 = {16'h0508};
      bins rgbx444_16 = {16'h0510};
      bins tone_bayer_10 = {16'h060A};
      bins tone_bayer_12 = {16'h060C};
      bins raw_bayer_12 = {16'h070C};
    }
    alignment: coverpoint msb_align {bins lsb = {0}; bins msb = {1};}
    ordering: coverpoint swaps {
      bins plain = {0};
      bins colors_swapped = {1};
      bins bytes_swapped = {2};
      bins both_swapped = {3};
    }
    format_by_alignment_by_ordering: cross format, alignment, ordering;
  endgroup

  covergroup framings with function sample (framing_e kind, logic ten_bits);
    framing: coverpoint kind {
      bins valid_pins = {ValidPins};
      bins codes = {Codes};
      bins p720_60 = {Raster720p60};
      bins p720_50 = {Raster720p50};
      bins p720_30 = {Raster720p30};
      bins p720_25 = {Raster720p25};
      bins i525 = {Raster525};
      bins i625 = {Raster625};
    }
    depth: coverpoint ten_bits {bins eight = {0}; bins ten = {1};}
    framing_by_depth: cross framing, depth;
  endgroup

  covergroup pixel_clock with function sample (logic inverted, logic [1:0] source);
    polarity: coverpoint inverted {bins plain = {0}; bins inverted = {1};}
    clock: coverpoint source {bins core = {0}; bins gated = {1}; bins extclk = {2};}
    polarity_by_clock: cross polarity, clock;
  endgroup

  formats by_format = new;
  framings by_framing = new;
  pixel_clock by_clock = new;

  logic shown_q;

  always_ff @(posedge clk_i) begin
    shown_q <= shown_i;
    if (shown_i && !shown_q && !rst_i) begin
      by_format.sample({4'(format_i.has_codes), 4'(format_i.pixels), 8'(port_i.bus_bits)},
                       port_i.msb_align, {swap_bytes_i, format_i.swap_colors});
      by_framing.sample(format_i.framing, format_i.ten_bits);
      by_clock.sample(port_i.invert_clock, {port_i.external_clock, port_i.gate_clock});
    end
  end
endmodule
