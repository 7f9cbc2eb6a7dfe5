// All that the host reaches over its two wires. It is hardware, so the host never waits for the
// firmware, and it goes on answering through a soft reset.

module ifp_host_port
  import ifp_pkg::*;
  import ifp_control_pkg::*;
#(
    parameter chip_e Chip    = Ap0101,
    parameter int    ClockHz = 48_000_000
) (
    input logic clk_i,
    input logic hard_rst_i,
    input logic rst_i,       // hard or soft

    input  logic saddr_i,
    input  logic scl_i,
    input  logic sda_i,
    output logic sda_low_o,

    output logic soft_reset_o,
    output logic skips_spi_o,
    output logic drives_chain_o,
    input logic [15:0] layers_i,

    output logic [15:0] command_o,
    output logic        command_waiting_o,
    output logic        pool_claimed_o,
    input  logic        take_i,
    input  logic        finish_i,
    input  logic [15:0] result_i,

    input  bus_request_t         cpu_i,         // to the variables
    output logic          [31:0] cpu_data_o,
    output host_request_t        memory_o,      // to the CPU's RAM
    input  logic          [ 7:0] memory_data_i
);
  host_request_t host, variables;
  logic [15:0] device_addresses, command;
  logic [7:0] register_data, variable_data, read_data_q;
  logic saddr;
  logic [1:0] read_q;

  ifp_cdc_level u_saddr (
      .clk_i,
      .level_i(saddr_i),
      .level_o(saddr)
  );

  ifp_i2c_slave #(
      .ClockHz(ClockHz)
  ) u_slave (
      .clk_i,
      .rst_i           (hard_rst_i),
      .device_address_i(saddr ? device_addresses[15:9] : device_addresses[7:1]),
      .scl_i,
      .sda_i,
      .sda_low_o,
      .request_o       (host),
      .read_data_i     (read_data_q)
  );

  ifp_host_registers #(
      .Chip(Chip)
  ) u_registers (
      .clk_i,
      .hard_rst_i,
      .rst_i,
      .host_i            (host),
      .register_o        (register_data),
      .variables_o       (variables),
      .memory_o,
      .command_i         (command),
      .layers_i,
      .device_addresses_o(device_addresses),
      .skips_spi_o,
      .drives_chain_o,
      .soft_reset_o
  );

  if (Chip == As0260) begin : gen_request_bits
    ifp_request_register u_command (
        .clk_i,
        .rst_i,
        .host_i   (host),
        .register_o(command),
        .waiting_o(command_waiting_o),
        .take_i,
        .taken_o(command_o),
        .finish_i,
        .result_i
    );
  end else begin : gen_doorbell
    ifp_command_register u_command (
        .clk_i,
        .rst_i,
        .host_i   (host),
        .command_o,
        .waiting_o(command_waiting_o),
        .take_i,
        .finish_i,
        .result_i
    );

    assign command = command_o;
  end

  ifp_variable_ram #(
      .IsAs0260(Chip == As0260)
  ) u_variables (
      .clk_i,
      .rst_i,
      .host_i        (variables),
      .host_data_o   (variable_data),
      .cpu_i,
      .cpu_data_o,
      .pool_claimed_o,
      .release_pool_i(take_i)
  );

  // Whichever does not hold the address gives 0.
  always_ff @(posedge clk_i) begin
    read_q <= {read_q[0], host.read};
    if (read_q[1]) read_data_q <= register_data | variable_data | memory_data_i;
  end

  logic unused_direction_bits;
  assign unused_direction_bits = device_addresses[8] ^ device_addresses[0];
endmodule
