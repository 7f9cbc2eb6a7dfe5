// What passes between the JPEG encoder's parts, and the tables of ITU-T T.81.

package ifp_jpeg_pkg;
  // Of the setting `sampling`; 0 is 4:2:2.
  localparam logic [1:0] Sampling420 = 2'd1, SamplingGrey = 2'd2;

  // Two pixels side by side. They come at most every other clock, and all but `valid` holds.
  typedef struct packed {
    logic            valid;
    logic            eol;
    logic            eof;
    logic [9:0]      column;  // in pairs
    logic [3:0]      row;     // its low bits
    logic [1:0][7:0] luma;    // the left one in byte 0
    logic [1:0][7:0] chroma;  // Cb in byte 0
  } pair_t;

  // Two samples side by side in a strip, which may lie beyond the picture's edges.
  typedef struct packed {
    logic       valid;
    logic [1:0] component;
    logic [9:0] column;     // in pairs
    logic [3:0] row;
  } place_t;

  typedef enum logic [1:0] {
    NoMarker,
    Restart,
    EndOfImage
  } marker_e;

  typedef struct packed {
    logic [1:0] component;
    marker_e    marker;     // that follows the block
  } block_t;

  // So many blocks may be between the strips and the entropy coder.
  localparam int Slots = 8;

  // A run of zeros and the value after it. A marker has a clock to itself, with `valid` low.
  typedef struct packed {
    logic               valid;
    marker_e            marker;
    logic               is_dc;
    logic               is_chroma;
    logic [3:0]         run;
    logic signed [11:0] value;
  } symbol_t;

  typedef struct packed {
    logic        valid;
    marker_e     marker;  // as in a symbol
    logic [4:0]  length;
    logic [25:0] bits;    // at the low end, with zeros above
  } bits_t;

  // Coded bytes, the first at the top, and what follows them.
  typedef struct packed {
    marker_e     marker;
    logic [2:0]  bytes;
    logic [31:0] bits;
  } coded_t;

  // The low bits of a frame's status.
  typedef struct packed {
    logic aborted;
    logic oversize;
    logic overflow;
    logic whole;
  } flags_t;

  // For each place in the zigzag, the coefficient's row above its column.
  function automatic logic [63:0][5:0] zigzag_order();
    int place = 0;
    for (int diagonal = 0; diagonal < 15; diagonal++) begin
      for (int n = 0; n < 8; n++) begin
        int row = diagonal % 2 == 1 ? n : 7 - n;
        if (diagonal >= row && diagonal - row < 8) begin
          zigzag_order[place] = 6'(7 * row + diagonal);
          place++;
        end
      end
    end
  endfunction

  localparam logic [63:0][5:0] Zigzag = zigzag_order();

  // Annex K's Huffman tables as a DHT segment has them: an ID, the number of codes of each length,
  // and the symbols.
  localparam logic [29*8-1:0] DcLumaTable = {
    8'h00, 128'h00010501_01010101_01000000_00000000, 96'h00010203_04050607_08090A0B
  };
  localparam logic [29*8-1:0] DcChromaTable = {
    8'h01, 128'h00030101_01010101_01010100_00000000, 96'h00010203_04050607_08090A0B
  };
  localparam logic [179*8-1:0] AcLumaTable = {
    8'h10,
    128'h00020103_03020403_05050404_0000017D,
    256'h01020300_04110512_21314106_13516107_22711432_8191A108_2342B1C1_1552D1F0,
    256'h24336272_82090A16_1718191A_25262728_292A3435_36373839_3A434445_46474849,
    256'h4A535455_56575859_5A636465_66676869_6A737475_76777879_7A838485_86878889,
    256'h8A929394_95969798_999AA2A3_A4A5A6A7_A8A9AAB2_B3B4B5B6_B7B8B9BA_C2C3C4C5,
    256'hC6C7C8C9_CAD2D3D4_D5D6D7D8_D9DAE1E2_E3E4E5E6_E7E8E9EA_F1F2F3F4_F5F6F7F8,
    16'hF9FA
  };
  localparam logic [179*8-1:0] AcChromaTable = {
    8'h11,
    128'h00020102_04040304_07050404_00010277,
    256'h00010203_11040521_31061241_51076171_13223281_08144291_A1B1C109_233352F0,
    256'h156272D1_0A162434_E125F117_18191A26_2728292A_35363738_393A4344_45464748,
    256'h494A5354_55565758_595A6364_65666768_696A7374_75767778_797A8283_84858687,
    256'h88898A92_93949596_9798999A_A2A3A4A5_A6A7A8A9_AAB2B3B4_B5B6B7B8_B9BAC2C3,
    256'hC4C5C6C7_C8C9CAD2_D3D4D5D6_D7D8D9DA_E2E3E4E5_E6E7E8E9_EAF2F3F4_F5F6F7F8,
    16'hF9FA
  };
endpackage
