// Each change of the chip's state with its cause, as two answers to Get State show it.
//
// A change counts only if one thing that can cause it came between the answers.

module ifp_state_cover
  import ifp_protocol_pkg::*;
(
    input logic        clk_i,
    input logic        rst_i,
    input logic [15:0] command_i,
    input logic        take_i,
    input logic        finish_i,
    input logic [15:0] result_i,
    input logic [ 7:0] pool_i,          // its first byte
    input logic        pool_claimed_i,
    input logic        state_set_i,     // a Set State has ended, the host's or a sequence's
    input logic        standby_i
);
  typedef enum logic [7:0] {
    Unseen = 8'h00,
    Idle = 8'h20,
    Streaming = 8'h31,
    Suspended = 8'h41,
    Soft = 8'h53,  // standby
    Hard = 8'h5B
  } state_e;

  typedef enum logic [7:0] {
    Uncertain = 8'h00,
    ChangeConfig = 8'h28,
    Resume = 8'h34,
    Suspend = 8'h40,
    EnterStandby = 8'h50,
    LeaveStandby = 8'h54,
    Pin = 8'hFF
  } cause_e;

  covergroup states with function sample (logic [23:0] from_cause_to);
    change: coverpoint from_cause_to {
      bins idle_to_streaming_by_change_config = {{Idle, ChangeConfig, Streaming}};
      bins idle_to_streaming_by_resume = {{Idle, Resume, Streaming}};
      bins idle_to_suspended_by_suspend = {{Idle, Suspend, Suspended}};
      bins idle_to_soft_by_enter_standby = {{Idle, EnterStandby, Soft}};
      bins idle_to_hard_by_pin = {{Idle, Pin, Hard}};
      bins streaming_to_idle_by_change_config = {{Streaming, ChangeConfig, Idle}};
      bins streaming_to_suspended_by_suspend = {{Streaming, Suspend, Suspended}};
      bins streaming_to_soft_by_enter_standby = {{Streaming, EnterStandby, Soft}};
      bins streaming_to_hard_by_pin = {{Streaming, Pin, Hard}};
      bins suspended_to_idle_by_resume = {{Suspended, Resume, Idle}};
      bins suspended_to_streaming_by_change_config = {{Suspended, ChangeConfig, Streaming}};
      bins suspended_to_streaming_by_resume = {{Suspended, Resume, Streaming}};
      bins suspended_to_soft_by_enter_standby = {{Suspended, EnterStandby, Soft}};
      bins suspended_to_hard_by_pin = {{Suspended, Pin, Hard}};
      bins soft_to_idle_by_resume = {{Soft, Resume, Idle}};
      bins soft_to_idle_by_leave_standby = {{Soft, LeaveStandby, Idle}};
      bins soft_to_streaming_by_change_config = {{Soft, ChangeConfig, Streaming}};
      bins soft_to_streaming_by_resume = {{Soft, Resume, Streaming}};
      bins soft_to_streaming_by_leave_standby = {{Soft, LeaveStandby, Streaming}};
      bins soft_to_suspended_by_suspend = {{Soft, Suspend, Suspended}};
      bins soft_to_suspended_by_leave_standby = {{Soft, LeaveStandby, Suspended}};
      bins soft_to_hard_by_pin = {{Soft, Pin, Hard}};
      bins hard_to_idle_by_pin = {{Hard, Pin, Idle}};
      bins hard_to_streaming_by_pin = {{Hard, Pin, Streaming}};
      bins hard_to_suspended_by_pin = {{Hard, Pin, Suspended}};
      bins hard_to_soft_by_pin = {{Hard, Pin, Soft}};
    }
  endgroup

  states group = new;

  logic [7:0] state_q, request_q;
  logic asked_q, pin_was_high_q;
  int requests_q;

  function automatic logic [7:0] cause();
    if (requests_q == 0) return Pin;
    return requests_q == 1 && !pin_was_high_q ? request_q : Uncertain;
  endfunction

  always_ff @(posedge clk_i) begin
    if (take_i) asked_q <= command_i == GetState;
    if (take_i && command_i == SetState) request_q <= pool_i;
    if (state_set_i) requests_q <= requests_q + 1;
    if (standby_i) pin_was_high_q <= 1'b1;
    if (finish_i && asked_q && result_i == Enoerr && !pool_claimed_i) begin
      if (!rst_i) group.sample({state_q, cause(), pool_i});
      {state_q, request_q, requests_q, pin_was_high_q} <= {pool_i, Uncertain, 32'd0, standby_i};
    end
    if (rst_i) {state_q, asked_q} <= {Unseen, 1'b0};
  end
endmodule
