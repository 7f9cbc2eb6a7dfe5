// Puts words on the pins, at the core clock or at EXTCLK.
//
// For EXTCLK, everything before this block moves only on step_o, which keeps a small FIFO full.
// The clock's gate and selector act just after the outputs' own edge, and the selector only between
// streams.

module ifp_video_port
  import ifp_output_pkg::*;
#(
    parameter bit OnExtclk = 1'b1,  // 0 leaves that out, except for the DAC
    parameter bit HasDac   = 1'b0
) (
    input logic  clk_i,
    input logic  rst_i,
    input logic  extclk_i,
    input logic  async_rst_ni,
    input port_t port_i,

    output logic        step_o,
    input  logic        frame_valid_i,
    input  logic        line_valid_i,
    input  word_t       word_i,
    input  logic        quiet_i,        // only the DAC's pins move
    input  logic  [9:0] dac_i,

    output logic        clk_o,
    output logic        frame_valid_o,
    output logic        line_valid_o,
    output logic [15:0] data_o,
    output logic [ 3:0] low_bits_o,     // of the 20-bit bus, and otherwise 0
    output logic [31:0] crc_o,
    output logic [ 9:0] dac_o
);
  typedef struct packed {
    logic        frame_valid;
    logic        line_valid;
    logic [15:0] data;
  } pins_t;

  function automatic logic [15:0] aligned(logic [11:0] sample);
    unique case (port_i.bus_bits)
      5'd8: aligned = 16'(sample >> 4);
      5'd10: aligned = 16'(sample >> 2);
      default: aligned = 16'(sample);
    endcase
    if (port_i.msb_align) aligned = {sample, 4'd0};
  endfunction

  localparam int CrossingBits = $bits(pins_t) + (HasDac ? 10 : 0);

  pins_t pins_q, external_pins;
  logic [CrossingBits-1:0] crossed, external_q;
  logic [15:0] two_lanes, data;
  logic paced, external, full, external_rst, crossed_valid;

  assign paced = (OnExtclk || HasDac) && port_i.external_clock;
  assign external = OnExtclk && paced;
  assign two_lanes = {word_i.first[9:2], word_i.second[9:2]};
  assign data = port_i.bus_bits[4] ? two_lanes : aligned(word_i[19:8]);

  always_ff @(posedge clk_i) begin
    step_o <= !paced || (!full && !step_o);
    if (step_o) begin
      pins_q <= '{frame_valid: frame_valid_i, line_valid: line_valid_i, data: data};
      low_bits_o <= port_i.bus_bits == 5'd20 ? {word_i.first[1:0], word_i.second[1:0]} : '0;
    end
    if (rst_i || quiet_i) {pins_q, low_bits_o} <= '0;
  end

  ifp_frame_crc u_crc (
      .clk_i,
      .rst_i,
      .step_i       (step_o),
      .frame_valid_i(pins_q.frame_valid),
      .line_valid_i (pins_q.line_valid),
      .word_i       ({low_bits_o, pins_q.data}),
      .crc_o
  );

  ifp_cdc_reset u_external_reset (
      .clk_i(extclk_i),
      .async_rst_ni,
      .rst_o(external_rst)
  );

  ifp_cdc_fifo #(
      .Width(CrossingBits)
  ) u_crossing (
      .write_clk_i(clk_i),
      .write_rst_i(rst_i),
      .write_i    (step_o && paced),
      .data_i     (CrossingBits'({dac_i, pins_q})),
      .full_o     (full),
      .read_clk_i (extclk_i),
      .read_rst_i (external_rst),
      .read_i     (1'b1),
      .valid_o    (crossed_valid),
      .data_o     (crossed)
  );

  always_ff @(posedge extclk_i) external_q <= crossed_valid ? crossed : '0;

  logic clock_low;
  assign {dac_o, external_pins} = ($bits(pins_t) + 10)'(external_q);
  assign {frame_valid_o, line_valid_o, data_o} = external ? external_pins : pins_q;
  assign clock_low = external ? !extclk_i : !clk_i;
  assign clk_o = (clock_low && (line_valid_o || !port_i.gate_clock)) != port_i.invert_clock;
endmodule
