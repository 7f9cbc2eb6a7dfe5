// What the host sees at each address: the chip's ID, the command register and the variables.
//
// All of it is hardware, so the host never waits for the firmware. Addresses that hold nothing read
// as 0 and ignore writes. The variable RAM has a port for each side, and packs the pages together.

module ifp_host_registers
  import ifp_pkg::*;
  import ifp_control_pkg::*;
  import ifp_regs_pkg::*;
#(
    parameter chip_e Chip = Ap0101
) (
    input logic clk_i,
    input logic rst_i,

    input  host_request_t       host_i,
    output logic          [7:0] host_data_o,

    input  bus_request_t        cpu_i,      // one byte of the variables in each word
    output logic         [31:0] cpu_data_o,

    output logic [15:0] command_o,
    input  logic        finish_i,   // the firmware replaces the command by its result
    input  logic [15:0] result_i
);
  localparam logic [15:0] IdAddress = 16'h0000, CommandAddress = 16'h0040;
  localparam int OffsetBits = $clog2(VariableBytes);

  logic mapped;
  logic [OffsetBits-1:0] host_offset, cpu_offset;

  always_comb begin
    mapped = 1'b0;
    host_offset = '0;
    foreach (VariablePages[n]) begin
      if (host_i.address[15:10] == VariablePages[n].address[15:10] &&
          11'(host_i.address[9:0]) < VariablePages[n].bytes) begin
        mapped = 1'b1;
        host_offset = OffsetBits'(VariablePages[n].offset) | OffsetBits'(host_i.address[9:0]);
      end
    end
  end

  (* no_rw_check *) logic [7:0] variables[VariableBytes];
  logic [7:0] variable_q, cpu_byte_q, command_high_q;
  logic [15:0] register_q;
  logic read_q, mapped_q, low_byte_q;

  assign cpu_offset = OffsetBits'(cpu_i.word);
  assign cpu_data_o = 32'(cpu_byte_q);

  always_ff @(posedge clk_i) begin
    if (host_i.read || host_i.write) begin
      variable_q <= variables[host_offset];
      if (host_i.write && mapped) variables[host_offset] <= host_i.data;
    end
    if (cpu_i.valid) begin
      cpu_byte_q <= variables[cpu_offset];
      if (cpu_i.write_bytes[0]) variables[cpu_offset] <= cpu_i.data[7:0];
    end
  end

  always_ff @(posedge clk_i) begin
    read_q <= host_i.read;
    if (host_i.read) begin
      {mapped_q, low_byte_q} <= {mapped, host_i.address[0]};
      unique case ({
        host_i.address[15:1], 1'b0
      })
        IdAddress: register_q <= Chip;
        CommandAddress: register_q <= command_o;
        default: register_q <= '0;
      endcase
    end
    if (read_q)
      host_data_o <= mapped_q ? variable_q : low_byte_q ? register_q[7:0] : register_q[15:8];

    // The doorbell is in the high byte, which comes first, so the command waits for its low byte.
    if (finish_i) command_o <= result_i;
    if (host_i.write && host_i.address == CommandAddress) command_high_q <= host_i.data;
    if (host_i.write && host_i.address == CommandAddress + 1'b1)
      command_o <= {command_high_q, host_i.data};
    if (rst_i) {command_o, command_high_q} <= '0;
  end

  logic unused_cpu;
  assign unused_cpu = ^cpu_i;
endmodule
