// Gives each symbol its code from Annex K's tables, followed by the bits of its value.
//
// Latency: 5 clocks.

module ifp_jpeg_huffman
  import ifp_jpeg_pkg::*;
(
    input  logic    clk_i,
    input  logic    rst_i,
    input  symbol_t symbol_i,
    output bits_t   bits_o
);
  typedef struct packed {
    logic [4:0]  length;
    logic [15:0] bits;
  } entry_t;

  localparam int TableBytes = $bits(AcLumaTable) / 8;
  localparam logic [3:0][TableBytes-1:0][7:0] Tables = {
    AcChromaTable, AcLumaTable, DcChromaTable, 1200'd0, DcLumaTable, 1200'd0
  };

  // By table, run and size. No AC value has 15 bits, so DC's sizes take the place of those runs.
  function automatic entry_t [511:0] all_entries();
    for (int n = 0; n < 512; n++) all_entries[n] = '0;
    for (int which = 0; which < 4; which++) begin
      int code = 0, at = TableBytes - 18;
      for (int length = 1; length <= 16; length++) begin
        for (int n = 0; n < int'(Tables[which][TableBytes-1-length]); n++) begin
          logic [7:0] symbol = Tables[which][at];
          all_entries[{1'(which), which<2?{symbol[3:0], 4'hF} : symbol}] = '{5'(length), 16'(code)};
          code++;
          at--;
        end
        code *= 2;
      end
    end
  endfunction

  localparam entry_t [511:0] Entries = all_entries();

  logic [$bits(entry_t)-1:0] entries[512];
  initial for (int n = 0; n < 512; n++) entries[n] = Entries[n];

  logic [3:0] valid_q;
  marker_e [3:0] markers_q;
  logic [3:0][10:0] values_q;  // a negative one less 1, as it is sent
  logic [3:1][3:0] sizes_q;
  logic [10:0] magnitude_q;
  logic [8:0] address_q;
  logic [3:0] size, run_q;
  logic is_dc_q, is_chroma_q;
  entry_t entry, entry_q;

  always_comb begin
    size = '0;
    for (int n = 0; n < 11; n++) if (magnitude_q[n]) size = 4'(n + 1);
  end

  always_ff @(posedge clk_i) if (valid_q[1]) entry <= entries[address_q];

  always_ff @(posedge clk_i) begin
    {bits_o.valid, valid_q} <= {valid_q, symbol_i.valid};
    {bits_o.marker, markers_q} <= {markers_q, symbol_i.marker};
    if (symbol_i.valid) begin
      magnitude_q <= 11'(symbol_i.value[11] ? -symbol_i.value : symbol_i.value);
      values_q[0] <= symbol_i.value[10:0] - 11'(symbol_i.value[11]);
      {is_dc_q, is_chroma_q, run_q} <= {symbol_i.is_dc, symbol_i.is_chroma, symbol_i.run};
    end
    if (valid_q[0]) begin
      address_q <= {is_chroma_q, is_dc_q ? {size, 4'hF} : {run_q, size}};
      {values_q[1], sizes_q[1]} <= {values_q[0], size};
    end
    if (valid_q[1])
      {values_q[2], sizes_q[2]} <= {values_q[1] & ~(11'h7FF << sizes_q[1]), sizes_q[1]};
    if (valid_q[2]) {values_q[3], sizes_q[3], entry_q} <= {values_q[2], sizes_q[2], entry};
    if (valid_q[3]) begin
      bits_o.length <= entry_q.length + 5'(sizes_q[3]);
      bits_o.bits   <= 26'(entry_q.bits) << sizes_q[3] | 26'(values_q[3]);
    end
    if (rst_i) {bits_o.valid, valid_q, bits_o.marker, markers_q} <= {5'd0, {5{NoMarker}}};
  end
endmodule
