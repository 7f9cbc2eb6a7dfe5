// A ROM on the CPU's bus, for the firmware that the other chips have beyond the AP0101's RAM. With no
// file it reads as 0, and an AP0100's blocks stay off.
module ifp_extension
  import ifp_control_pkg::*;
#(
    parameter int Bytes = Ap0100RomBytes,
    // verilog_lint: waive explicit-parameter-storage-type
    parameter InitFile = ""
) (
    input  logic                clk_i,
    input  bus_request_t        request_i,
    output logic         [31:0] data_o
);
  localparam int Words = Bytes / 4;

  logic [31:0] memory[Words];

  if (InitFile != "") begin : gen_init
    initial $readmemh(InitFile, memory);
  end else begin : gen_empty
    initial for (int n = 0; n < Words; n++) memory[n] = '0;
  end

  always_ff @(posedge clk_i) begin
    if (request_i.valid) data_o <= memory[request_i.word[$clog2(Words)-1:0]];
  end

  logic unused_request;
  assign unused_request = ^request_i;
endmodule
