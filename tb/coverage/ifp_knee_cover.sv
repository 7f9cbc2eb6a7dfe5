// The codes at and on either side of each knee of the decompander.

module ifp_knee_cover (
    input logic             clk_i,
    input logic             valid_i,
    input logic [2:0][15:0] past_knee_i  // signed; all are -1 under the pedestal
);
  covergroup decompanding with function sample (int index, logic [15:0] past);
    knee: coverpoint index {bins first = {0}; bins second = {1}; bins third = {2};}
    code: coverpoint past {bins below = {16'hFFFF}; bins on = {0}; bins above = {1};}
    knee_by_code: cross knee, code;
  endgroup

  decompanding group = new;

  always_ff @(posedge clk_i) begin
    if (valid_i && past_knee_i != '1) for (int n = 0; n < 3; n++) group.sample(n, past_knee_i[n]);
  end
endmodule
