doc: The part of the picture that goes on. It must lie inside the picture.
base: 0x1C4
fields:
  - name: enable
    bits: 1
    doc: 0 passes the whole picture.
  - name: left
    bits: 12
    range: [0, 2047]
    doc: Its first column.
  - name: top
    bits: 12
    range: [0, 2047]
    doc: Its first row.
  - name: width
    bits: 12
    range: [1, 2048]
    default: 1280
    doc: Odd or even.
  - name: height
    bits: 12
    range: [1, 2048]
    default: 720
    doc: Likewise.
