// The host's registers below 0x8000, and the routing of every other byte to the memory that it means.
//
// Addresses that hold nothing read as 0 and ignore writes. A soft reset keeps the bus address and
// the boot options or pad control, and does not disturb the transfer that asks for it.
//
// Latency: requests leave, and register_o is read, one clock after host_i.

module ifp_host_registers
  import ifp_pkg::*;
  import ifp_control_pkg::*;
  import ifp_regs_pkg::*;
#(
    parameter chip_e Chip = Ap0101
) (
    input logic clk_i,
    input logic hard_rst_i,
    input logic rst_i,       // hard or soft

    input  host_request_t        host_i,
    output logic          [ 7:0] register_o,
    output host_request_t        variables_o,
    output host_request_t        memory_o,     // physical addresses
    input  logic          [15:0] command_i,
    input  logic          [15:0] layers_i,

    output logic [15:0] device_addresses_o,
    output logic        skips_spi_o,
    output logic        drives_chain_o,
    output logic        soft_reset_o
);
  localparam bit IsAs0260 = Chip == As0260;
  localparam logic [15:0] DeviceAddress =
      IsAs0260 ? As0260UserDefinedDeviceAddressIdAddress : UserDefinedDeviceAddressIdAddress;
  localparam logic [15:0] CommandAddress =
      IsAs0260 ? As0260CommandRegisterAddress : CommandRegisterAddress;
  localparam logic [15:0] OptionsAddress =
      IsAs0260 ? As0260PadControlAddress : McuBootOptionsAddress;

  logic [15:0] misc_q, options_q, access_q, physical_address_q, logical_address_q;
  logic physical_q;
  logic [6:0] resetting_q;  // long enough for the slowest core clock to see

  assign skips_spi_o = !IsAs0260 && (options_q & McuBootOptionsSpiConfigDisable) != '0;
  assign drives_chain_o = IsAs0260 && (options_q & As0260PadControlChainOutput) != '0;

  function automatic logic [15:0] register_at(logic [15:0] address);
    unique case (address)
      ChipVersionRegAddress: register_at = Chip;
      DeviceAddress: register_at = device_addresses_o;
      ResetAndMiscControlAddress: register_at = misc_q & ~ResetAndMiscControlResetSocI2c;
      OptionsAddress: register_at = options_q;
      CommandAddress: register_at = command_i;
      RevisionAddress: register_at = IsAs0260 ? '0 : RevisionDefault;
      AccessCtlStatAddress: register_at = access_q;
      PhysicalAddressAccessAddress: register_at = physical_address_q;
      LogicalAddressAccessAddress: register_at = logical_address_q;
      default: register_at = '0;
    endcase
    if (Chip == Ap0100 && address[15:3] == OverlayLayerStatusAddress[15:3])
      register_at = {layers_i[4*address[2:1]+3], 12'd0, layers_i[4*address[2:1]+:3]};
  endfunction

  // The host's byte of a register, and the register with that byte replaced.
  function automatic logic [7:0] byte_of(logic [15:0] word);
    return host_i.address[0] ? word[7:0] : word[15:8];
  endfunction

  function automatic logic [15:0] with_byte(logic [15:0] word);
    return host_i.address[0] ? {word[15:8], host_i.data} : {host_i.data, word[7:0]};
  endfunction

  logic [15:0] word_address, window_base;
  logic in_window;
  host_request_t routed_q;

  assign word_address = {host_i.address[15:1], 1'b0};
  assign in_window = host_i.address[15:4] == McuVariableDataAddress[15:4];
  assign window_base = physical_q ? {access_q[0], physical_address_q[14:0]} :
      {1'b1, logical_address_q[14:0]};

  always_comb begin
    {variables_o, memory_o} = {2{routed_q}};
    // Some of the AS0260's registers are kept among its variables.
    if (physical_q && (!IsAs0260 || routed_q.address[15]))
      {variables_o.read, variables_o.write} = '0;
    else {memory_o.read, memory_o.write} = '0;
  end

  always_ff @(posedge clk_i) begin
    {routed_q.read, routed_q.write} <= '0;
    soft_reset_o <= resetting_q != '0;
    if (resetting_q != '0) resetting_q <= resetting_q - 1'b1;
    if (host_i.read || host_i.write) begin
      routed_q <= host_i;
      if (in_window) routed_q.address <= window_base + 16'(host_i.address[3:0]);
      register_o <= byte_of(register_at(word_address));
    end

    if (host_i.write) begin
      unique case (word_address)
        DeviceAddress: device_addresses_o <= with_byte(device_addresses_o);
        ResetAndMiscControlAddress: begin
          misc_q <= with_byte(misc_q);
          if (host_i.address[0] && host_i.data[0]) resetting_q <= '1;
        end
        OptionsAddress: options_q <= with_byte(options_q);
        AccessCtlStatAddress: access_q <= with_byte(access_q);
        PhysicalAddressAccessAddress:
        {physical_q, physical_address_q} <= {1'b1, with_byte(physical_address_q)};
        LogicalAddressAccessAddress:
        {physical_q, logical_address_q} <= {1'b0, with_byte(logical_address_q)};
        default: ;
      endcase
    end

    if (rst_i) {physical_q, access_q, physical_address_q, logical_address_q} <= '0;
    if (hard_rst_i) begin
      device_addresses_o <= UserDefinedDeviceAddressIdDefault;
      misc_q <= ResetAndMiscControlDefault;
      {options_q, soft_reset_o, resetting_q} <= '0;
    end
  end
endmodule
