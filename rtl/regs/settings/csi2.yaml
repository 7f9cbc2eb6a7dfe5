doc: The MIPI CSI-2 transmitter. These may change only while it is idle. Times are in byte clocks.
chip: as0260
base: 0x440
# A load goes in order of address, so the switches come after the times that they set running.
fields:
  - name: lpx
    bits: 8
    range: [1, 255]
    default: 5
    doc: Of LP-01, and of each state on the way into the ultra-low-power state.
  - name: prepare
    bits: 8
    range: [1, 255]
    default: 5
    doc: Of LP-00 before high speed, on every lane.
  - name: hs_zero
    bits: 8
    range: [1, 255]
    default: 11
    doc: Of zeros before the sync byte.
  - name: hs_trail
    bits: 8
    range: [1, 255]
    default: 7
    doc: Of the inverse of a lane's last bit.
  - name: hs_exit
    bits: 8
    range: [1, 255]
    default: 10
    doc: The least LP-11 after high speed, on every lane.
  - name: clk_zero
    bits: 8
    range: [1, 255]
    default: 25
    doc: Of zeros before the clock toggles.
  - name: clk_pre
    bits: 8
    range: [1, 255]
    default: 1
    doc: The least toggling before the data lanes leave LP-11.
  - name: clk_post
    bits: 8
    range: [1, 255]
    default: 13
    doc: The least toggling after they return to it.
  - name: clk_trail
    bits: 8
    range: [1, 255]
    default: 6
    doc: Of zeros after the clock has toggled.
  - name: init
    bits: 16
    range: [1, 65535]
    default: 9750
    doc: The least LP-11 after waking.
  - name: wakeup
    bits: 14
    range: [1, 16383]
    default: 6094
    doc: Of the LP-10 that ends the ultra-low-power state, in units of 16 clocks.
  - name: data_id
    bits: 8
    default: 0x1E
    doc: The virtual channel in bits 7 and 6, over the data type of lines, which is 0x10 or more.
  - name: numbering
    bits: 2
    default: 1
    doc: Bit 0 numbers the frames, which otherwise carry 0. Bit 1 adds line start and end packets.
  - name: two_lanes
    bits: 1
    default: 1
    doc: 0 leaves the second lane in LP-11, though it still sleeps and wakes.
  - name: continuous_clock
    bits: 1
    doc: The clock lane keeps toggling between packets.
  - name: enable
    bits: 1
    doc: 0 puts the lanes to sleep, and drops every frame.
