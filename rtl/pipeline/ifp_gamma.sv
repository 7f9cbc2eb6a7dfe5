// Maps each channel along a curve of 33 knees. The knees are 8 apart up to 64, and from there
// four to an octave: 80, 96, 112, 128, 160 and so on to 4096.
//
// Formats:  U12.0 linear RGB in; U10.0 out.
// Rounding: to nearest, halves up.
// Latency:  5 clocks.

module ifp_gamma
  import ifp_pkg::*;
(
    input  logic        clk_i,
    input  logic        rst_i,
    input  word_write_t settings_i,
    input  sync_t       sync_i,
    input  rgb12_t      data_i,
    output sync_t       sync_o,
    output rgb10_t      data_o
);
  word_write_t knees;

  ifp_gamma_regs u_regs (
      .clk_i,
      .settings_i,
      .knees_o(knees)
  );

  logic [4:0] valid;

  ifp_sync_delay #(
      .Clocks(5)
  ) u_sync (
      .clk_i,
      .rst_i,
      .sync_i,
      .sync_o,
      .valid_o(valid)
  );

  for (genvar c = 0; c < 3; c++) begin : gen_channel
    logic [4:0] segment_q;
    logic [8:0] fraction_q;

    // The two bits after the leading one pick the segment within its octave.
    always_ff @(posedge clk_i) begin
      if (valid[0]) begin
        {segment_q, fraction_q} <= {2'd0, data_i[c][5:0], 6'd0};
        for (int top = 6; top < 12; top++) begin
          if (data_i[c][top])
            {segment_q, fraction_q} <= {3'(top - 4), 11'(data_i[c] << (11 - top))};
        end
      end
    end

    ifp_curve #(
        .Width       (10),
        .Segments    (32),
        .FractionBits(9)
    ) u_curve (
        .clk_i,
        .points_i  (knees),
        .valid_i   (valid[4:1]),
        .segment_i (segment_q),
        .fraction_i(fraction_q),
        .value_o   (data_o[c])
    );
  end
endmodule
