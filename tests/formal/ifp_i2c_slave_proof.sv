// The host's port, after any noise at all on its pins. A host then frees the bus, sends a start, and
// writes or reads any number of bytes at any speed: it gets its acknowledges and its data.

module ifp_i2c_slave_proof
  import ifp_control_pkg::*;
#(
    parameter int ClockHz = 48_000_000,
    parameter bit Hurries = 1'b0  // the host never waits, which makes a cover quick to find
) (
    input logic       clk_i,
    input logic       go_i,        // or the host waits
    input logic       scl_i,       // the noise
    input logic       sda_i,       // the noise, and later the host's bits
    input logic [6:0] device_i,
    input logic [7:0] read_data_i
);
  // 600 ns, which is the least that fast mode keeps the clock high, or holds a start.
  localparam logic [5:0] LastClock = 6'(ClockHz / 1_666_667);

  typedef enum logic [2:0] {
    Noise,
    Release,
    Free,
    Start,
    Hold,
    SetUp,
    High,
    Done
  } step_e;

  step_e step_q;
  logic rst, scl, sda, sda_low, last_sda_low_q, host_bit_q, is_ours_q, is_read_q, requested_q;
  logic [5:0] clocks_q;
  logic [3:0] bit_q;  // 8 is the acknowledge
  logic [1:0] byte_q;  // stays at 3, for data
  logic [6:0] device_q;
  logic [7:0] shift_q, shift_d, read_data_q, address_high_q;
  logic [15:0] address_q;
  host_request_t request;

  ifp_proof_reset #(
      .Clocks(4)
  ) u_reset (
      .clk_i,
      .hold_i(1'b0),
      .rst_o (rst)
  );

  assign scl = step_q == Noise ? scl_i : !(step_q inside {Hold, SetUp});
  assign sda = !sda_low && (step_q == Noise ? sda_i : step_q < Start || host_bit_q);

  ifp_i2c_slave #(
      .ClockHz(ClockHz)
  ) u_dut (
      .clk_i,
      .rst_i           (rst),
      .device_address_i(device_q),
      .scl_i           (scl),
      .sda_i           (sda),
      .sda_low_o       (sda_low),
      .request_o       (request),
      .read_data_i     (read_data_q)
  );

  logic acknowledge, slave_sends, is_write, refuses;
  assign acknowledge = bit_q == 4'd8;
  assign slave_sends = is_read_q && byte_q != 0;
  assign is_write = is_ours_q && !is_read_q;
  assign refuses = step_q == High && acknowledge && slave_sends && sda;
  assign shift_d = step_q == High && !acknowledge ? {shift_q[6:0], sda} : shift_q;

  always_ff @(posedge clk_i) begin
    last_sda_low_q <= sda_low;
    if (clocks_q != LastClock) clocks_q <= clocks_q + 1'b1;
    if (request.read) read_data_q <= read_data_i;
    if (request.read || request.write) {address_q, requested_q} <= {address_q + 1'b1, 1'b1};

    if ((go_i || Hurries) && clocks_q == LastClock) begin
      {step_q, clocks_q, shift_q} <= {step_q + 1'b1, 6'd0, shift_d};
      // A slave that holds the bus needs more clock pulses, which count as noise.
      if (step_q inside {Release, Free} && sda_low) step_q <= Noise;
      if (step_q == Hold) host_bit_q <= sda_i || slave_sends != acknowledge;
      if (step_q == High) begin
        {step_q, requested_q} <= {refuses ? Done : Hold, 1'b0};
        bit_q <= acknowledge ? '0 : bit_q + 1'b1;
        if (acknowledge && byte_q != 2'd3) byte_q <= byte_q + 1'b1;
        if (bit_q == 4'd7) begin
          if (byte_q == 2'd0) {is_ours_q, is_read_q} <= {shift_d[7:1] == device_q, shift_d[0]};
          if (byte_q == 2'd1) address_high_q <= shift_d;
          if (byte_q == 2'd2 && is_write) address_q <= {address_high_q, shift_d};
        end
      end
      if (step_q == Done) step_q <= Noise;
    end

    if (step_q < Start) begin
      {bit_q, byte_q, is_ours_q, is_read_q, requested_q, host_bit_q} <= '0;
      address_q <= request.address;
    end
    if (rst) {step_q, clocks_q, device_q} <= {Noise, 6'd0, device_i};
  end

  logic should_pull, should_read, should_write;
  assign should_pull = is_ours_q &&
      (acknowledge ? !slave_sends : slave_sends && !read_data_q[3'd7-bit_q[2:0]]);
  assign should_read = is_ours_q && slave_sends && bit_q == 0 && step_q != Done;
  assign should_write = is_write && byte_q == 2'd3 && acknowledge;

  always_comb begin
    if (!rst && step_q >= Start) begin
      StillWhileTheClockIsHigh_A : assert (!scl || sda_low == last_sda_low_q);
      HoldsItsDataFor300ns_A :
      assert (step_q != Hold || clocks_q > LastClock / 2 || sda_low == last_sda_low_q);
      AcknowledgesAndSends_A : assert (!(step_q inside {SetUp, High}) || sda_low == should_pull);
      WritesTheHostsByte_A : assert (!request.write || (should_write && request.data == shift_q));
      ReadsOnlyWhenAsked_A : assert (!request.read || should_read);
      EachRequestIsNew_A :
      assert (!(request.read || request.write) || (!requested_q && request.address == address_q));
      NoByteIsLeftOut_A : assert (step_q <= Hold || requested_q == (should_read || should_write));
      Acknowledges_C : cover (step_q == High && sda_low);
    end
  end

  // What the slave has made of the transfer by the end of each step.
  localparam logic [2:0] Idle = 0, Device = 1, Writing = 4, Reading = 5;
  logic [2:0] bytes, state;
  logic [3:0] pulses;

  always_comb begin
    bytes  = 3'(byte_q) + 3'(acknowledge);
    pulses = bit_q + 4'(step_q == High);
    if (bytes == 0) state = Device;
    else if (!is_ours_q || refuses || step_q == Done) state = Idle;
    else state = is_read_q ? Reading : bytes > 3 ? Writing : Device + bytes;

    if (!rst) ClocksAreCounted_I : assert (clocks_q <= LastClock);
    if (!rst && step_q >= Start && clocks_q == LastClock) begin
      HostIsSane_I :
      assert (bit_q <= 4'd8 && (bytes != 0 || {is_ours_q, is_read_q} == '0) &&
          (step_q != Start || {bit_q, byte_q, host_bit_q} == '0) &&
          (step_q < SetUp || step_q == Done || host_bit_q || slave_sends == acknowledge));
      FollowsTheBytes_I : assert (u_dut.state_q == state && request.address == address_q);
      HasAnswered_I : assert (sda_low == (should_pull && step_q != Done));
      HasAsked_I : assert (requested_q == (should_read || should_write));
      FollowsTheBits_I :
      assert (state == Idle ||
          (u_dut.bits_q == pulses && u_dut.acknowledges_q == (acknowledge && !slave_sends)));
      HoldsTheByte_I :
      assert (state == Idle || acknowledge || (slave_sends ?
          u_dut.shift_q >> pulses == (read_data_q & 8'hFF >> pulses) :
          8'(u_dut.shift_q << (4'd8 - pulses)) == 8'(shift_d << (4'd8 - pulses))));
      HoldsTheAddress_I :
      assert (!is_write || bytes != 3'd2 || u_dut.address_high_q == address_high_q);
    end
  end
endmodule
