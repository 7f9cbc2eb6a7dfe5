doc: The JPEG encoder. These may change only between frames.
chip: as0260
base: 0x480
fields:
  - name: width
    bits: 11
    range: [16, 1920]
    default: 1920
    doc: Of the picture that arrives. Even, and at most 1280 for 4:2:0.
  - name: height
    bits: 11
    range: [8, 1088]
    default: 1080
    doc: Of the picture that arrives.
  - name: sampling
    bits: 2
    range: [0, 2]
    doc: 0 is 4:2:2, 1 is 4:2:0 and 2 is grey.
  - name: restart_interval
    bits: 16
    doc: MCUs between restart markers; 0 for none.
  - name: header
    bits: 1
    default: 1
    doc: A JFIF header comes before the coded data.
  - name: huffman_tables
    bits: 1
    default: 1
    doc: The header has them; 0 is MJPEG.
  - name: wide
    bits: 1
    doc: Each step of the port carries two bytes, not one.
  - name: line_bytes
    bits: 13
    range: [32, 4096]
    default: 1024
    doc: The spoof width, or the longest line of a continuous stream. Bit 0 is ignored.
  - name: spoof
    bits: 1
    doc: Pads the frame to whole lines; 0 is a continuous stream.
  - name: spoof_lines
    bits: 12
    doc: The spoof height; 0 sends as many lines as the frame needs.
  - name: status
    bits: 1
    doc: The status segment ends the frame.
  - name: status_markers
    bits: 1
    default: 1
    doc: SOSI and EOSI enclose the status segment.
  - name: status_size
    bits: 1
    default: 1
    doc: The status segment has the picture's size.
  - name: steps
    bits: 8
    count: 128
    range: [1, 255]
    table: true
    default: [16, 11, 10, 16, 24, 40, 51, 61, 12, 12, 14, 19, 26, 58, 60, 55,
              14, 13, 16, 24, 40, 57, 69, 56, 14, 17, 22, 29, 51, 87, 80, 62,
              18, 22, 37, 56, 68, 109, 103, 77, 24, 35, 55, 64, 81, 104, 113, 92,
              49, 64, 78, 87, 103, 121, 120, 101, 72, 92, 95, 98, 112, 100, 103, 99,
              17, 18, 24, 47, 99, 99, 99, 99, 18, 21, 26, 66, 99, 99, 99, 99,
              24, 26, 56, 99, 99, 99, 99, 99, 47, 66, 99, 99, 99, 99, 99, 99,
              99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99,
              99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99]
    doc: The quantisation tables, luma and then chroma, each row by row. The default is the data sheet's example.
