// Takes D-PHY's lanes through their states, and sends each packet as one burst.
//
// The clock lane and the data lanes never change state together, other than to wake, so one machine
// and one timer serve them all. A state lasts as many clocks as its setting says, and 0 counts as 1.

module ifp_csi2_lanes (
    input logic                    clk_i,
    input logic                    rst_i,
    input ifp_regs_pkg::csi2_cfg_t cfg_i,
    input logic                    sleep_i, // only while no packet waits

    input  logic            valid_i,
    input  logic [1:0][7:0] pair_i,
    input  logic            last_i,
    input  logic            lone_i,
    output logic            take_o,

    output logic [2:0][1:0] lp_o,
    output logic [2:0]      hs_o,
    output logic [1:0][7:0] bytes_o,
    output logic            toggles_o,

    output logic asleep_o,
    output logic settled_o  // nothing will change until a packet comes
);
  localparam logic [7:0] SyncByte = 8'hB8;
  // From bit 0: two marks that open escape mode, and the command 00011110. A space follows each.
  localparam logic [9:0] Marks = 10'b01111000_01;

  typedef enum logic [3:0] {
    Asleep,
    Wake,
    Stop,
    ClockRequest,
    ClockPrepare,
    ClockZero,
    Ready,  // the clock toggles from here to ClockPost
    Request,
    Prepare,
    Zero,
    Sync,
    Data,
    Trail,
    ClockPost,
    ClockTrail,
    Escape
  } state_e;

  state_e state_q, state_d;
  logic [17:0] timer_q, clocks;
  logic [4:0] symbol_q;
  logic done, waits, keeps_clock, last_symbol, second_q, uneven_q;
  logic unused_cfg;

  assign unused_cfg = ^{cfg_i.data_id, cfg_i.numbering, cfg_i.enable};
  assign done = timer_q[17:1] == '0;
  assign keeps_clock = cfg_i.continuous_clock && !sleep_i;
  assign last_symbol = symbol_q == 5'd19;
  assign take_o = state_q == Data && (cfg_i.two_lanes || second_q || lone_i);

  // What follows once this state's time is up, and for how long.
  always_comb begin
    waits = 1'b0;
    unique case (state_q)
      Asleep: {state_d, clocks, waits} = {Wake, cfg_i.wakeup, 4'd0, sleep_i};
      Wake: {state_d, clocks} = {Stop, 18'(cfg_i.init)};
      Stop: begin
        {state_d, clocks} = {sleep_i ? Escape : ClockRequest, 18'(cfg_i.lpx)};
        waits = !sleep_i && !valid_i && !cfg_i.continuous_clock;
      end
      ClockRequest: {state_d, clocks} = {ClockPrepare, 18'(cfg_i.prepare)};
      ClockPrepare: {state_d, clocks} = {ClockZero, 18'(cfg_i.clk_zero)};
      ClockZero: {state_d, clocks} = {Ready, 18'(cfg_i.clk_pre)};
      Ready: begin
        {state_d, clocks} = valid_i ? {Request, 18'(cfg_i.lpx)} : {ClockPost, 18'(cfg_i.clk_post)};
        waits = !valid_i && keeps_clock;
      end
      Request: {state_d, clocks} = {Prepare, 18'(cfg_i.prepare)};
      Prepare: {state_d, clocks} = {Zero, 18'(cfg_i.hs_zero)};
      Zero: {state_d, clocks} = {Sync, 18'd0};
      Sync: {state_d, clocks} = {Data, 18'd0};
      Data: {state_d, clocks, waits} = {Trail, 18'(cfg_i.hs_trail), !(take_o && last_i)};
      Trail:
      {state_d, clocks} = cfg_i.continuous_clock ? {Ready, 18'(cfg_i.hs_exit)} :
          {ClockPost, 18'(cfg_i.clk_post)};
      ClockPost: {state_d, clocks} = {ClockTrail, 18'(cfg_i.clk_trail)};
      ClockTrail: {state_d, clocks} = {Stop, 18'(cfg_i.hs_exit)};
      Escape: {state_d, clocks} = {last_symbol ? Asleep : Escape, 18'(cfg_i.lpx)};
    endcase
  end

  always_ff @(posedge clk_i) begin
    if (!done) begin
      timer_q <= timer_q - 1'b1;
    end else if (!waits) begin
      state_q  <= state_d;
      timer_q  <= clocks;
      symbol_q <= state_q == Escape ? symbol_q + 1'b1 : '0;
    end
    second_q <= state_q == Data && !take_o;
    if (state_q == Data) uneven_q <= lone_i;
    if (rst_i) {state_q, timer_q} <= {Asleep, 18'd0};
  end

  always_ff @(posedge clk_i) begin
    case (state_q)
      Wake: lp_o[2] <= 2'b10;
      Stop: lp_o[2] <= 2'b11;
      ClockRequest: lp_o[2] <= 2'b01;
      Escape: lp_o[2] <= {1'b1, !last_symbol};
      default: lp_o[2] <= 2'b00;
    endcase
    hs_o[2]   <= state_q inside {[ClockZero : ClockTrail]};
    toggles_o <= state_q inside {[Ready : ClockPost]};
    asleep_o  <= state_q == Asleep;
    settled_o <= done && waits && state_q != Data;
  end

  for (genvar lane = 0; lane < 2; lane++) begin : gen_lane
    logic sends, has_byte, trail_q;
    logic [7:0] next_byte;

    // After an odd number of bytes, the second lane starts and ends its trail a clock early.
    assign sends = state_q inside {[Request : Trail]} &&
        (lane == 0 || cfg_i.two_lanes && !(state_q == Trail && done && uneven_q));
    assign has_byte = state_q == Data && (lane == 0 || !lone_i);
    assign next_byte = pair_i[lane==1||second_q];

    always_ff @(posedge clk_i) begin
      {lp_o[lane], hs_o[lane], bytes_o[lane]} <= {2'b11, 1'b0, 8'h00};
      if (sends) begin
        lp_o[lane] <= {1'b0, state_q == Request};
        hs_o[lane] <= state_q >= Zero;
        if (has_byte) {trail_q, bytes_o[lane]} <= {!next_byte[7], next_byte};
        else if (state_q == Sync) bytes_o[lane] <= SyncByte;
        else if (state_q > Sync) bytes_o[lane] <= {8{trail_q}};
      end else if (state_q == Escape) begin
        lp_o[lane] <= symbol_q[0] ? 2'b00 : {Marks[symbol_q[4:1]], !Marks[symbol_q[4:1]]};
      end else if (state_q <= Wake) begin
        lp_o[lane] <= {state_q == Wake, 1'b0};
      end
    end
  end
endmodule
