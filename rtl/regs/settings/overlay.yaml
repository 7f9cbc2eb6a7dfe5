doc: Four layers of bitmaps over the picture, with layer 0 on top. A frame keeps those that it began with.
chip: ap0100
base: 0x420
fields:
  - name: shown
    bits: 1
    count: 4
    doc: 0 turns the layer off.
  - name: buffer
    bits: 3
    count: 4
    range: [0, 6]
    doc: That holds its bitmap. No two layers should share one.
  - name: left
    bits: 11
    count: 4
    doc: Its place. All of it should lie inside the picture.
  - name: top
    bits: 11
    count: 4
    doc: Likewise.
  - name: width
    bits: 11
    count: 4
    doc: Of the bitmap.
  - name: height
    bits: 11
    count: 4
    doc: Likewise.
  - name: opacity
    bits: 9
    count: 4
    range: [0, 257]
    default: 257
    doc: Multiplies the palette's alpha, which 257 leaves as it is.
