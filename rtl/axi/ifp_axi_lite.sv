// An AXI4-Lite slave that makes one access at a time. Every write is of a whole word.

module ifp_axi_lite
  import ifp_control_pkg::*;
(
    input logic clk_i,
    input logic rst_i,

    input  logic [13:0] awaddr_i,
    input  logic        awvalid_i,
    output logic        awready_o,
    input  logic [31:0] wdata_i,
    input  logic        wvalid_i,
    output logic        wready_o,
    output logic        bvalid_o,
    input  logic        bready_i,
    input  logic [13:0] araddr_i,
    input  logic        arvalid_i,
    output logic        arready_o,
    output logic [31:0] rdata_o,
    output logic        rvalid_o,
    input  logic        rready_i,

    output bus_request_t        request_o,  // its address holds until the data has been taken
    input  logic         [31:0] data_i
);
  logic idle, fetched_q;

  assign idle = !(request_o.valid || fetched_q || bvalid_o || rvalid_o);
  assign wready_o = awready_o;

  always_ff @(posedge clk_i) begin
    {awready_o, arready_o, request_o.valid} <= '0;
    if (idle && awvalid_i && wvalid_i) begin
      awready_o <= 1'b1;
      request_o <= '{valid: 1'b1, write_bytes: '1, word: 14'(awaddr_i >> 2), data: wdata_i};
    end else if (idle && arvalid_i) begin
      arready_o <= 1'b1;
      request_o <= '{valid: 1'b1, word: 14'(araddr_i >> 2), default: '0};
    end

    fetched_q <= arready_o;
    if (fetched_q) rdata_o <= data_i;
    bvalid_o <= awready_o || (bvalid_o && !bready_i);
    rvalid_o <= fetched_q || (rvalid_o && !rready_i);
    if (rst_i) {awready_o, arready_o, request_o.valid, fetched_q, bvalid_o, rvalid_o} <= '0;
  end
endmodule
