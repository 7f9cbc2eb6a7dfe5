// The CPU's RAM. The host reaches the patch RAM at its top through a second port, and may write only
// above the patches that are in use.
//
// Latency: 1 clock. host_data_o is 0 unless the last clock read the patch RAM.

module ifp_program_ram
  import ifp_control_pkg::*;
#(
    // Initial contents, for $readmemh. Verilog strings have no portable parameter type.
    // verilog_lint: waive explicit-parameter-storage-type
    parameter InitFile = ""
) (
    input  logic                 clk_i,
    input  bus_request_t         request_i,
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

  always_ff @(posedge clk_i) begin
    if (request_i.valid) begin
      data_o <= memory[request_i.word];
      for (int n = 0; n < 4; n++) begin
        if (request_i.write_bytes[n]) memory[request_i.word][8*n+:8] <= request_i.data[8*n+:8];
      end
    end
    if (reaches) begin
      host_word_q <= memory[host_i.address[15:2]];
      for (int n = 0; n < 4; n++) begin
        if (host_writes && host_i.address[1:0] == 2'(n))
          memory[host_i.address[15:2]][8*n+:8] <= host_i.data;
      end
    end
    {reached_q, host_byte_q} <= {reaches, host_i.address[1:0]};
  end
endmodule
