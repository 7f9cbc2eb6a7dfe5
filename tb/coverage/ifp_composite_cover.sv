// Each field of the colour sequence in each standard, and both of the DAC's limits.

module ifp_composite_cover (
    input logic               clk_i,
    input logic               step_i,
    input logic               pal_i,
    input logic        [ 2:0] field_i,
    input logic               burst_i,
    input logic signed [11:0] total_i
);
  covergroup encoding with function sample (logic pal, logic [2:0] number, logic [1:0] beyond);
    standard: coverpoint pal {bins ntsc = {0}; bins pal = {1};}
    field: coverpoint number;
    clipping: coverpoint beyond {bins none = {0}; bins low = {1}; bins high = {2};}
    standard_by_field: cross standard, field;
    standard_by_clipping: cross standard, clipping;
  endgroup

  encoding group = new;
  logic [2:0] now, last_q;
  assign now = {burst_i, total_i > 1023, total_i < 16};

  always_ff @(posedge clk_i) begin
    if (step_i && now != last_q) begin
      last_q <= now;
      group.sample(pal_i, field_i, now[1:0]);
    end
  end
endmodule
