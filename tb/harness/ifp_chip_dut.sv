// The whole chip for simulation: its pins, and probes that only the harness reads.

module ifp_chip_dut
  import ifp_pkg::*;
  import ifp_control_pkg::*;
#(
    parameter int Id = 'h0160,
    // verilog_lint: waive explicit-parameter-storage-type
    parameter FirmwareFile = ""
) (
    input  logic [31:0] core_hz_i,
    input  logic        core_clk_i,
    input  logic        sys_clk_i,
    input  logic        extclk_i,
    input  logic        reset_bar_i,
    input  logic        sclk_i,
    input  logic        sdata_i,
    output logic        sdata_low_o,
    input  logic        saddr_i,
    input  logic        spi_sdi_i,
    output logic        pixclk_out_o,
    output logic        fv_out_o,
    output logic        lv_out_o,
    output logic [15:0] dout_o,
    output logic        reset_bar_out_o,
    output logic        m_sclk_o,
    input  logic        m_sdata_i,
    output logic        m_sdata_low_o,
    input  logic        pixclk_in_i,
    input  logic        fv_in_i,
    input  logic        lv_in_i,
    input  logic [11:0] din_i,
    output logic        drive_o,
    output logic        ext_clk_out_o,
    output logic        spi_sclk_o,
    output logic        spi_sdo_o,
    output logic        spi_cs_bar_o,
    input  logic        standby_i,
    input  logic        frame_sync_i,
    output logic        trigger_out_o,
    output logic        trigger_drive_o,
    input  logic [ 5:1] gpio_i,
    output logic [ 5:1] gpio_o,
    output logic [ 5:1] gpio_drive_o,
    output logic [ 3:0] status_o,
    output logic [ 3:0] low_bits_o,
    input  logic        hispi_clk_i,
    input  logic        hispi_valid_i,
    input  logic [15:0] hispi_data_i,
    output logic [ 9:0] dac_o,
    output logic [ 5:0] mipi_lp_o,
    output logic [ 2:0] mipi_hs_o,
    output logic [15:0] mipi_bytes_o,
    output logic        mipi_toggles_o,

    // Each is a sync_t above 56 bits of data: capture, the stages in order, the statistics, and
    // the AP0100's or AS0260's stages.
    output logic         [63:0] probes_o      [21],
    output word_write_t         settings_o,
    output table_write_t        table_o,
    output logic         [ 7:0] events_o,            // as ChipMonitor::Event
    output logic                core_stopped_o,      // and not asked for anything
    output logic         [63:0] cpu_clocks_o,        // awake
    output logic         [15:0] stack_bytes_o
);
`ifndef SYNTHESIS
  // The image is linked into the simulator, which therefore needs no file beside it.
  import "DPI-C" function int ifp_firmware_word(
    input int chip,
    input int index
  );
  initial begin
    foreach (u_top.u_control.u_program.memory[n])
    u_top.u_control.u_program.memory[n] = ifp_firmware_word(Id, n);
  end

  import "DPI-C" function int ifp_extension_word(
    input int chip,
    input int index
  );
  if (Id != int'(Ap0101)) begin : gen_extension
    // At the first reset, so as to come after the ROM's own initial block.
    // verilator lint_off BLKSEQ
    always @(negedge reset_bar_i) begin
      for (int n = 0; n < $size(u_top.u_control.gen_rom.u_extension.memory); n++)
      u_top.u_control.gen_rom.u_extension.memory[n] = ifp_extension_word(Id, n);
    end
    // verilator lint_on BLKSEQ
  end

  // One model serves for any value of CoreClockHz. Forcing the port itself would slow each step.
  logic [31:0] core_hz;
  initial begin
    core_hz = core_hz_i;
    force u_top.core_hz = core_hz;
  end
`endif

  ifp_top #(
      .Chip(chip_e'(Id)),
      .FirmwareFile(FirmwareFile)
  ) u_top (
      .*,
      .trst_bar_i(1'b0)
  );

  // Below the patch RAM, the CPU writes to nothing but its stack.
  bus_request_t access;
  logic [15:0] depth;
  assign access = u_top.u_control.request[ProgramDevice];
  assign depth  = 16'(ProgramBytes - PatchBytes) - {access.word, 2'd0};

  always_ff @(posedge sys_clk_i) begin
    if (!u_top.u_control.asleep_q) cpu_clocks_o <= cpu_clocks_o + 1'b1;
    if (access.valid && access.write_bytes != '0 && !depth[15] && depth > stack_bytes_o)
      stack_bytes_o <= depth;
    if (u_top.hard_rst) {cpu_clocks_o, stack_bytes_o} <= '0;
  end

  localparam logic [13:0] StackFloor = 14'(48 * 1024 / 4);  // in words, as link.ld has it

  // Sticky, as assertions are off during a reset.
  // verilator lint_off PROCASSINIT
  logic overwritten_q = 1'b0;
  // verilator lint_on PROCASSINIT
  bus_request_t store;
  assign store = u_top.u_control.u_program.second;
  always_ff @(posedge sys_clk_i) begin
    if (store.valid && store.write_bytes != '0 && !u_top.sys_rst && store.word < StackFloor)
      overwritten_q <= 1'b1;
    ProgramIsIntact_A :
    assert (!overwritten_q)
    else $error("the firmware's code was overwritten");
  end

  logic unused_data;
  assign unused_data = ^{access.data, store.data};
  assign core_stopped_o = u_top.core_status.stopped && !u_top.core_request.run &&
      !u_top.u_control.commit_pending_q && !u_top.sys_rst;

  function automatic logic [63:0] probe(sync_t sync, logic [55:0] data);
    return {2'd0, sync, data};
  endfunction

  logic takes_frame;

  if (Id == int'(Ap0100)) begin : gen_view
    assign takes_frame = u_top.u_ap0100.gen_ap0100.u_view.u_warp.takes_frame;
    assign probes_o[18] = probe(
        u_top.u_ap0100.gen_ap0100.u_view.bars_sync, 56'(u_top.u_ap0100.gen_ap0100.u_view.bars_data)
    );
    assign probes_o[19] = probe(
        u_top.u_ap0100.gen_ap0100.u_view.warp_sync, 56'(u_top.u_ap0100.gen_ap0100.u_view.warp_data)
    );
    assign probes_o[20] = probe(u_top.view_sync, 56'(u_top.view_data));
  end else if (Id == int'(As0260)) begin : gen_effects
    assign probes_o[18] = probe(
        u_top.u_as0260.gen_as0260.effects_sync, 56'(u_top.u_as0260.gen_as0260.effects_data)
    );
    assign probes_o[19] = probe(u_top.port_sync, 56'(u_top.port_data));
    assign {takes_frame, probes_o[20]} = '0;
  end else begin : gen_no_view
    assign {takes_frame, probes_o[18], probes_o[19], probes_o[20]} = '0;
  end

  // As the stream's status is added. A frame that is too large for its spoof frame has a model too.
  logic jpeg_sent, jpeg_failed;

  if (Id == int'(As0260)) begin : gen_jpeg
    logic ends;
    assign ends = u_top.u_as0260.gen_as0260.u_jpeg.u_stream.state_q == 3'd6;
    assign jpeg_failed = ends && (u_top.u_as0260.gen_as0260.jpeg_status.flags & 4'b1010) != '0;
    assign jpeg_sent = ends && !jpeg_failed;
  end else begin : gen_no_jpeg
    assign {jpeg_sent, jpeg_failed} = '0;
  end

  assign settings_o = u_top.settings;
  assign table_o = u_top.ap0100_request.table_write;
  assign events_o = {
    u_top.resync[0],
    u_top.gave_up,
    takes_frame,
    u_top.missed || jpeg_failed,
    u_top.u_formatter.u_framer.shown_q && !u_top.u_formatter.u_framer.starved_q || jpeg_sent,
    u_top.raw_sync.sof,
    u_top.pipeline_rst,
    u_top.settings.valid
  };
  assign probes_o[0] = probe(u_top.capture_sync, 56'(u_top.capture_data));
  assign probes_o[1] = probe(
      u_top.u_pipeline.u_pattern.sync_o, 56'(u_top.u_pipeline.u_pattern.data_o)
  );
  assign probes_o[2] = probe(
      u_top.u_pipeline.u_decompand.sync_o, 56'(u_top.u_pipeline.u_decompand.data_o)
  );
  assign probes_o[3] = probe(
      u_top.u_pipeline.u_defect.sync_o, 56'(u_top.u_pipeline.u_defect.data_o)
  );
  assign probes_o[4] = probe(u_top.u_pipeline.u_adacd.sync_o, 56'(u_top.u_pipeline.u_adacd.data_o));
  assign probes_o[5] = probe(
      u_top.u_pipeline.u_black_gain.sync_o, 56'(u_top.u_pipeline.u_black_gain.data_o)
  );
  assign probes_o[6] = probe(
      u_top.u_pipeline.u_shading.sync_o, 56'(u_top.u_pipeline.u_shading.data_o)
  );
  assign probes_o[7] = probe(u_top.u_pipeline.u_altm.sync_o, 56'(u_top.u_pipeline.u_altm.data_o));
  assign probes_o[8] = probe(
      u_top.u_pipeline.u_demosaic.sync_o, 56'(u_top.u_pipeline.u_demosaic.data_o)
  );
  assign probes_o[9] = probe(u_top.u_pipeline.u_ccm.sync_o, 56'(u_top.u_pipeline.u_ccm.data_o));
  assign probes_o[10] = probe(
      u_top.u_pipeline.u_aperture.sync_o, 56'(u_top.u_pipeline.u_aperture.data_o)
  );
  assign probes_o[11] = probe(
      u_top.u_pipeline.u_gamma.sync_o, 56'(u_top.u_pipeline.u_gamma.data_o)
  );
  assign probes_o[12] = probe(u_top.u_pipeline.u_csc.sync_o, 56'(u_top.u_pipeline.u_csc.data_o));
  assign probes_o[13] = probe(
      u_top.u_pipeline.u_color_kill.sync_o, 56'(u_top.u_pipeline.u_color_kill.data_o)
  );
  assign probes_o[14] = probe(
      u_top.u_pipeline.u_yuv_filter.sync_o, 56'(u_top.u_pipeline.u_yuv_filter.data_o)
  );
  assign probes_o[15] = probe(u_top.u_pipeline.u_crop.sync_o, 56'(u_top.u_pipeline.u_crop.data_o));
  assign probes_o[16] = probe(
      u_top.u_pipeline.u_scale.sync_o, 56'(u_top.u_pipeline.u_scale.data_o)
  );
  assign probes_o[17] = probe(
      u_top.u_pipeline.u_statistics.sync_o, 56'(u_top.u_pipeline.u_statistics.data_o)
  );
endmodule
