// The bus behind the host's I2C port, whose read data is the OR of three sources.

module ifp_host_bus_check (
    input logic       clk_i,
    input logic       rst_i,
    input logic       read_i,
    input logic       write_i,
    input logic       takes_data_i,
    input logic [2:0] answers_i      // the sources that are not 0
);
  always_ff @(posedge clk_i) begin
    if (!rst_i) begin
      AnAccessIsAReadOrAWrite_A : assert (!(read_i && write_i));
      OneSourceAnswersTheHost_A : assert (!takes_data_i || $onehot0(answers_i));
      Answered_C : cover (takes_data_i && answers_i != '0);
    end
  end
endmodule
