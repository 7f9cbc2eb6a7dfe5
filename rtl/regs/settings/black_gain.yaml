doc: Black level and digital gain.
base: 0x0E0
fields:
  - name: black
    bits: 12
    doc: Subtracted from every pixel.
  - name: gain
    bits: 16
    count: 4
    default: 1024
    doc: Gain of R, Gr, Gb and B, U6.10.
  - name: white
    bits: 20
    default: 0xFFFFF
    doc: Ceiling after the gain. Set to where the weakest channel clips, it keeps highlights grey.
