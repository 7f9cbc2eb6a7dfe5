doc: The CPU's registers. A pulse lasts one clock and reads as 0.
fields:
  - name: events
    bits: 4
    access: ro
    doc: Bit 0 a frame has started; 1 a frame has ended; 2 a frame was lost; 3 a command is waiting.
  - name: clear_events
    bits: 3
    access: pulse
    doc: Clears bits 2:0 of events.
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
    doc: Ends the host's command.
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
