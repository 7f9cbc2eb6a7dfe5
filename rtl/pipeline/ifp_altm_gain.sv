// Multiplies a pixel by a gain given in stops.
//
// Formats:  pixel U20.0; stops S5.8, from -20 to under 16; result U12.0.
// Rounding: the whole stops are a shift, cut to 4 fraction bits; the rest rounds and saturates.
// Latency:  6 clocks; valid_i[n] says that the inputs are n clocks in.

module ifp_altm_gain
  import ifp_pkg::*;
(
    input  logic               clk_i,
    input  logic        [ 5:0] valid_i,
    input  raw_t               pixel_i,
    input  logic signed [13:0] stops_i,
    output tone_t              pixel_o
);
  // 2^(n / 256), less its leading one.
  function automatic logic [255:0][9:0] make_powers();
    for (int n = 0; n < 256; n++) make_powers[n] = 10'(int'(1024.0 * $pow(2.0, n / 256.0)));
  endfunction
  localparam logic [255:0][9:0] Powers = make_powers();

  raw_t pixel_q;
  logic [5:0] shift_q;
  logic [1:0] fine_shift_q;
  logic [7:0] fraction_q;
  logic [9:0] looked_up_q;  // may become a block RAM's output, so another register follows
  logic [18:0] coarse_q;
  logic overflows_q;
  logic [15:0] sixteenths_q;
  logic [10:0] power_q;
  logic [13:0] halves_q;
  logic [13:0] rounded_q;

  logic [38:0] coarse;
  logic [18:0] fine;
  assign coarse = {pixel_q, 19'd0} >> {shift_q[5:2], 2'd0};
  assign fine   = coarse_q >> fine_shift_q;

  always_ff @(posedge clk_i) begin
    if (valid_i[0]) begin
      pixel_q    <= pixel_i;
      shift_q    <= 6'd15 - stops_i[13:8];
      fraction_q <= stops_i[7:0];
    end
    if (valid_i[1]) begin
      coarse_q     <= coarse[18:0];
      overflows_q  <= coarse[38:19] != '0;
      fine_shift_q <= shift_q[1:0];
      looked_up_q  <= Powers[fraction_q];
    end
    if (valid_i[2]) begin
      sixteenths_q <= overflows_q || fine[18:16] != '0 ? '1 : fine[15:0];
      power_q      <= {1'b1, looked_up_q};
    end
    if (valid_i[3]) halves_q <= 14'(27'(sixteenths_q * power_q) >> 13);
    if (valid_i[4]) rounded_q <= 14'((15'(halves_q) + 1'b1) >> 1);
    if (valid_i[5]) pixel_o <= tone_t'(saturate(32'(rounded_q), 12));
  end
endmodule
