// Each bank of the warp's store with each kind of position, and each state in which a frame arrives.

module ifp_warp_cover (
    input logic       clk_i,
    input logic       samples_i,
    input logic [1:0] parities_i,       // of the row and the column
    input logic [1:0] between_i,        // rows, and columns
    input logic [2:0] cell_shift_i,
    input logic       frame_arrives_i,
    input logic       reading_i,
    input logic       overran_i
);
  covergroup warping with function sample (
      logic [1:0] parities, logic [1:0] between, logic [2:0] shift
  );
    bank: coverpoint parities;
    position: coverpoint between {
      bins on_a_pixel = {0}; bins in_a_row = {1}; bins in_a_column = {2}; bins inside_four = {3};
    }
    cells: coverpoint shift {bins of8 = {3}; bins of16 = {4}; bins of32 = {5}; bins of64 = {6};}
    bank_by_position: cross bank, position;
  endgroup

  covergroup warp_pace with function sample (logic [1:0] happening);
    frame: coverpoint happening {bins alone = {0}; bins overlaps = {1}; bins overruns = {2};}
  endgroup

  warping   group = new;
  warp_pace pace = new;

  always_ff @(posedge clk_i) begin
    if (samples_i) group.sample(parities_i, between_i, cell_shift_i);
    if (frame_arrives_i || overran_i) pace.sample(overran_i ? 2'd2 : 2'(reading_i));
  end
endmodule
