// PicoRV32 (RV32IMC), with its memory port split into one request for each device.
//
// Reads come from the core's look-ahead port, so that the program RAM needs no wait. Expanding a
// compressed instruction leaves no time for a wide multiplexer, so a read of any other device waits
// one clock. Writes come from the registered port, a clock later, for the same reason. sleep_i holds
// the access in progress: that is how the firmware sleeps. The one interrupt is a level, with its
// handler at 0x10.

module ifp_cpu
  import ifp_control_pkg::*;
#(
    parameter int Devices = CommonDevices
) (
    input logic clk_i,
    input logic rst_i,
    input logic sleep_i,
    input logic interrupt_i,
    output logic fetch_o,  // a read of the program RAM, whose request_o has only its writes
    output logic [13:0] fetch_word_o,
    output bus_request_t request_o[Devices],
    input logic [31:0] read_data_i[Devices]
);
  logic waiting, ready, accesses, writes, storing_q, from_program_q, late_q;
  logic [31:0] address, write_address, write_data, late_data_q;
  logic [3:0] write_bytes;
  logic [2:0] device_q;

  // It reads on every clock, wanted or not, so no device may act on a read. The core's own strobe
  // depends on the last word read, and a loop from block RAM to block RAM would be too slow.
  assign ready = !sleep_i && !late_q;
  assign accesses = ready || !waiting;
  assign {fetch_o, fetch_word_o} = {accesses, address[15:2]};

  for (genvar device = 0; device < Devices; device++) begin : gen_device
    logic reads, stores;
    assign reads = accesses && device != ProgramDevice && address[18:16] == 3'(device);
    assign stores = storing_q && write_address[18:16] == 3'(device);
    assign request_o[device] = '{
            valid: reads || stores,
            write_bytes: stores ? write_bytes : '0,
            word: storing_q || device == ProgramDevice ? write_address[15:2] : address[15:2],
            data: write_data
        };
  end

  always_ff @(posedge clk_i) begin
    storing_q <= writes;
    late_q <= accesses && !writes && address[18:16] != 3'(ProgramDevice);
    if (late_q) late_data_q <= device_q == 3'(ProgramDevice) ? '0 : read_data_i[device_q];
    if (accesses) begin
      from_program_q <= address[18:16] == 3'(ProgramDevice);
      device_q <= address[18:16] < 3'(Devices) ? address[18:16] : '0;
    end
  end

  logic trapped;

  // The rest of the core's two buses, and its co-processor and trace outputs, are not needed.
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
      .mem_ready   (ready),
      .mem_la_addr (address),
      .mem_addr    (write_address),
      .mem_wdata   (write_data),
      .mem_wstrb   (write_bytes),
      .mem_rdata   (from_program_q ? read_data_i[ProgramDevice] : late_data_q),
      .pcpi_wr     (1'b0),
      .pcpi_rd     (32'd0),
      .pcpi_wait   (1'b0),
      .pcpi_ready  (1'b0),
      .irq         ({28'd0, interrupt_i, 3'd0})
  );
  // verilator lint_on PINMISSING

  logic unused_address;
  assign unused_address = ^{address[31:19], address[1:0], write_address[31:19], write_address[1:0]};

  FirmwareRuns_A :
  assert property (@(posedge clk_i) disable iff (rst_i) !trapped)
  else $error("the CPU stopped on an illegal instruction or a misaligned access");
endmodule
