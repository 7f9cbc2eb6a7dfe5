// Each sync code in each format, at each bit of a byte, and with either lane or both.

module ifp_hispi_cover (
    input logic       clk_i,
    input logic       valid_i,
    input logic       wide_i,
    input logic       packetized_i,
    input logic [2:0] last_bit_i,    // a clock before the rest
    input logic [1:0] is_type_i,
    input logic [4:0] type_i
);
  covergroup hispi with function sample (
      logic [1:0] mode, logic [4:0] kind, logic [2:0] place, logic [1:0] found
  );
    format: coverpoint mode {
      bins streaming12 = {0};
      bins packetized12 = {1};
      bins streaming14 = {2};
      bins packetized14 = {3};
    }
    code: coverpoint kind {
      bins line_start = {5'h01};
      bins frame_start = {5'h03};
      bins line_end = {5'h05};
      bins frame_end = {5'h07};
      bins blank_line = {5'h09};
      bins embedded_line = {5'h11};
      bins embedded_frame = {5'h13};
    }
    last_bit: coverpoint place;
    lanes: coverpoint found {bins first = {1}; bins second = {2}; bins both = {3};}
    format_by_code: cross format, code;
    format_by_bit: cross format, last_bit;
    code_by_lanes: cross code, lanes;
  endgroup

  hispi group = new;
  logic [2:0] last_bit_q;

  always_ff @(posedge clk_i) begin
    last_bit_q <= last_bit_i;
    if (valid_i && is_type_i != '0)
      group.sample({wide_i, packetized_i}, type_i, last_bit_q, is_type_i);
  end
endmodule
