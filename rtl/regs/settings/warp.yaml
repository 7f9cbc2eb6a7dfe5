doc: The spatial transform engine. These may change only while the pipeline is stopped.
chip: ap0100
base: 0x410
fields:
  - name: enable
    bits: 1
    doc: 0 passes the picture.
  - name: source_width
    bits: 12
    range: [4, 2048]
    default: 720
    doc: Of the picture that arrives; a multiple of 4.
  - name: source_height
    bits: 11
    range: [1, 2047]
    default: 487
    doc: Likewise, but odd or even.
  - name: width
    bits: 11
    range: [1, 1280]
    default: 720
    doc: Of the output.
  - name: height
    bits: 11
    range: [1, 2047]
    default: 487
    doc: Likewise.
  - name: cell_shift
    bits: 3
    range: [3, 6]
    default: 4
    doc: Base-2 logarithm of the output pixels from one node of the mesh to the next.
  - name: columns
    bits: 8
    range: [1, 255]
    default: 46
    doc: Nodes in a row of the mesh.
  - name: row_step
    bits: 15
    default: 4096
    doc: Source rows by which the window moves for each output row, U3.12.
  - name: lead
    bits: 11
    doc: The window's lowest source row, for the first output row.
  - name: lines
    bits: 11
    range: [1, 2047]
    default: 1
    doc: Rows in the window. What lies outside it is black.
  - name: spare
    bits: 11
    default: 4
    doc: Further rows that the store holds. A source that gets further ahead spoils the frame.
  - name: black
    bits: 10
    default: 64
    doc: Its luma.
