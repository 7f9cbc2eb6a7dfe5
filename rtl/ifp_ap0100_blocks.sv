// The AP0100's blocks on either side of the pipeline, and their crossings to the CPU. For the other
// chips it is only wires.
module ifp_ap0100_blocks
  import ifp_pkg::*;
  import ifp_control_pkg::*;
#(
    parameter chip_e Chip = Ap0101,
    parameter int WarpPixels = 65_536
) (
    input  logic            sys_clk_i,
    input  logic            sys_rst_i,
    input  ap0100_request_t request_i,
    output ap0100_status_t  status_o,

    input logic        clk_i,
    input logic        rst_i,
    input logic        pipeline_rst_next_i,
    input logic        streaming_i,
    input word_write_t settings_i,

    // Before capture.
    input  logic                     async_rst_ni,
    input  logic                     hispi_clk_i,
    input  logic                     hispi_valid_i,
    input  logic          [1:0][7:0] hispi_data_i,
    input  logic                     parallel_valid_i,
    input  sensor_pixel_t            parallel_pixel_i,
    output logic                     sensor_valid_o,
    output sensor_pixel_t            sensor_pixel_o,
    output logic          [1:0]      sensor_high_bits_o,

    // Before the formatter; ifp_view tells of these.
    input  sync_t       sync_i,
    input  ycc_t        data_i,
    output sync_t       sync_o,
    output ycc_t        data_o,
    input  logic        room_i,
    input  logic        port_busy_i,
    output logic        busy_o,
    output logic        trailing_o,
    output logic        gave_up_o,
    input  logic  [1:0] resync_i,
    output logic        resynced_o
);
  if (Chip == Ap0100) begin : gen_ap0100
    logic uses_hispi, hispi_valid;
    sensor_pixel_t hispi_pixel;
    logic [1:0] high_bits;
    logic [31:0] errors;

    ifp_hispi u_hispi (
        .async_rst_ni,
        .link_clk_i       (hispi_clk_i),
        .link_valid_i     (hispi_valid_i),
        .link_bits_i      (hispi_data_i),
        .clk_i,
        .rst_i,
        .settings_i,
        .run_i            (streaming_i),
        .enabled_o        (uses_hispi),
        .valid_o          (hispi_valid),
        .pixel_o          (hispi_pixel),
        .high_bits_o      (high_bits),
        .damaged_codes_o  (errors[31:16]),
        .wrong_checksums_o(errors[15:0])
    );

    assign {sensor_valid_o, sensor_pixel_o, sensor_high_bits_o} = uses_hispi ?
        {hispi_valid, hispi_pixel, high_bits} : {parallel_valid_i, parallel_pixel_i, 2'd0};

    ifp_view #(
        .WarpPixels(WarpPixels)
    ) u_view (
        .*,
        .rst_next_i (pipeline_rst_next_i),
        .table_clk_i(sys_clk_i),
        .table_i    (request_i.table_write)
    );

    // The counts change at most twice a line, so two equal readings are a true one.
    ifp_cdc_level #(
        .Width($bits(status_o))
    ) u_status (
        .clk_i  (sys_clk_i),
        .level_i({errors, resync_i}),
        .level_o(status_o)
    );

    ifp_cdc_pulse u_resynced (
        .from_clk_i(sys_clk_i),
        .from_rst_i(sys_rst_i),
        .pulse_i   (request_i.resynced),
        .to_clk_i  (clk_i),
        .to_rst_i  (rst_i),
        .pulse_o   (resynced_o)
    );
  end else begin : gen_ap0101
    assign {sensor_valid_o, sensor_pixel_o} = {parallel_valid_i, parallel_pixel_i};
    assign {sync_o, data_o, busy_o} = {sync_i, data_i, port_busy_i};
    assign {status_o, sensor_high_bits_o, trailing_o, gave_up_o, resynced_o} = '0;

    logic unused_inputs;
    assign unused_inputs = ^{
      sys_clk_i, sys_rst_i, request_i, clk_i, rst_i, pipeline_rst_next_i, streaming_i, settings_i,
      async_rst_ni, hispi_clk_i, hispi_valid_i, hispi_data_i, room_i, resync_i
    };
  end
endmodule
