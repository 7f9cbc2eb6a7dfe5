// Makes a frame's bytes: the header, the coded data, EOI, a spoof frame's padding and the status.
//
// A frame that fails is ended at once in the same way, so what a host gets is always well formed.

module ifp_jpeg_stream
  import ifp_jpeg_pkg::*;
(
    input logic                    clk_i,
    input logic                    rst_i,
    input ifp_regs_pkg::jpeg_cfg_t cfg_i,

    input  logic start_i,
    input  logic overflow_i,
    input  logic abort_i,
    output logic busy_o,
    output logic clears_o,    // the parts before this one are to be reset

    output logic       wants_header_o,
    input  logic       header_done_i,
    output logic       wants_data_o,
    input  logic       data_done_i,
    input  logic       valid_i,
    input  logic [7:0] byte_i,

    input  logic       has_room_i,  // for all that is on its way
    output logic       valid_o,
    output logic [7:0] byte_o,
    output logic       ended_o,     // from after the last byte
    input  logic       sent_i,

    // Of the last frame. They hold from when busy_o falls until the next frame's EOI.
    output logic   [23:0] length_o,
    output flags_t        flags_o
);
  typedef enum logic [2:0] {
    Idle,
    Header,
    Data,
    Marker,
    Eoi,
    Padding,
    Status,
    Sending
  } state_e;

  state_e state_q;
  logic [23:0] count_q;
  logic overflow_q, oversize_q, aborted_q;

  // A line that is full leaves 0 here, and the next byte opens another.
  logic [12:0] left_q;
  logic [11:0] lines_q;
  logic [4:0] status_bytes_q, status_at_q;
  logic on_last_line_q, only_eoi_fits_q, only_status_fits_q, pushes, must_end, padded;

  assign must_end = on_last_line_q && only_eoi_fits_q;
  assign padded = !cfg_i.spoof || only_status_fits_q && (on_last_line_q || cfg_i.spoof_lines == '0);

  logic [17:0][7:0] status;
  logic [17:0] present;

  assign status = {
    16'hFFBC, 32'd0, 16'(cfg_i.width), 16'(cfg_i.height), 32'(length_o), 16'(flags_o), 16'hFFBD
  };
  assign present = {
    {2{cfg_i.status_markers}}, {8{cfg_i.status_size}}, {6{1'b1}}, {2{cfg_i.status_markers}}
  };

  always_comb begin
    unique case (state_q)
      Header, Data: pushes = valid_i && !must_end;
      Marker, Eoi: pushes = has_room_i;
      Padding: pushes = has_room_i && !padded;
      Status: pushes = has_room_i && cfg_i.status && present[status_at_q];
      default: pushes = 1'b0;
    endcase
  end

  assign busy_o = state_q != Idle;
  assign wants_header_o = state_q == Header && has_room_i;
  assign wants_data_o = state_q == Data && has_room_i;

  always_ff @(posedge clk_i) begin
    status_bytes_q <= 5'd6 + {1'b0, cfg_i.status_size, cfg_i.status_markers, 2'd0};
    if (!cfg_i.status) status_bytes_q <= '0;
    on_last_line_q <= cfg_i.spoof && lines_q == cfg_i.spoof_lines && lines_q != '0;
    {valid_o, ended_o, clears_o} <= {pushes, state_q == Sending, state_q >= Marker || rst_i};
    if (overflow_i) overflow_q <= 1'b1;
    if (abort_i) aborted_q <= 1'b1;

    if (pushes) begin
      count_q <= count_q + 1'b1;
      left_q  <= (left_q == '0 ? {cfg_i.line_bytes[12:1], 1'b0} : left_q) - 1'b1;
      if (left_q == '0) lines_q <= lines_q + 1'b1;
      only_eoi_fits_q <= left_q == 13'(status_bytes_q) + 13'd3;
      only_status_fits_q <= left_q == 13'(status_bytes_q) + 13'd1;
      if (state_q <= Data) byte_o <= byte_i;
      else if (state_q == Status) byte_o <= status[status_at_q];
      else byte_o <= state_q == Eoi ? 8'hD9 : 8'hFF;
    end

    unique case (state_q)
      Idle: begin
        {count_q, left_q, lines_q, only_eoi_fits_q, overflow_q, oversize_q, aborted_q} <= '0;
        status_at_q <= 5'd17;
        if (start_i) state_q <= Header;
      end
      Header: if (header_done_i) state_q <= Data;
      Data: if (data_done_i || overflow_q || aborted_q) state_q <= Marker;
      Marker: if (has_room_i) state_q <= Eoi;
      Eoi: begin
        length_o <= count_q + 1'b1;
        flags_o  <= '{aborted_q, oversize_q, overflow_q, !(aborted_q || oversize_q || overflow_q)};
        if (has_room_i) state_q <= Padding;
      end
      Padding: if (padded) state_q <= Status;
      Status: begin
        if (has_room_i && status_at_q == '0) state_q <= Sending;
        else if (has_room_i) status_at_q <= status_at_q - 1'b1;
      end
      Sending: if (sent_i) state_q <= Idle;
    endcase
    if (state_q inside {Header, Data} && valid_i && must_end)
      {state_q, oversize_q} <= {Marker, 1'b1};
    if (rst_i) {state_q, valid_o, length_o, flags_o} <= {Idle, 29'd0};
  end

  logic unused_settings;
  assign unused_settings = ^cfg_i;
endmodule
