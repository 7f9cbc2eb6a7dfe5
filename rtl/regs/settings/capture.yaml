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
