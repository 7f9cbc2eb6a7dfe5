// Expands companded codes to linear light, along four straight segments.
//
// Formats:  a code in the low bits in; U20.0 out. Disabled, it passes all 20 bits.
// Rounding: none; saturates. Code 0 marks a defect, and it alone gives 0.
// Latency:  6 clocks.

module ifp_decompand
  import ifp_pkg::*;
#(
    parameter int CodeBits = 12  // or 14, for `wide` to have an effect
) (
    input  logic        clk_i,
    input  logic        rst_i,
    input  word_write_t settings_i,
    input  sync_t       sync_i,
    input  raw_t        data_i,
    output sync_t       sync_o,
    output raw_t        data_o
);
  ifp_regs_pkg::decompand_cfg_t cfg;

  ifp_decompand_regs u_regs (
      .clk_i,
      .settings_i,
      .cfg_o(cfg)
  );

  logic [5:0] valid;

  ifp_sync_delay #(
      .Clocks(6)
  ) u_sync (
      .clk_i,
      .rst_i,
      .sync_i,
      .sync_o,
      .valid_o(valid)
  );

  raw_t original;

  ifp_delay #(
      .Width (20),
      .Clocks(5)
  ) u_original (
      .clk_i,
      .valid_i(valid[4:0]),
      .data_i,
      .data_o (original)
  );

  logic signed [CodeBits:0] code_q, below_knees_q, past_q;
  logic [2:0][CodeBits+1:0] past_knee_q;  // signed
  logic [3:0] shift_q;
  raw_t knee_value_q;
  logic [20:0] base_q;
  logic signed [CodeBits+12:0] rise_q;
  logic signed [CodeBits+13:0] linear_q;
  raw_t clipped;

  function automatic logic [CodeBits-1:0] code_in(logic [13:0] low_bits);
    return CodeBits'(low_bits & {{2{cfg.wide}}, 12'hFFF});
  endfunction

  assign clipped = raw_t'(saturate(32'(linear_q), 20));

  always_ff @(posedge clk_i) begin
    if (valid[0]) code_q <= {1'b0, code_in(data_i[13:0])} - $bits(code_q)'(cfg.pedestal_in);
    if (valid[1]) begin
      below_knees_q <= code_q;
      for (int k = 0; k < 3; k++)
      past_knee_q[k] <= code_q < 0 ? '1 : {1'b0, code_q} - (CodeBits + 2)'(cfg.knee_code[k]);
    end
    if (valid[2]) begin
      past_q <= below_knees_q;
      shift_q <= '0;
      knee_value_q <= '0;
      for (int k = 0; k < 3; k++) begin
        if (!past_knee_q[k][CodeBits+1]) begin
          past_q <= past_knee_q[k][CodeBits:0];
          shift_q <= cfg.knee_shift[k];
          knee_value_q <= cfg.knee_value[k];
        end
      end
    end
    if (valid[3]) begin
      rise_q <= $bits(rise_q)'(past_q) <<< shift_q;
      base_q <= 21'(knee_value_q) + 21'(cfg.pedestal_out);
    end
    if (valid[4]) linear_q <= $bits(linear_q)'(rise_q) + $bits(linear_q)'(base_q);
    if (valid[5]) begin
      if (!cfg.enable) data_o <= original;
      else if (code_in(original[13:0]) == '0) data_o <= '0;
      else data_o <= {clipped[19:1], clipped[0] || clipped[19:1] == '0};
    end
  end
endmodule
