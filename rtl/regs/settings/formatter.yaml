doc: The video port. All but smooth_chroma may change only while the pipeline is stopped.
base: 0x1D8
fields:
  - name: cue
    bits: 22
    doc: In a raster, the port's clocks from the start of a field to when a frame should enter.
  - name: enable
    bits: 1
    default: 1
    doc: 0 sends nothing.
  - name: pixels
    bits: 3
    doc: 0 YCbCr, 1 luma, 2 RGB565, 3 RGB555, 4 RGB444x, 5 RGBx444, 6 tone-mapped Bayer, 7 raw Bayer.
  - name: bus_bits
    bits: 5
    range: [8, 20]
    default: 16
    doc: 8, 10, 12, 16 or 20. YCbCr and RGB take two clocks a pixel on fewer than 16.
  - name: framing
    bits: 3
    doc: 0 FV and LV alone, 1 with EAV and SAV, 2 to 5 720p at 60, 50, 30 and 25, 6 525 lines, 7 625.
  - name: width
    bits: 12
    range: [1, 2048]
    default: 1280
    doc: Of the picture that arrives.
  - name: height
    bits: 12
    range: [1, 2048]
    default: 720
    doc: Likewise.
  - name: left
    bits: 11
    doc: Black pixels to its left in a raster, and otherwise 0. Even.
  - name: top
    bits: 10
    doc: Black rows above it. Even.
  - name: msb_align
    bits: 1
    default: 1
    doc: Puts a bus of under 16 bits at the top of DOUT.
  - name: swap_bytes
    bits: 1
    doc: Luma first, or an RGB word's low byte.
  - name: swap_colors
    bits: 1
    doc: Cr first, or blue in red's place.
  - name: mono
    bits: 1
    doc: Makes chroma neutral.
  - name: smooth_chroma
    bits: 1
    doc: Filters chroma by [1 2 1] / 4 before halving it, which a scaled picture needs.
  - name: invert_clock
    bits: 1
    doc: The outputs change as PIXCLK_OUT rises.
  - name: gate_clock
    bits: 1
    doc: PIXCLK_OUT runs only while LV_OUT is high.
  - name: external_clock
    bits: 1
    doc: The port runs on EXTCLK, which must be slower than half the core clock.
  - name: composite
    chip: ap0100
    bits: 1
    doc: Encodes an interlaced raster for the DAC.
  - name: set_up
    chip: ap0100
    bits: 1
    doc: NTSC's black is 7.5 IRE above blanking.
  - name: composite_only
    chip: ap0100
    bits: 1
    doc: FV_OUT, LV_OUT and DOUT stay low.
  - name: resyncs
    chip: ap0100
    bits: 1
    doc: A pulse on FRAME_SYNC starts the raster again.
  - name: packing
    chip: as0260
    bits: 2
    range: [0, 2]
    doc: 1 sends YCbCr as M420, and 2 sends Bayer as 8+2. Other pixels ignore it.
  - name: walking_ones
    chip: as0260
    bits: 1
    doc: Each line carries that pattern in place of its data.
  - name: serial
    chip: as0260
    bits: 1
    doc: Lines go to the CSI-2 transmitter, and the parallel pins stay low.
  - name: compressed
    chip: as0260
    bits: 1
    doc: The port carries the JPEG encoder's stream, and takes no frames itself.
