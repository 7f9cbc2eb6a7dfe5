// Everything that passes between the CPU and the core clock's domain: settings one way, statistics
// the other, and the signals that pace them.

module ifp_core_link
  import ifp_pkg::*;
  import ifp_control_pkg::*;
#(
    parameter int SettingsWords = ifp_regs_pkg::SettingsWords
) (
    input  logic                 sys_clk_i,
    input  logic                 sys_rst_i,
    input  core_request_t        request_i,
    output core_status_t         status_o,
    input  bus_request_t         settings_bus_i,
    input  bus_request_t         statistics_bus_i,
    output logic          [31:0] statistics_data_o,

    input  logic               clk_i,
    input  logic               rst_i,
    output logic               run_o,
    output logic               streaming_o,
    output logic               ready_o,
    output logic               pipeline_rst_o,
    output logic               pipeline_rst_next_o,
    output word_write_t        settings_o,
    input  logic               enters_i,
    input  logic               leaves_i,
    input  faults_t            faults_i,
    input  logic               broken_i,
    input  logic               busy_i,
    input  logic               trailing_i,
    input  logic               output_idle_i,
    input  logic        [21:0] raster_phase_i,
    input  logic        [31:0] frame_crc_i,
    input  sync_t              statistics_sync_i,
    input  logic        [31:0] statistics_i
);
  logic commit, load, loaded, stopped, finished, lost;

  assign lost = broken_i || faults_i.frame_blanking;

  ifp_cdc_level u_run (
      .clk_i,
      .level_i(request_i.run),
      .level_o(run_o)
  );

  ifp_cdc_level u_stopped (
      .clk_i  (sys_clk_i),
      .level_i(stopped),
      .level_o(status_o.stopped)
  );

  ifp_cdc_pulse u_commit (
      .from_clk_i(sys_clk_i),
      .from_rst_i(sys_rst_i),
      .pulse_i   (request_i.commit),
      .to_clk_i  (clk_i),
      .to_rst_i  (rst_i),
      .pulse_o   (commit)
  );

  ifp_cdc_pulse #(
      .Width(4)
  ) u_events (
      .from_clk_i(clk_i),
      .from_rst_i(rst_i),
      .pulse_i({loaded, lost, finished, enters_i}),
      .to_clk_i(sys_clk_i),
      .to_rst_i(sys_rst_i),
      .pulse_o({status_o.loaded, status_o.frame_lost, status_o.frame_ended, status_o.frame_started})
  );

  ifp_cdc_pulse #(
      .Width($bits(faults_t))
  ) u_faults (
      .from_clk_i(clk_i),
      .from_rst_i(rst_i),
      .pulse_i   (faults_i),
      .to_clk_i  (sys_clk_i),
      .to_rst_i  (sys_rst_i),
      .pulse_o   (status_o.faults)
  );

  // It changes only as a frame enters, and has settled by the time that the CPU hears of that.
  ifp_cdc_level #(
      .Width(22)
  ) u_phase (
      .clk_i  (sys_clk_i),
      .level_i(raster_phase_i),
      .level_o(status_o.raster_phase)
  );

  // It changes once a frame, so two equal readings are a true one.
  ifp_cdc_level #(
      .Width(32)
  ) u_crc (
      .clk_i  (sys_clk_i),
      .level_i(frame_crc_i),
      .level_o(status_o.frame_crc)
  );

  ifp_frame_sequencer u_sequencer (
      .clk_i,
      .rst_i,
      .run_i     (run_o),
      .commit_i  (commit),
      .streaming_o,
      .output_idle_i,
      .stopped_o (stopped),
      .finished_o(finished),
      .enters_i,
      .leaves_i,
      .broken_i,
      .busy_i,
      .trailing_i,
      .ready_o,
      .pipeline_rst_o,
      .pipeline_rst_next_o,
      .load_o    (load),
      .loaded_i  (loaded)
  );

  ifp_settings_loader #(
      .SettingsWords(SettingsWords)
  ) u_settings (
      .write_clk_i    (sys_clk_i),
      .write_i        (settings_bus_i.valid && settings_bus_i.write_bytes != '0),
      .write_address_i(settings_bus_i.word[9:0]),
      .write_data_i   (settings_bus_i.data),
      .clk_i,
      .rst_i,
      .load_i         (load),
      .loaded_o       (loaded),
      .settings_o
  );

  ifp_statistics_store u_statistics (
      .clk_i,
      .sync_i        (statistics_sync_i),
      .data_i        (statistics_i),
      .read_clk_i    (sys_clk_i),
      .read_i        (statistics_bus_i.valid),
      .read_address_i(statistics_bus_i.word[8:0]),
      .read_data_o   (statistics_data_o)
  );

  logic unused_bus;
  assign unused_bus = ^{settings_bus_i.word, statistics_bus_i};
endmodule
