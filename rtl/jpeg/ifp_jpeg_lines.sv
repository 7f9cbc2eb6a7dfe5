// Stores the stream, and sends it in lines with no gaps. All are of the set length but a continuous
// stream's last. The outputs move on each step; ifp_port_select has the rules.

module ifp_jpeg_lines (
    input logic        clk_i,
    input logic        rst_i,
    input logic        wide_i,
    input logic [12:0] line_bytes_i,

    input  logic       busy_i,      // with a frame
    output logic       has_room_o,
    input  logic       valid_i,
    input  logic [7:0] byte_i,
    input  logic       ended_i,
    output logic       sent_o,      // until busy_i falls

    input  logic        step_i,
    output logic        frame_valid_o,
    output logic        line_valid_o,
    output logic [15:0] data_o,
    output logic [12:0] line_bytes_o
);
  localparam int AddressBits = 13, Margin = 16;
  // Steps before, between and after the lines, and after the frame.
  localparam logic [3:0] Blanking = 4'd15;

  typedef enum logic [2:0] {
    Idle,
    Blank,
    Line,
    Closing,
    Sent
  } state_e;

  state_e state_q;
  logic [AddressBits-1:0] write_address_q, read_address_q, stored_q;
  logic [12:0] left_q, stride;
  logic [3:0] blanking_q;
  logic [1:0] ended_q, in_line_q, odd_q;
  logic has_line_q;
  logic [1:0][7:0] stored, pair_q;

  assign stride = wide_i ? 13'd2 : 13'd1;
  assign sent_o = state_q == Sent;

  for (genvar lane = 0; lane < 2; lane++) begin : gen_lane
    ifp_ram #(
        .Width(8),
        .Depth(2 ** (AddressBits - 1))
    ) u_bytes (
        .write_clk_i    (clk_i),
        .write_i        (valid_i && write_address_q[0] == 1'(lane)),
        .write_address_i(write_address_q[AddressBits-1:1]),
        .write_data_i   (byte_i),
        .read_clk_i     (clk_i),
        .read_i         (step_i && state_q == Line),
        .read_address_i (read_address_q[AddressBits-1:1]),
        .read_data_o    (stored[lane])
    );
  end

  always_ff @(posedge clk_i) begin
    if (valid_i) write_address_q <= write_address_q + 1'b1;
    stored_q <= write_address_q - read_address_q;
    has_room_o <= stored_q < AddressBits'(2 ** AddressBits - Margin);
    has_line_q <= stored_q[12:1] >= line_bytes_i[12:1];
    // As late as has_line_q.
    ended_q <= {ended_q[0], ended_i};

    if (step_i) begin
      if (blanking_q != '0) blanking_q <= blanking_q - 1'b1;
      unique case (state_q)
        Idle: if (busy_i) {state_q, blanking_q, frame_valid_o} <= {Blank, Blanking, 1'b1};
        Blank: begin
          if (blanking_q == '0 && has_line_q) begin
            {state_q, left_q, line_bytes_o} <= {Line, {2{line_bytes_i[12:1], 1'b0}}};
          end else if (blanking_q == '0 && ended_q[1]) begin
            {state_q, left_q, line_bytes_o} <= {Line, {2{stored_q}}};
            if (stored_q == '0) {state_q, blanking_q, frame_valid_o} <= {Closing, Blanking, 1'b0};
          end
        end
        Line: begin
          read_address_q <= read_address_q + (left_q == 13'd1 ? 13'd1 : stride);
          left_q <= left_q - stride;
          if (left_q <= stride) {state_q, blanking_q} <= {Blank, Blanking};
        end
        Closing: if (blanking_q == '0) state_q <= Sent;
        default: ;
      endcase

      {line_valid_o, in_line_q} <= {in_line_q, state_q == Line};
      odd_q <= {odd_q[0], read_address_q[0]};
      if (in_line_q[0]) pair_q <= stored;
      if (in_line_q[1]) data_o <= {pair_q[odd_q[1]], pair_q[1]};
    end

    if (rst_i || !busy_i) begin
      {write_address_q, read_address_q, frame_valid_o, line_valid_o, in_line_q} <= '0;
      state_q <= Idle;
    end
  end

  logic unused_bit;
  assign unused_bit = line_bytes_i[0];
endmodule
