// A RAM of 32-bit words with byte writes, on the CPU's bus.

module ifp_bus_ram
  import ifp_control_pkg::*;
#(
    parameter int Bytes    = 4096,
    // Initial contents, for $readmemh. Verilog strings have no portable parameter type.
    // verilog_lint: waive explicit-parameter-storage-type
    parameter     InitFile = ""
) (
    input  logic                clk_i,
    input  bus_request_t        request_i,
    output logic         [31:0] data_o
);
  localparam int WordBits = $clog2(Bytes / 4);

  (* no_rw_check *) logic [31:0] memory[Bytes/4];
  logic [WordBits-1:0] word;
  logic unused_word;

  assign word = WordBits'(request_i.word);
  assign unused_word = ^request_i.word;

  if (InitFile != "") begin : gen_init
    initial $readmemh(InitFile, memory);
  end

  always_ff @(posedge clk_i) begin
    if (request_i.valid) begin
      data_o <= memory[word];
      for (int n = 0; n < 4; n++) begin
        if (request_i.write_bytes[n]) memory[word][8*n+:8] <= request_i.data[8*n+:8];
      end
    end
  end
endmodule
