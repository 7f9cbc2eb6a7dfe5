// The AS0260's command register: a bit for each of four requests, a flag of success, and storage.
//
// Hosts write it again before a request has ended, so a write can set a request but not withdraw
// one. A request that is made again stays set until the firmware has taken and ended that one too.
// A read has the flag before the requests, so those are held as they were when the flag was read.

module ifp_request_register
  import ifp_control_pkg::*;
  import ifp_regs_pkg::*;
(
    input  logic                 clk_i,
    input  logic                 rst_i,
    input  host_request_t        host_i,
    output logic          [15:0] register_o,
    output logic                 waiting_o,
    input  logic                 take_i,
    output logic          [15:0] taken_o,     // the requests that take_i found waiting
    input  logic                 finish_i,
    input  logic          [15:0] result_i     // the requests to end, and the flag
);
  logic [ 7:0] high_q;
  logic [15:4] flags_q;
  logic [3:0] pending_q, held_q, waiting_q, made, ended;
  logic writes;

  assign writes = host_i.write && host_i.address == As0260CommandRegisterAddress + 1'b1;
  assign made = writes ? host_i.data[3:0] : '0;
  assign ended = finish_i ? result_i[3:0] & ~waiting_q : '0;
  assign register_o = {flags_q, pending_q | held_q};
  assign waiting_o = waiting_q != '0;

  always_ff @(posedge clk_i) begin
    if (host_i.write && host_i.address == As0260CommandRegisterAddress) high_q <= host_i.data;
    if (ended != '0 && !result_i[15]) flags_q[15] <= 1'b0;
    if (writes) flags_q <= {high_q, host_i.data[7:4]};
    pending_q <= pending_q & ~ended | made;
    if (host_i.read || host_i.write)
      held_q <= host_i.read && host_i.address == As0260CommandRegisterAddress ? pending_q : '0;
    waiting_q <= (take_i ? '0 : waiting_q) | made;
    if (take_i) taken_o <= 16'(waiting_q);
    if (rst_i)
      {flags_q, pending_q, held_q, waiting_q, high_q, taken_o} <= {
        As0260CommandRegisterDefault, 32'd0
      };
  end

  logic unused_inputs;
  assign unused_inputs = ^result_i[14:4];
endmodule
