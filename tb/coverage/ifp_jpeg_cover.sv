// Each kind of JPEG file and stream, each way for a frame to end, and the extremes of each table.

module ifp_jpeg_cover
  import ifp_jpeg_pkg::*;
(
    input logic clk_i,
    input logic rst_i,
    input ifp_regs_pkg::jpeg_cfg_t cfg_i,
    input logic sent_i,
    input logic [3:0] flags_i,
    input symbol_t symbol_i
);
  covergroup jpeg_files with function sample (logic [1:0] kind, logic [1:0] head, logic restarts);
    sampling: coverpoint kind {bins ycc_422 = {0}; bins ycc_420 = {1}; bins grey = {2};}
    header: coverpoint head {bins none = {0, 1}; bins mjpeg = {2}; bins jfif = {3};}
    restart: coverpoint restarts {bins without = {0}; bins markers = {1};}
    sampling_by_header_by_restart: cross sampling, header, restart;
  endgroup

  covergroup jpeg_streams with function sample (logic [1:0] kind, logic wide, logic [2:0] parts);
    stream: coverpoint kind {bins continuous = {0, 1}; bins adaptive = {2}; bins fixed = {3};}
    port: coverpoint wide {bins parallel = {0}; bins mipi = {1};}
    status: coverpoint parts {
      bins none = {[0 : 3]}; bins bare = {4}; bins sized = {5}; bins marked = {6}; bins full = {7};
    }
    stream_by_port: cross stream, port;
    stream_by_status: cross stream, status;
  endgroup

  covergroup jpeg_endings with function sample (logic [3:0] flags);
    ending: coverpoint flags {
      bins whole = {1}; bins overflow = {2}; bins oversize = {4}; bins aborted = {8};
    }
  endgroup

  covergroup jpeg_symbols with function sample (logic is_chroma, logic [5:0] kind);
    component: coverpoint is_chroma {bins luma = {0}; bins chroma = {1};}
    symbol: coverpoint kind {
      bins end_of_block = {6'h00};
      bins sixteen_zeros = {6'h0F};
      bins no_run = {6'h10};
      bins longest_run = {6'h1F};
      bins same_dc = {[6'h20 : 6'h2F]};
      bins new_dc = {[6'h30 : 6'h3F]};
    }
    component_by_symbol: cross component, symbol;
  endgroup

  jpeg_files   files = new;
  jpeg_streams streams = new;
  jpeg_endings endings = new;
  jpeg_symbols symbols = new;

  always_ff @(posedge clk_i) begin
    if (sent_i && !rst_i) begin
      endings.sample(flags_i);
      if (flags_i[0]) begin
        files.sample(cfg_i.sampling, {cfg_i.header, cfg_i.huffman_tables},
                     cfg_i.restart_interval != '0);
        streams.sample({cfg_i.spoof, cfg_i.spoof_lines != '0}, cfg_i.wide, {
                       cfg_i.status, cfg_i.status_markers, cfg_i.status_size});
      end
    end
    if (symbol_i.valid && !rst_i)
      symbols.sample(symbol_i.is_chroma, {symbol_i.is_dc, symbol_i.value != '0, symbol_i.run});
  end

  logic unused_inputs;
  assign unused_inputs = ^{cfg_i, symbol_i.marker};
endmodule
