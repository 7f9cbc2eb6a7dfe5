// Each message that a chip on the daisy chain has heard, as its master and as another.

module ifp_chain_cover (
    input logic clk_i,
    input logic heard_i,
    input logic master_i,
    input logic [2:0] slot_i
);
  covergroup daisy_chain with function sample (logic master, logic [2:0] number);
    role: coverpoint master {bins other = {0}; bins master = {1};}
    slot: coverpoint number;
    role_by_slot: cross role, slot;
  endgroup

  daisy_chain messages = new;

  always_ff @(posedge clk_i) if (heard_i) messages.sample(master_i, slot_i);
endmodule
