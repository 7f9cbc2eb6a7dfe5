doc: The frames that enter the pipeline.
base: 0x000
fields:
  - name: width
    bits: 12
    range: [16, 4094]
    default: 1280
    doc: Even, and no more than the build's MaxWidth. Longer lines are cut.
  - name: height
    bits: 12
    range: [16, 4094]
    default: 720
    doc: Even. Longer frames are cut.
  - name: order
    bits: 2
    default: 1
    doc: Bayer order. 0 RGGB, 1 GRBG, 2 GBRG, 3 BGGR.
  - name: free_run
    bits: 1
    doc: 1 ignores the sensor and makes black frames with the timing below, for test patterns.
  - name: line_gap
    bits: 16
    range: [8, 65535]
    default: 370
    doc: Idle core clocks after each line, when running free.
  - name: frame_gap
    bits: 16
    range: [1, 65535]
    default: 30
    doc: Idle lines before each frame, when running free.
  - name: shortest_line
    bits: 20
    doc: Fewer core clocks than this from one line to the next are reported as a fault.
  - name: longest_line
    bits: 20
    default: 0xFFFFF
    doc: And so are more than this.
  - name: rows_before
    bits: 2
    doc: Embedded rows above the picture. Only raw output keeps them.
  - name: rows_after
    bits: 2
    doc: And below it.
  - name: cued
    bits: 1
    doc: When running free, each frame waits for the formatter's cue and not for frame_gap.
