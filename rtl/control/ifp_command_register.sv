// The command register and its doorbell.
//
// Some hosts write a command before the last has finished. The firmware takes each as it comes, and
// a result never replaces a command that it has yet to take. A reset leaves a command that does
// nothing, so that the doorbell clears when the firmware first listens.

module ifp_command_register
  import ifp_control_pkg::*;
  import ifp_regs_pkg::*;
(
    input  logic                 clk_i,
    input  logic                 rst_i,
    input  host_request_t        host_i,
    output logic          [15:0] command_o,
    output logic                 waiting_o,
    input  logic                 take_i,
    input  logic                 finish_i,
    input  logic          [15:0] result_i
);
  logic [7:0] high_q;
  logic taken_q;

  always_ff @(posedge clk_i) begin
    if (take_i) {taken_q, waiting_o} <= 2'b10;
    if (finish_i && !(taken_q && waiting_o)) {command_o, taken_q, waiting_o} <= {result_i, 2'b00};

    // The doorbell is in the high byte, which comes first, so the command waits for its low byte.
    if (host_i.write && host_i.address == CommandRegisterAddress) high_q <= host_i.data;
    if (host_i.write && host_i.address == CommandRegisterAddress + 1'b1)
      {command_o, waiting_o} <= {high_q, host_i.data, high_q[7]};

    if (rst_i) {command_o, waiting_o, taken_q, high_q} <= {CommandRegisterDefault, 2'b10, 8'd0};
  end

  logic unused_read;
  assign unused_read = host_i.read;
endmodule
