// Which of a window's taps see one marked place, or its image beyond either border.

module ifp_proof_mirror
  import ifp_pkg::*;
#(
    parameter int Taps = 3
) (
    input  logic   [    13:0] newest_i,  // the place of the last tap, in two's complement
    input  coord_t            last_i,
    input  coord_t            mark_i,
    output logic   [Taps-1:0] taps_o
);
  logic [13:0] to_mark, to_first_image, to_last_image;

  assign to_mark = newest_i - 14'(mark_i);
  assign to_first_image = newest_i + 14'(mark_i);
  assign to_last_image = to_first_image - 14'({last_i, 1'b0});

  for (genvar n = 0; n < Taps; n++) begin : gen_tap
    localparam logic [13:0] Age = 14'(Taps - 1 - n);
    assign taps_o[n] = to_mark == Age || to_first_image == Age || to_last_image == Age;
  end
endmodule
