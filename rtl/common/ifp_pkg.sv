// The pixel stream and the number formats that all blocks share.
//
// A stream is a sync_t and a pixel, pushed at up to one a clock with no back-pressure. Its rules:
//   - a frame is a rectangle; until the crop, its sides are even and at least 16;
//   - idle clocks may fall anywhere, and at least 8 follow the end of each line;
//   - a frame enters a block only after the previous one has left it;
//   - every bit of sync_t is 0 on an idle clock, so a flag needs no qualifying.
// Size and Bayer order travel with the pixels, so most stages need not be told them.

package ifp_pkg;
  // Bit 0 alternates along a row and bit 1 down a column.
  typedef enum logic [1:0] {
    SiteRed    = 2'd0,
    SiteGreenR = 2'd1,  // green in a red row
    SiteGreenB = 2'd2,
    SiteBlue   = 2'd3
  } site_e;

  typedef struct packed {
    logic       valid;
    logic       sof;    // first pixel of a frame
    logic       eol;    // last pixel of a line
    logic       eof;    // last pixel of a frame; comes with eol
    logic [1:0] site;   // a site_e: the colour filter over this pixel
  } sync_t;

  // The part that the build stands in for; each value is that part's ID.
  typedef enum logic [15:0] {
    Ap0100 = 16'h0062,
    Ap0101 = 16'h0160,
    As0260 = 16'h4581
  } chip_e;

  typedef logic [11:0] code_t;  // as the sensor sends it, linear or companded
  typedef logic [19:0] raw_t;  // linear light, U20.0
  typedef logic [11:0] tone_t;  // tone-mapped linear light, U12.0
  typedef logic [12:0] level_t;  // log2 of a raw_t in stops, U5.8

  // Index 0 is red or Y, 1 is green or Cb, 2 is blue or Cr.
  typedef logic [2:0][11:0] rgb12_t;  // linear
  typedef logic [2:0][9:0] rgb10_t;  // gamma-encoded
  typedef logic [2:0][9:0] ycc_t;  // chroma is offset by 512

  typedef logic [11:0] coord_t;  // a position or a size in pixels

  // A pixel on its way in, before it is known to belong to a well-formed frame.
  typedef struct packed {
    logic  frame_over;    // not a pixel: frame valid has fallen, or a line has started without it
    logic  starts_frame;
    logic  starts_line;
    code_t code;
  } sensor_pixel_t;

  // What can go wrong with a frame. IFP_FAULTS has the same order.
  typedef struct packed {
    logic output_missed;
    logic line_period;
    logic stall;
    logic frame_blanking;
    logic line_blanking;
    logic stray_line;
    logic long_frame;
    logic short_frame;
    logic long_line;
    logic short_line;
  } faults_t;

  // A position on a mesh of up to 16x8 nodes, with 8 fraction bits.
  typedef struct packed {
    logic [11:0] x;
    logic [10:0] y;
  } mesh_point_t;

  // A 2x2 block of pixels, as the statistics see it. x and y count samples.
  typedef struct packed {
    logic [9:0]  x;
    logic [10:0] y;
    level_t      luma;
    level_t      red;
    level_t      green;
    level_t      blue;
  } sample_t;

  // A write to one word of the settings, or to one entry of a table among them.
  typedef struct packed {
    logic        valid;
    logic [10:0] index;
    logic [15:0] data;
  } word_write_t;

  // The CPU's write to the AP0100's tables. Pages 0 to 6 are the overlay's buffers: 32 words of
  // palette, and then a run in the low half of each word.
  typedef struct packed {
    logic        valid;
    logic [2:0]  page;
    logic [10:0] word;
    logic [31:0] data;
  } table_write_t;

  // What the AS0260's formatter, JPEG encoder and CSI-2 transmitter pass on at each step.
  typedef struct packed {
    logic        frame_valid;
    logic        line_valid;
    logic [15:0] data;         // the first byte on top
    logic [12:0] line_bytes;
  } byte_lines_t;

  localparam logic [2:0] MeshPage = 3'd7;

  // `value`, held to the range of an unsigned number of `bits` bits. Cast the result to size.
  function automatic logic [31:0] saturate(logic signed [31:0] value, int bits);
    if (value[31]) return '0;
    return (value >> bits) != 0 ? ~(32'hFFFF_FFFF << bits) : value;
  endfunction

  // `value`, held to the levels that a raw_t can have: from 0 to just under 20 stops.
  function automatic level_t clamp_level(logic signed [14:0] value);
    if (value[14]) return '0;
    return value[13:10] >= 4'd5 ? 13'd5119 : value[12:0];
  endfunction
endpackage
