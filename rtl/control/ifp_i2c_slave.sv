// The host's two-wire port: 16-bit addresses that count bytes, and any number of data bytes.
//
// It never stretches the clock, and changes SDATA no sooner than 300 ns after SCLK falls. SCLK may
// take that long to fall, so a change of SDATA is a start or a stop only if SCLK stays high for
// 300 ns more. Either abandons the transfer, at any bit.

module ifp_i2c_slave
  import ifp_control_pkg::*;
#(
    parameter int ClockHz = 48_000_000
) (
    input  logic                clk_i,
    input  logic                rst_i,
    input  logic          [6:0] device_address_i,
    input  logic                scl_i,
    input  logic                sda_i,
    output logic                sda_low_o,
    output host_request_t       request_o,
    input  logic          [7:0] read_data_i
);
  // 300 ns, less what the filter has already taken, but time enough to fetch a byte.
  localparam int HoldClocks = ClockHz / 4_000_000 + 1 < 5 ? 5 : ClockHz / 4_000_000 + 1;
  localparam int ConfirmClocks = ClockHz / 3_333_333 + 1;

  typedef enum logic [2:0] {
    Idle,
    Device,
    AddressHigh,
    AddressLow,
    Writing,
    Reading
  } state_e;

  logic scl, sda, scl_q, sda_q;

  ifp_i2c_filter #(
      .ClockHz(ClockHz)
  ) u_scl (
      .clk_i,
      .rst_i,
      .wire_i (scl_i),
      .level_o(scl)
  );

  ifp_i2c_filter #(
      .ClockHz(ClockHz)
  ) u_sda (
      .clk_i,
      .rst_i,
      .wire_i (sda_i),
      .level_o(sda)
  );

  state_e state_q;
  logic [3:0] bits_q;  // clock pulses of this byte so far; the ninth is the acknowledge
  logic [7:0] shift_q, address_high_q;
  logic acknowledges_q;
  logic [HoldClocks-1:0] fell_q;
  logic [ConfirmClocks-1:0] changed_q;
  logic [2:0] fetch_q;

  always_ff @(posedge clk_i) begin
    {scl_q, sda_q} <= {scl, sda};
    fell_q <= {fell_q[HoldClocks-2:0], scl_q && !scl};
    changed_q <= scl && scl_q ? {changed_q[ConfirmClocks-2:0], sda != sda_q} : '0;
    fetch_q <= {fetch_q[1:0], request_o.read};
    {request_o.read, request_o.write} <= '0;
    if (request_o.read || request_o.write) request_o.address <= request_o.address + 1'b1;
    if (fetch_q[2]) shift_q <= read_data_i;

    if (scl && changed_q[ConfirmClocks-1]) begin
      state_q <= sda ? Idle : Device;
      bits_q <= '0;
      acknowledges_q <= 1'b0;
    end else if (state_q != Idle && scl && !scl_q) begin
      bits_q  <= bits_q + 1'b1;
      shift_q <= {shift_q[6:0], sda};
      // The host ends a read by not acknowledging.
      if (bits_q == 4'd8 && state_q == Reading && !acknowledges_q && sda) state_q <= Idle;
    end else if (state_q != Idle && !scl && scl_q && bits_q == 4'd9) begin
      bits_q <= '0;
      acknowledges_q <= 1'b0;
      request_o.read <= state_q == Reading;
    end else if (!scl && scl_q && bits_q == 4'd8) begin
      acknowledges_q <= 1'b1;
      unique case (state_q)
        Device: begin
          if (shift_q[7:1] == device_address_i) state_q <= shift_q[0] ? Reading : AddressHigh;
          else state_q <= Idle;
        end
        AddressHigh: {state_q, address_high_q} <= {AddressLow, shift_q};
        AddressLow: {state_q, request_o.address} <= {Writing, address_high_q, shift_q};
        Writing: {request_o.write, request_o.data} <= {1'b1, shift_q};
        default: acknowledges_q <= 1'b0;
      endcase
    end

    if (fell_q[HoldClocks-1]) begin
      sda_low_o <= state_q != Idle &&
          (bits_q == 4'd8 ? acknowledges_q : state_q == Reading && !shift_q[7]);
    end

    if (rst_i) begin
      state_q <= Idle;
      {sda_low_o, request_o, changed_q} <= '0;
    end
  end
endmodule
