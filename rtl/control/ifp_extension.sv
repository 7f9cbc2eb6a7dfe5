// The AP0100's two devices on the CPU's bus: a ROM with its part of the firmware, and the way to its
// tables. With no file the ROM reads as 0, and the firmware leaves the AP0100's blocks off.
module ifp_extension
  import ifp_pkg::*;
  import ifp_control_pkg::*;
#(
    // verilog_lint: waive explicit-parameter-storage-type
    parameter InitFile = ""
) (
    input logic clk_i,

    input  bus_request_t        program_i,
    output logic         [31:0] data_o,
    input  bus_request_t        tables_i,
    output table_write_t        table_o
);
  localparam int Words = ExtensionBytes / 4;

  logic [31:0] memory[Words];

  if (InitFile != "") begin : gen_init
    initial $readmemh(InitFile, memory);
  end else begin : gen_empty
    initial for (int n = 0; n < Words; n++) memory[n] = '0;
  end

  always_ff @(posedge clk_i) begin
    if (program_i.valid) data_o <= memory[program_i.word[$clog2(Words)-1:0]];
    table_o.valid <= tables_i.write_bytes != '0;
    if (tables_i.valid)
      {table_o.page, table_o.word, table_o.data} <= {tables_i.word, tables_i.data};
  end

  logic unused_request;
  assign unused_request = ^program_i;
endmodule
