// The variables: one RAM with a port for the host and one for the CPU, the pages packed together.
//
// Once the host writes to the pool, it is preparing a command. From then until the firmware takes
// that command, the CPU's writes to the pool are dropped, so that no late response spoils it.
//
// Latency: 1 clock. host_data_o is 0 unless the last clock read a variable.

module ifp_variable_ram
  import ifp_control_pkg::*;
  import ifp_regs_pkg::*;
#(
    parameter bit IsAs0260 = 1'b0
) (
    input logic clk_i,
    input logic rst_i,

    input  host_request_t       host_i,
    output logic          [7:0] host_data_o,

    input  bus_request_t        cpu_i,      // one byte of the variables in each word
    output logic         [31:0] cpu_data_o,

    output logic pool_claimed_o,
    input  logic release_pool_i
);
  localparam int Bytes = IsAs0260 ? As0260VariableBytes : VariableBytes;
  localparam int Pages = IsAs0260 ? $size(As0260VariablePages) : $size(VariablePages);
  localparam int OffsetBits = $clog2(Bytes);
  localparam variable_page_t Pool = VariablePages[$size(VariablePages)-1];

  logic mapped;
  logic [OffsetBits-1:0] host_offset, cpu_offset;

  always_comb begin
    mapped = 1'b0;
    host_offset = '0;
    if (host_i.read || host_i.write) begin
      for (int n = 0; n < Pages; n++) begin
        automatic variable_page_t page = IsAs0260 ? As0260VariablePages[n] : VariablePages[n];
        if (host_i.address[15:10] == page.address[15:10] &&
            11'(host_i.address[9:0]) < page.bytes) begin
          mapped = 1'b1;
          host_offset = OffsetBits'(page.offset) | OffsetBits'(host_i.address[9:0]);
        end
      end
    end
  end

  function automatic logic in_pool(logic [OffsetBits-1:0] offset);
    return (offset & ~OffsetBits'(Pool.bytes - 1'b1)) == OffsetBits'(Pool.offset);
  endfunction

  (* no_rw_check *) logic [7:0] variables[Bytes];
  logic [7:0] host_byte_q, cpu_byte_q;
  logic mapped_q;

  assign cpu_offset  = OffsetBits'(cpu_i.word);
  assign cpu_data_o  = 32'(cpu_byte_q);
  assign host_data_o = mapped_q ? host_byte_q : '0;

  // A process for each port, without which Vivado builds the RAM from flip-flops.
  always @(posedge clk_i) begin
    if (mapped) begin
      host_byte_q <= variables[host_offset];
      if (host_i.write) variables[host_offset] <= host_i.data;
    end
  end

  always @(posedge clk_i) begin
    if (cpu_i.valid) begin
      cpu_byte_q <= variables[cpu_offset];
      if (cpu_i.write_bytes[0] && !(pool_claimed_o && in_pool(cpu_offset)))
        variables[cpu_offset] <= cpu_i.data[7:0];
    end
  end

  always_ff @(posedge clk_i) begin
    mapped_q <= mapped;
    if (release_pool_i) pool_claimed_o <= 1'b0;
    if (mapped && host_i.write && in_pool(host_offset)) pool_claimed_o <= 1'b1;
    if (rst_i) pool_claimed_o <= 1'b0;
  end

  logic unused_cpu;
  assign unused_cpu = ^cpu_i;
endmodule
