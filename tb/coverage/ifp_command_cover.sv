// Each command with each result that the host can get for it.
//
// The firmware gives a result when its queue has run empty. That is the result of the command that
// it took last, unless that one found the queue full.

module ifp_command_cover
  import ifp_protocol_pkg::*;
(
    input logic        clk_i,
    input logic        rst_i,
    input logic        started_i,  // the lock-out has ended
    input logic [15:0] command_i,
    input logic        waiting_i,
    input logic        take_i,
    input logic        finish_i,
    input logic [15:0] result_i
);
  localparam int QueueDepth = 8;

  typedef enum int {
    Executed,
    Unknown,
    LockedOut,
    QueueFull,
    Uncertain
  } fate_e;

  covergroup commands with function sample (fate_e kind, logic [31:0] pair);
    refusal: coverpoint kind {
      bins unknown_enosys = {Unknown};
      bins locked_out_ebusy = {LockedOut};
      bins queue_full_ebusy = {QueueFull};
    }
    answer: coverpoint pair {
      bins set_state_enoerr = {{SetState, Enoerr}};
      bins set_state_einval = {{SetState, Einval}};
      bins set_state_erange = {{SetState, Erange}};
      bins set_state_enosys = {{SetState, Enosys}};
      bins set_state_enodev = {{SetState, Enodev}};
      bins set_state_eio = {{SetState, Eio}};
      bins set_state_ebadf = {{SetState, Ebadf}};
      bins set_state_eacces = {{SetState, Eacces}};
      bins set_state_ebusy = {{SetState, Ebusy}};
      bins set_state_enoent = {{SetState, Enoent}};
      bins set_state_enomem = {{SetState, Enomem}};
      bins get_state_enoerr = {{GetState, Enoerr}};
      bins configure_power_enoerr = {{ConfigurePower, Enoerr}};
      bins refresh_enoerr = {{Refresh, Enoerr}};
      bins refresh_status_enoerr = {{RefreshStatus, Enoerr}};
      bins refresh_status_ebusy = {{RefreshStatus, Ebusy}};
      bins refresh_status_einval = {{RefreshStatus, Einval}};

      bins sensor_get_lock_enoerr = {{SensorGetLock, Enoerr}};
      bins sensor_lock_status_enoerr = {{SensorLockStatus, Enoerr}};
      bins sensor_lock_status_eacces = {{SensorLockStatus, Eacces}};
      bins sensor_release_lock_enoerr = {{SensorReleaseLock, Enoerr}};
      bins sensor_config_enoerr = {{SensorConfig, Enoerr}};
      bins sensor_config_erange = {{SensorConfig, Erange}};
      bins sensor_set_device_enoerr = {{SensorSetDevice, Enoerr}};
      bins sensor_set_device_einval = {{SensorSetDevice, Einval}};
      bins sensor_read_enoerr = {{SensorRead, Enoerr}};
      bins sensor_read_eacces = {{SensorRead, Eacces}};
      bins sensor_read_enodev = {{SensorRead, Enodev}};
      bins sensor_read_einval = {{SensorRead, Einval}};
      bins sensor_read_e2big = {{SensorRead, E2big}};
      bins sensor_write_enoerr = {{SensorWrite, Enoerr}};
      bins sensor_write_eacces = {{SensorWrite, Eacces}};
      bins sensor_write_enodev = {{SensorWrite, Enodev}};
      bins sensor_write_einval = {{SensorWrite, Einval}};
      bins sensor_write_e2big = {{SensorWrite, E2big}};
      bins sensor_write_field_enoerr = {{SensorWriteField, Enoerr}};
      bins sensor_write_field_eacces = {{SensorWriteField, Eacces}};
      bins sensor_write_field_enodev = {{SensorWriteField, Enodev}};
      bins sensor_status_enoerr = {{SensorStatus, Enoerr}};
      bins sensor_status_eio = {{SensorStatus, Eio}};
      bins discover_sensor_enoerr = {{DiscoverSensor, Enoerr}};
      bins discover_sensor_enodev = {{DiscoverSensor, Enodev}};
      bins discover_sensor_eio = {{DiscoverSensor, Eio}};
      bins discover_sensor_ebadf = {{DiscoverSensor, Ebadf}};
      bins discover_sensor_eacces = {{DiscoverSensor, Eacces}};
      bins discover_sensor_ebusy = {{DiscoverSensor, Ebusy}};
      bins initialise_sensor_enoerr = {{InitialiseSensor, Enoerr}};
      bins initialise_sensor_enodev = {{InitialiseSensor, Enodev}};
      bins initialise_sensor_eio = {{InitialiseSensor, Eio}};
      bins initialise_sensor_ebadf = {{InitialiseSensor, Ebadf}};
      bins initialise_sensor_eacces = {{InitialiseSensor, Eacces}};
      bins initialise_sensor_ebusy = {{InitialiseSensor, Ebusy}};

      bins flash_get_lock_enoerr = {{FlashGetLock, Enoerr}};
      bins flash_lock_status_enoerr = {{FlashLockStatus, Enoerr}};
      bins flash_lock_status_eacces = {{FlashLockStatus, Eacces}};
      bins flash_release_lock_enoerr = {{FlashReleaseLock, Enoerr}};
      bins flash_release_lock_ebusy = {{FlashReleaseLock, Ebusy}};
      bins flash_config_enoerr = {{FlashConfig, Enoerr}};
      bins flash_config_erange = {{FlashConfig, Erange}};
      bins flash_read_enoerr = {{FlashRead, Enoerr}};
      bins flash_read_eacces = {{FlashRead, Eacces}};
      bins flash_read_ebusy = {{FlashRead, Ebusy}};
      bins flash_write_enoerr = {{FlashWrite, Enoerr}};
      bins flash_write_eacces = {{FlashWrite, Eacces}};
      bins flash_write_ebusy = {{FlashWrite, Ebusy}};
      bins flash_erase_block_enoerr = {{FlashEraseBlock, Enoerr}};
      bins flash_erase_block_eacces = {{FlashEraseBlock, Eacces}};
      bins flash_erase_block_ebusy = {{FlashEraseBlock, Ebusy}};
      bins flash_erase_device_enoerr = {{FlashEraseDevice, Enoerr}};
      bins flash_erase_device_eacces = {{FlashEraseDevice, Eacces}};
      bins flash_erase_device_ebusy = {{FlashEraseDevice, Ebusy}};
      bins flash_query_device_enoerr = {{FlashQueryDevice, Enoerr}};
      bins flash_query_device_eacces = {{FlashQueryDevice, Eacces}};
      bins flash_query_device_ebusy = {{FlashQueryDevice, Ebusy}};
      bins flash_status_enoerr = {{FlashStatus, Enoerr}};
      bins flash_status_ebusy = {{FlashStatus, Ebusy}};
      bins flash_status_enodev = {{FlashStatus, Enodev}};
      bins flash_status_einval = {{FlashStatus, Einval}};
      bins flash_status_e2big = {{FlashStatus, E2big}};
      bins flash_status_erange = {{FlashStatus, Erange}};
      bins flash_status_eio = {{FlashStatus, Eio}};
      bins flash_config_device_enoerr = {{FlashConfigDevice, Enoerr}};
      bins flash_config_device_ebusy = {{FlashConfigDevice, Ebusy}};
      bins flash_config_device_enodev = {{FlashConfigDevice, Enodev}};
      bins flash_config_device_einval = {{FlashConfigDevice, Einval}};
      bins flash_config_device_erange = {{FlashConfigDevice, Erange}};

      bins load_patch_enoerr = {{LoadPatch, Enoerr}};
      bins load_patch_ebusy = {{LoadPatch, Ebusy}};
      bins patch_status_enoerr = {{PatchStatus, Enoerr}};
      bins patch_status_ebusy = {{PatchStatus, Ebusy}};
      bins patch_status_enoent = {{PatchStatus, Enoent}};
      bins patch_status_ealready = {{PatchStatus, Ealready}};
      bins patch_status_enospc = {{PatchStatus, Enospc}};
      bins patch_status_enomem = {{PatchStatus, Enomem}};
      bins patch_status_eacces = {{PatchStatus, Eacces}};
      bins patch_status_einval = {{PatchStatus, Einval}};
      bins patch_status_ebadf = {{PatchStatus, Ebadf}};
      bins patch_status_enosys = {{PatchStatus, Enosys}};
      bins patch_status_eagain = {{PatchStatus, Eagain}};
      bins patch_status_that_only_a_patch_gives = {{PatchStatus, Eio}};
      bins apply_patch_enoerr = {{ApplyPatch, Enoerr}};
      bins apply_patch_ebusy = {{ApplyPatch, Ebusy}};
      bins patch_info_enoerr = {{PatchInfo, Enoerr}};
      bins patch_info_erange = {{PatchInfo, Erange}};
      bins reserve_patch_ram_enoerr = {{ReservePatchRam, Enoerr}};
      bins reserve_patch_ram_einval = {{ReservePatchRam, Einval}};

      bins invoke_sequence_enoerr = {{InvokeSequence, Enoerr}};
      bins invoke_sequence_enoent = {{InvokeSequence, Enoent}};
      bins invoke_sequence_eintr = {{InvokeSequence, Eintr}};
      bins invoke_sequence_eio = {{InvokeSequence, Eio}};
      bins invoke_sequence_e2big = {{InvokeSequence, E2big}};
      bins invoke_sequence_ebadf = {{InvokeSequence, Ebadf}};
      bins invoke_sequence_eagain = {{InvokeSequence, Eagain}};
      bins invoke_sequence_enomem = {{InvokeSequence, Enomem}};
      bins invoke_sequence_eacces = {{InvokeSequence, Eacces}};
      bins invoke_sequence_ebusy = {{InvokeSequence, Ebusy}};
      bins invoke_sequence_eexist = {{InvokeSequence, Eexist}};
      bins invoke_sequence_enodev = {{InvokeSequence, Enodev}};
      bins invoke_sequence_einval = {{InvokeSequence, Einval}};
      bins invoke_sequence_enospc = {{InvokeSequence, Enospc}};
      bins invoke_sequence_erange = {{InvokeSequence, Erange}};
      bins invoke_sequence_enosys = {{InvokeSequence, Enosys}};
      bins invoke_sequence_ealready = {{InvokeSequence, Ealready}};
      bins config_sequences_enoerr = {{ConfigSequences, Enoerr}};
      bins config_sequences_einval = {{ConfigSequences, Einval}};
      bins wait_for_event_enoerr = {{WaitForEvent, Enoerr}};
      bins wait_for_event_einval = {{WaitForEvent, Einval}};
      bins wait_for_event_eagain = {{WaitForEvent, Eagain}};
      bins wait_for_event_eintr = {{WaitForEvent, Eintr}};
      bins set_event_association_enoerr = {{SetEventAssociation, Enoerr}};
      bins set_event_association_einval = {{SetEventAssociation, Einval}};
      bins get_event_association_enoerr = {{GetEventAssociation, Enoerr}};
      bins get_event_association_einval = {{GetEventAssociation, Einval}};
      bins get_event_association_enoent = {{GetEventAssociation, Enoent}};

      bins set_gpio_property_enoerr = {{SetGpioProperty, Enoerr}};
      bins set_gpio_property_einval = {{SetGpioProperty, Einval}};
      bins get_gpio_property_enoerr = {{GetGpioProperty, Enoerr}};
      bins get_gpio_property_einval = {{GetGpioProperty, Einval}};
      bins set_gpio_state_enoerr = {{SetGpioState, Enoerr}};
      bins set_gpio_state_einval = {{SetGpioState, Einval}};
      bins get_gpio_state_enoerr = {{GetGpioState, Enoerr}};
      bins get_gpio_state_einval = {{GetGpioState, Einval}};
      bins set_gpi_association_enoerr = {{SetGpiAssociation, Enoerr}};
      bins set_gpi_association_einval = {{SetGpiAssociation, Einval}};
      bins set_gpi_association_ealready = {{SetGpiAssociation, Ealready}};
      bins set_gpi_association_eexist = {{SetGpiAssociation, Eexist}};
      bins set_gpi_association_enospc = {{SetGpiAssociation, Enospc}};
      bins set_gpi_association_enoent = {{SetGpiAssociation, Enoent}};
      bins get_gpi_association_enoerr = {{GetGpiAssociation, Enoerr}};
      bins get_gpi_association_einval = {{GetGpiAssociation, Einval}};
      bins get_gpi_association_enoent = {{GetGpiAssociation, Enoent}};

      bins load_buffer_enoerr = {{LoadBuffer, Enoerr}};
      bins load_buffer_enoent = {{LoadBuffer, Enoent}};
      bins load_buffer_ebadf = {{LoadBuffer, Ebadf}};
      bins load_buffer_ebusy = {{LoadBuffer, Ebusy}};
      bins load_buffer_einval = {{LoadBuffer, Einval}};
      bins load_buffer_erange = {{LoadBuffer, Erange}};
      bins load_status_enoerr = {{LoadStatus, Enoerr}};
      bins load_status_enoent = {{LoadStatus, Enoent}};
      bins set_layer_enoerr = {{SetLayer, Enoerr}};
      bins set_layer_enoent = {{SetLayer, Enoent}};
      bins set_layer_einval = {{SetLayer, Einval}};
      bins load_warp_enoerr = {{LoadWarp, Enoerr}};
      bins load_warp_enoent = {{LoadWarp, Enoent}};
      bins load_warp_ebadf = {{LoadWarp, Ebadf}};
      bins load_warp_enomem = {{LoadWarp, Enomem}};
      bins load_warp_ebusy = {{LoadWarp, Ebusy}};
      bins load_warp_einval = {{LoadWarp, Einval}};
    }
  endgroup

  commands group = new;

  logic [15:0] offered_q;
  command_e taken_q;
  int queued_q;  // commands taken since the last result
  logic waited_q, overwritten_q;

  // Get State is never busy of itself, so its EBUSY shows a refusal.
  function automatic fate_e fate();
    if (overwritten_q) return Uncertain;
    if (taken_q == GetState && result_i == Ebusy) begin
      if (!started_i) return queued_q == 1 ? LockedOut : Uncertain;
      return queued_q > QueueDepth ? QueueFull : Uncertain;
    end
    if (result_i == Ebusy && (!started_i || queued_q > QueueDepth)) return Uncertain;
    return result_i == Enosys && taken_q.name() == "" ? Unknown : Executed;
  endfunction

  always_ff @(posedge clk_i) begin
    {offered_q, waited_q} <= {command_i, waiting_i};
    // The firmware may have read either command.
    if (waited_q && waiting_i && command_i != offered_q) overwritten_q <= 1'b1;
    if (take_i) {taken_q, queued_q} <= {command_i, queued_q + 1};
    // The host does not see a result while its next command waits.
    if (finish_i && !waiting_i && !rst_i)
      group.sample(fate(), fate() == Executed ? {taken_q, result_i} : '0);
    if ((finish_i && !waiting_i) || rst_i) overwritten_q <= 1'b0;
    if (finish_i || rst_i) queued_q <= 0;
  end
endmodule
