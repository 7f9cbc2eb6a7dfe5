// The forms of transfer on the host's I2C port, at each of its two addresses.

module ifp_i2c_cover (
    input logic       clk_i,
    input logic       rst_i,
    input logic       saddr_i,
    input logic       condition_i,  // a start or a stop
    input logic       is_stop_i,
    input logic       ignored_i,    // the slave is waiting for a start
    input logic       writing_i,    // it has a register's address
    input logic [3:0] bits_i,       // of the byte in hand
    input logic       read_i,
    input logic       write_i
);
  typedef enum int {
    SingleWrite,
    SequentialWrite,
    SingleRandomRead,
    SequentialRandomRead,
    SingleCurrentRead,
    SequentialCurrentRead,
    AddressOnly,
    OtherDevice,
    WriteCutShort,
    ReadCutShort,
    Unfinished
  } form_e;

  covergroup i2c_transfers with function sample (form_e kind, logic level);
    form: coverpoint kind {
      bins single_write = {SingleWrite};
      bins sequential_write = {SequentialWrite};
      bins single_random_read = {SingleRandomRead};
      bins sequential_random_read = {SequentialRandomRead};
      bins single_current_read = {SingleCurrentRead};
      bins sequential_current_read = {SequentialCurrentRead};
      bins address_only = {AddressOnly};
      bins other_device = {OtherDevice};
      bins write_cut_short = {WriteCutShort};
      bins read_cut_short = {ReadCutShort};
    }
    saddr: coverpoint level {bins low = {0}; bins high = {1};}
    form_by_address: cross form, saddr;
  endgroup

  i2c_transfers group = new;

  int reads_q, writes_q;
  logic started_q, addressed_q;

  // A condition follows one rising edge of its own.
  function automatic form_e form();
    if (reads_q != 0 && !ignored_i) return ReadCutShort;
    if (reads_q == 1) return addressed_q ? SingleRandomRead : SingleCurrentRead;
    if (reads_q > 1) return addressed_q ? SequentialRandomRead : SequentialCurrentRead;
    if (ignored_i) return OtherDevice;
    if (!writing_i) return Unfinished;
    if (bits_i > 4'd1) return WriteCutShort;
    if (writes_q == 0) return is_stop_i ? AddressOnly : Unfinished;
    return writes_q == 1 ? SingleWrite : SequentialWrite;
  endfunction

  always_ff @(posedge clk_i) begin
    if (read_i) reads_q <= reads_q + 1;
    if (write_i) writes_q <= writes_q + 1;
    if (condition_i) begin
      if (started_q && !rst_i) group.sample(form(), saddr_i);
      {reads_q, writes_q} <= '0;
      {started_q, addressed_q} <= {!is_stop_i, !is_stop_i && writing_i && writes_q == 0};
    end
    if (rst_i) started_q <= 1'b0;
  end
endmodule
