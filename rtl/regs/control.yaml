doc: The CPU's registers. A pulse lasts one clock and reads as 0.
fields:
  - name: events
    bits: 8
    access: ro
    doc: >
      Bit 0 a frame has started; 1 has ended; 2 was lost; 3 a command is waiting; 4 a step on the
      sensor's bus is done; 5 a pin has changed; 6 the alarm; 7 post. Bits 3 and 4 interrupt.
  - name: clear_events
    bits: 8
    access: pulse
    doc: Clears those events. Bit 3 takes the command, and clears pool_claimed.
  - name: sleep
    bits: 1
    access: pulse
    doc: Halts the CPU until there is an event.
  - name: run
    bits: 1
    doc: Admits frames. Cleared, the pipeline stops after the frame that is in it.
  - name: stopped
    bits: 1
    access: ro
    doc: The pipeline is empty and in reset.
  - name: commit
    bits: 1
    access: pulse
    doc: Loads the settings RAM at the next end of a frame, or at once when stopped.
  - name: commit_pending
    bits: 1
    access: ro
    doc: The settings RAM has yet to be loaded, and must not be written.
  - name: command
    bits: 16
    access: ro
    doc: The host's command register.
  - name: result
    bits: 16
    doc: What finish puts in the command register.
  - name: finish
    bits: 1
    access: pulse
    doc: Ends the host's command, unless it was taken and another is waiting.
  - name: microseconds
    bits: 32
    access: ro
    doc: Time since reset.
  - name: extclk_hz
    bits: 32
    access: ro
    doc: Frequency of EXTCLK, which the sensor gets too.
  - name: core_hz
    bits: 32
    access: ro
    doc: Frequency of the core clock.
  - name: max_width
    bits: 12
    access: ro
    doc: The longest line that this build takes.
  - name: auto_config
    bits: 1
    access: ro
    doc: The level of SPI_SDI.
  - name: sensor_awake
    bits: 1
    doc: The level of RESET_BAR_OUT.
  - name: serial_out
    bits: 9
    doc: The byte for the sensor's bus, and then its acknowledge bit.
  - name: serial_step
    bits: 3
    access: pulse
    doc: Bit 0 sends a start; 1 transfers nine bits; 2 sends a stop.
  - name: serial_busy
    bits: 1
    access: ro
    doc: That step is under way.
  - name: serial_in
    bits: 9
    access: ro
    doc: The nine bits that were on the bus.
  - name: serial_slow
    bits: 1
    doc: Runs the sensor's bus in standard mode, at 80 kHz.
  - name: sensor_clock
    bits: 2
    doc: 0 runs EXT_CLK_OUT while the sensor is awake; 1 always; 2 never.
  - name: trigger
    bits: 3
    doc: Bit 0 drives TRIGGER_OUT; 1 passes FRAME_SYNC to it; 2 holds it after the first pulse.
  - name: alarm
    bits: 32
    doc: The value of microseconds that raises the alarm event.
  - name: post
    bits: 1
    access: pulse
    doc: Raises its event, so that an interrupt can wake the main loop.
  - name: sys_hz
    bits: 32
    access: ro
    doc: Frequency of the system clock.
  - name: skips_spi
    bits: 1
    access: ro
    doc: Bit 5 of MCU_BOOT_OPTIONS.
  - name: pool_claimed
    bits: 1
    access: ro
    doc: The host has written to the pool, and the CPU's writes there are dropped.
  - name: patch_bytes_used
    bits: 13
    doc: The host cannot write this much of the patch RAM.
  - name: standby
    bits: 1
    access: ro
    doc: The level of STANDBY.
  - name: gpio_in
    bits: 5
    access: ro
    doc: The levels of GPIO[5:1].
  - name: gpio_out
    bits: 5
    doc: Their levels as outputs.
  - name: gpio_drive
    bits: 5
    doc: Which are outputs.
  - name: spi_select
    bits: 1
    doc: Pulls SPI_CS_BAR low.
  - name: spi_half_period
    bits: 8
    default: 6
    doc: Of SPI_SCLK, in system clocks; at least 2.
  - name: spi_out
    bits: 8
    doc: The byte for the SPI memory.
  - name: spi_start
    bits: 1
    access: pulse
    doc: Exchanges it.
  - name: spi_busy
    bits: 1
    access: ro
    doc: That exchange is under way.
  - name: spi_in
    bits: 8
    access: ro
    doc: The byte that came back.
  - name: faults
    bits: 10
    access: ro
    doc: The hardware's bits of IFP_FAULTS.
  - name: clear_faults
    bits: 10
    access: pulse
    doc: Clears those.
  - name: raster_phase
    bits: 22
    access: ro
    doc: The port's clocks from the start of a field to when the last frame entered.
  - name: frame_crc
    bits: 32
    access: ro
    doc: Of the last frame to leave the port. Read it until it is the same twice.
  - name: video_on_extclk
    bits: 1
    access: ro
    doc: This build can send video at EXTCLK.
  - name: indicators
    bits: 4
    doc: The levels of status_o.
  - name: layers
    chip: ap0100
    bits: 16
    doc: For OVERLAY_LAYER_STATUS. Four bits a layer, from the lowest; 8 plus its buffer, or 0.
  - name: hispi_errors
    chip: ap0100
    bits: 32
    access: ro
    doc: Damaged codes, above wrong checksums; 16 bits each. Read it until it is the same twice.
  - name: resync
    chip: ap0100
    bits: 2
    access: ro
    doc: Bit 0 FRAME_SYNC has stopped the raster; 1 it has started again, and is black.
  - name: resynced
    chip: ap0100
    bits: 1
    access: pulse
    doc: Ends those black fields.
  - name: warp_pixels
    chip: ap0100
    bits: 20
    access: ro
    doc: The size of the warp's line store.
  - name: jpeg_length
    chip: as0260
    bits: 24
    access: ro
    doc: Of the frame that ended last.
  - name: jpeg_flags
    chip: as0260
    bits: 4
    access: ro
    doc: Its status.
  - name: chain
    chip: as0260
    bits: 6
    doc: Bit 0 joins the daisy chain, bit 1 as its master, and bits 5:2 are the position.
  - name: chain_out
    chip: as0260
    bits: 19
    doc: A slot above a word for it. Slot 0 starts the sensors.
  - name: chain_send
    chip: as0260
    bits: 1
    access: pulse
    doc: Sends that, which takes 21 microseconds.
  - name: chain_slot
    chip: as0260
    bits: 3
    doc: Selects chain_in.
  - name: chain_in
    chip: as0260
    bits: 16
    access: ro
    doc: The last word that came for that slot.
