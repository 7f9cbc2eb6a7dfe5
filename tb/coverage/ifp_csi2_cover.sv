// Each packet on each kind of link, each way for a burst to end, and when the link is told to sleep.

module ifp_csi2_cover (
    input logic       clk_i,
    input logic       two_lanes_i,
    input logic       continuous_i,
    input logic       ends_packet_i,
    input logic [7:0] id_i,
    input logic       odd_i,
    input logic       in_trail_i,
    input logic [1:0] trail_i,
    input logic       refuse_i,
    input logic       in_frame_i,
    input logic       in_line_i,
    input logic       step_i,
    input logic [3:0] state_i
);
  covergroup csi2_packets with function sample (logic [1:0] mode, logic [7:0] id, logic odd);
    link: coverpoint mode {
      bins one_lane = {0};
      bins one_lane_continuous = {1};
      bins two_lanes = {2};
      bins two_lanes_continuous = {3};
    }
    packet: coverpoint id[5:0] {
      bins frame_start = {0};
      bins frame_end = {1};
      bins line_start = {2};
      bins line_end = {3};
      bins long_packet = {[16 : 63]};
    }
    channel: coverpoint id[7:6];
    count: coverpoint odd {bins even = {0}; bins odd = {1};}
    link_by_packet_by_count: cross link, packet, count;
    packet_by_channel: cross packet, channel;
  endgroup

  covergroup csi2_trails with function sample (logic [1:0] trail, logic odd);
    levels: coverpoint trail;
    lanes_end: coverpoint odd {bins together = {0}; bins apart = {1};}
    levels_by_end: cross levels, lanes_end;
  endgroup

  covergroup csi2_sleep with function sample (logic asked, logic [1:0] source, logic [3:0] state);
    request: coverpoint asked {bins wake = {0}; bins sleep = {1};}
    place: coverpoint source {bins between_frames = {0}; bins blanking = {2}; bins line = {3};}
    lanes: coverpoint state;
    request_by_place: cross request, place;
    request_by_lanes: cross request, lanes;
  endgroup

  covergroup csi2_stalls with function sample (logic [1:0] source);
    place: coverpoint source {bins between_frames = {0}; bins blanking = {2}; bins line = {3};}
  endgroup

  csi2_packets packets = new;
  csi2_trails  trails = new;
  csi2_sleep   sleep = new;
  csi2_stalls  stalls = new;
  logic refuse_q, step_q, odd_q;

  always_ff @(posedge clk_i) begin
    {refuse_q, step_q} <= {refuse_i, step_i};
    if (ends_packet_i) begin
      packets.sample({two_lanes_i, continuous_i}, id_i, odd_i);
      odd_q <= odd_i && id_i[5:4] != '0;
    end
    if (in_trail_i && two_lanes_i) trails.sample(trail_i, odd_q);
    if (refuse_i != refuse_q) sleep.sample(refuse_i, {in_frame_i, in_line_i}, state_i);
    if (step_q && !step_i) stalls.sample({in_frame_i, in_line_i});
  end
endmodule
