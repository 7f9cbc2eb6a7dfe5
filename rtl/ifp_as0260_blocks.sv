// The AS0260's blocks on either side of the formatter. For the other chips it is only wires.
module ifp_as0260_blocks
  import ifp_pkg::*;
  import ifp_control_pkg::*;
#(
    parameter chip_e Chip = Ap0101,
    parameter int MaxWidth = 1920
) (
    input  logic         sys_clk_i,
    output jpeg_status_t jpeg_status_o,

    input logic        clk_i,
    input logic        rst_i,           // of the ports, which a soft reset lets finish
    input logic        pipeline_rst_i,
    input logic        run_i,           // from before the first frame until the last has left
    input word_write_t settings_i,

    input  sync_t sync_i,
    input  ycc_t  data_i,
    output sync_t sync_o,
    output ycc_t  data_o,
    output logic  busy_o,  // with a frame, or waking the link for one
    output logic  idle_o,  // and the link is asleep

    // The formatter's side.
    input  logic        compresses_i,
    input  logic        jpeg_step_i,
    output byte_lines_t jpeg_o,
    output logic        link_step_o,
    input  byte_lines_t link_i,

    // ifp_csi2 tells of these.
    output logic [2:0][1:0] mipi_lp_o,
    output logic [2:0]      mipi_hs_o,
    output logic [1:0][7:0] mipi_bytes_o,
    output logic            mipi_toggles_o
);
  if (Chip == As0260) begin : gen_as0260
    sync_t effects_sync;
    ycc_t effects_data;
    jpeg_status_t jpeg_status;
    logic rst_q, in_stages_q, encoding, link_enabled, link_asleep, link_idle;

    ifp_effects u_effects (
        .clk_i,
        .rst_i (pipeline_rst_i),
        .settings_i,
        .sync_i,
        .data_i,
        .sync_o(effects_sync),
        .data_o(effects_data)
    );

    ifp_perspective #(
        .MaxWidth(MaxWidth)
    ) u_perspective (
        .clk_i,
        .rst_i (pipeline_rst_i),
        .settings_i,
        .sync_i(effects_sync),
        .data_i(effects_data),
        .sync_o,
        .data_o
    );

    ifp_jpeg u_jpeg (
        .clk_i,
        .rst_i        (rst_q),
        .settings_i,
        .abort_i      (pipeline_rst_i),
        .sync_i       (compresses_i ? sync_o : '0),
        .data_i       (data_o),
        .busy_o       (encoding),
        .step_i       (jpeg_step_i),
        .frame_valid_o(jpeg_o.frame_valid),
        .line_valid_o (jpeg_o.line_valid),
        .data_o       (jpeg_o.data),
        .line_bytes_o (jpeg_o.line_bytes),
        .length_o     (jpeg_status.length),
        .flags_o      (jpeg_status.flags)
    );

    // It has settled by the time that the CPU hears of the frame's end.
    ifp_cdc_level #(
        .Width($bits(jpeg_status_t))
    ) u_status (
        .clk_i  (sys_clk_i),
        .level_i(jpeg_status),
        .level_o(jpeg_status_o)
    );

    ifp_csi2 u_csi2 (
        .clk_i,
        .rst_i,
        .settings_i,
        .run_i,
        .step_o       (link_step_o),
        .frame_valid_i(link_i.frame_valid),
        .line_valid_i (link_i.line_valid),
        .data_i       (link_i.data),
        .line_bytes_i (link_i.line_bytes),
        .lp_o         (mipi_lp_o),
        .hs_o         (mipi_hs_o),
        .bytes_o      (mipi_bytes_o),
        .toggles_o    (mipi_toggles_o),
        .enabled_o    (link_enabled),
        .asleep_o     (link_asleep),
        .idle_o       (link_idle)
    );

    always_ff @(posedge clk_i) begin
      rst_q <= rst_i;
      in_stages_q <= !pipeline_rst_i && (sync_i.sof || in_stages_q && !sync_o.eof);
    end

    assign busy_o = in_stages_q || encoding || link_enabled && (link_asleep || !link_idle);
    assign idle_o = !encoding && link_asleep;
  end else begin : gen_absent
    assign {sync_o, data_o, busy_o, idle_o} = {sync_i, data_i, 2'b01};
    assign {jpeg_status_o, jpeg_o, link_step_o} = '0;
    assign {mipi_lp_o, mipi_hs_o, mipi_bytes_o, mipi_toggles_o} = '0;

    logic unused_inputs;
    assign unused_inputs = ^{
      sys_clk_i, clk_i, rst_i, pipeline_rst_i, run_i, settings_i, compresses_i, jpeg_step_i, link_i
    };
  end
endmodule
