// The CPU's RAM. One port serves its reads alone, which have no time for a multiplexer. The other takes
// its writes, and lets the host reach the patch RAM at the top, above the patches that are in use.
//
// Latency: 1 clock; a write takes one or two more, as the host goes first. host_data_o is 0 unless the
// last clock read the patch RAM.

module ifp_program_ram
  import ifp_control_pkg::*;
#(
    // Initial contents, for $readmemh. Verilog strings have no portable parameter type.
    // verilog_lint: waive explicit-parameter-storage-type
    parameter InitFile = ""
) (
    input  logic                 clk_i,
    input  logic                 rst_i,
    input  logic                 read_i,
    input  logic          [13:0] read_word_i,
    input  bus_request_t         write_i,
    output logic          [31:0] data_o,
    input  host_request_t        host_i,
    output logic          [ 7:0] host_data_o,
    input  logic          [12:0] patch_bytes_used_i
);
  localparam int PatchBits = $clog2(PatchBytes);

  (* no_rw_check *) logic [31:0] memory[ProgramBytes/4];
  logic [31:0] host_word_q;
  logic [1:0] host_byte_q;
  logic reaches, host_writes, reached_q;

  if (InitFile != "") begin : gen_init
    initial $readmemh(InitFile, memory);
  end

  assign reaches = (host_i.read || host_i.write) && host_i.address[15:PatchBits] == '1;
  assign host_writes = host_i.write && 13'(host_i.address[PatchBits-1:0]) >= patch_bytes_used_i;
  assign host_data_o = reached_q ? host_word_q[8*host_byte_q+:8] : '0;

  // The first clock after power-up comes before the reset does.
  // verilator lint_off PROCASSINIT
  bus_request_t pending_q = '0;
  // verilator lint_on PROCASSINIT
  bus_request_t second;

  assign second = !reaches ? pending_q : '{
          valid: 1'b1,
          write_bytes: 4'(host_writes) << host_i.address[1:0],
          word: host_i.address[15:2],
          data: {4{host_i.data}}
      };

  always_ff @(posedge clk_i) begin
    if (read_i) data_o <= memory[read_word_i];
    // A reset comes at any moment, and can leave the CPU with a store to half of a new address.
    if (second.valid && !rst_i) begin
      host_word_q <= memory[second.word];
      for (int n = 0; n < 4; n++) begin
        if (second.write_bytes[n]) memory[second.word][8*n+:8] <= second.data[8*n+:8];
      end
    end
    if (!reaches) pending_q.valid <= 1'b0;
    if (write_i.valid) pending_q <= write_i;
    if (rst_i) pending_q.valid <= 1'b0;
    {reached_q, host_byte_q} <= {reaches, host_i.address[1:0]};
  end
endmodule
