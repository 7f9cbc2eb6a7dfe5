// PicoRV32 (RV32IMC), with its memory port split into one request for each device.
//
// Requests come from the core's look-ahead port, so that no access waits, unless sleep_i holds it:
// that is how the firmware sleeps. The one interrupt is a level, with its handler at 0x10.

module ifp_cpu
  import ifp_control_pkg::*;
(
    input  logic                clk_i,
    input  logic                rst_i,
    input  logic                sleep_i,
    input  logic                interrupt_i,
    output bus_request_t        request_o  [Devices],
    input  logic         [31:0] read_data_i[Devices]
);
  logic waiting, accesses, writes;
  logic [31:0] address, write_data;
  logic [3:0] write_bytes;
  logic [2:0] device_q;

  // It reads on every clock, wanted or not, so no device may act on a read. The core's own strobe
  // depends on the last word read, and a loop from block RAM to block RAM would be too slow.
  assign accesses = !(waiting && sleep_i);

  for (genvar device = 0; device < Devices; device++) begin : gen_device
    assign request_o[device] = '{
            valid: accesses && address[18:16] == 3'(device),
            write_bytes: writes ? write_bytes : '0,
            word: address[15:2],
            data: write_data
        };
  end

  always_ff @(posedge clk_i) begin
    if (accesses) device_q <= address[18:16] < 3'(Devices) ? address[18:16] : '0;
  end

  logic trapped;

  // The rest of the core's registered bus, and its co-processor and trace outputs, are not needed.
  // verilator lint_off PINMISSING
  picorv32 #(
      .ENABLE_COUNTERS(1'b0),
      .ENABLE_COUNTERS64(1'b0),
      .BARREL_SHIFTER(1'b1),
      .COMPRESSED_ISA(1'b1),
      .ENABLE_FAST_MUL(1'b1),
      .ENABLE_DIV(1'b1),
      .ENABLE_IRQ(1'b1),
      .ENABLE_IRQ_TIMER(1'b0),
      .LATCHED_IRQ(32'd0),
      .MASKED_IRQ(~32'd8)
  ) u_core (
      .clk         (clk_i),
      .resetn      (!rst_i),
      .trap        (trapped),
      .mem_valid   (waiting),
      .mem_la_write(writes),
      .mem_ready   (!sleep_i),
      .mem_la_addr (address),
      .mem_la_wdata(write_data),
      .mem_la_wstrb(write_bytes),
      .mem_rdata   (read_data_i[device_q]),
      .pcpi_wr     (1'b0),
      .pcpi_rd     (32'd0),
      .pcpi_wait   (1'b0),
      .pcpi_ready  (1'b0),
      .irq         ({28'd0, interrupt_i, 3'd0})
  );
  // verilator lint_on PINMISSING

  logic unused_address;
  assign unused_address = ^{address[31:19], address[1:0]};

  FirmwareRuns_A :
  assert property (@(posedge clk_i) disable iff (rst_i) !trapped)
  else $error("the CPU stopped on an illegal instruction or a misaligned access");
endmodule
