// The video port's formats, and the rasters of SMPTE 296M and BT.656.

package ifp_output_pkg;
  typedef enum logic [2:0] {
    Ycbcr,
    Luma,
    Rgb565,
    Rgb555,
    Rgb444x,
    RgbX444,
    ToneBayer,
    RawBayer
  } pixels_e;

  typedef enum logic [2:0] {
    ValidPins,
    Codes,
    Raster720p60,
    Raster720p50,
    Raster720p30,
    Raster720p25,
    Raster525,
    Raster625
  } framing_e;

  // A pixel as the port sends it: the upper and lower lanes, or two clocks in turn. A sample of 8
  // bits is at the top of its lane, and a lone sample at the top of the whole word.
  typedef struct packed {
    logic [9:0] first;
    logic [9:0] second;
  } word_t;

  // What the settings come to.
  typedef struct packed {
    pixels_e  pixels;
    framing_e framing;
    logic     has_codes;
    logic     is_raster;
    logic     interlaced;
    logic     two_clocks;
    logic     ten_bits;
    logic     swap_bytes;
    logic     swap_colors;
  } format_t;

  // What the AS0260 makes of the packer's words before it stores them.
  typedef enum logic [2:0] {
    AsPacked,
    TopByte,       // RAW8 on the pins
    EightPlusTwo,
    Padded555,     // from RGB565, as CSI-2 wants them
    Padded444,
    BytePairs,     // two 8-bit samples to a word
    Raw10,
    M420
  } layout_e;

  // What the AS0260's own settings come to.
  typedef struct packed {
    layout_e layout;
    logic    walking_ones;
    logic    serial;
    logic    compressed;
    logic    enable;
  } route_t;

  // How words reach the pins.
  typedef struct packed {
    logic [4:0] bus_bits;
    logic       msb_align;
    logic       invert_clock;
    logic       gate_clock;
    logic       external_clock;
  } port_t;

  // What one clock of the port is to carry. With none of the first three, the data pins are 0.
  typedef struct packed {
    logic       is_pixel;
    logic       is_black;     // or blanking, which has the same levels
    logic       is_code;
    logic [1:0] phase;        // clocks into the code, the blanking or the line
    logic       f;
    logic       v;
    logic       h;
    logic       frame_valid;
    logic       line_valid;
  } slot_t;

  typedef struct packed {
    logic f;
    logic v;
    logic last;
  } raster_line_t;

  // Clocks between EAV and SAV. Outside a raster this is the least.
  function automatic logic [11:0] blanking_clocks(framing_e framing);
    unique case (framing)
      Raster720p60: return 12'd362;
      Raster720p50: return 12'd692;
      Raster720p30: return 12'd2012;
      Raster720p25: return 12'd2672;
      Raster525: return 12'd268;
      Raster625: return 12'd280;
      default: return 12'd56;
    endcase
  endfunction

  // An interlaced field lasts half a frame, though its lines are whole.
  function automatic logic [21:0] field_clocks(framing_e framing);
    unique case (framing)
      Raster720p50: return 22'(750 * 1980);
      Raster720p30: return 22'(750 * 3300);
      Raster720p25: return 22'(750 * 3960);
      Raster525: return 22'(525 * 1716 / 2);
      Raster625: return 22'(625 * 1728 / 2);
      default: return 22'(750 * 1650);
    endcase
  endfunction

  function automatic raster_line_t raster_line(framing_e framing, logic [9:0] line);
    unique case (framing)
      Raster525: begin
        logic blank = line inside {[1 : 19], [264 : 282]};
        return '{f: !(line inside {[4 : 265]}), v: blank, last: line == 525};
      end
      Raster625:
      return '{f: line >= 313, v: !(line inside {[23 : 310], [336 : 623]}), last: line == 625};
      default: return '{f: 1'b0, v: !(line inside {[26 : 745]}), last: line == 750};
    endcase
  endfunction
endpackage
