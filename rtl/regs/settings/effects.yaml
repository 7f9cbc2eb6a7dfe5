doc: Hue rotation, and then a special effect.
chip: as0260
base: 0x450
fields:
  - name: cosine
    bits: 13
    range: [0, 4096]
    default: 4096
    doc: Of the hue's angle, U1.12.
  - name: sine
    bits: 14
    signed: true
    range: [-4096, 4096]
    doc: Likewise, S2.12. A positive angle turns Cb towards Cr.
  - name: effect
    bits: 3
    range: [0, 5]
    doc: 0 none, 1 mono, 2 sepia, 3 negative, 4 solarised luma, 5 solarised luma and chroma.
  - name: threshold
    bits: 10
    default: 304
    doc: Pixels whose luma is above this are solarised.
  - name: sepia_cb
    bits: 10
    default: 336
    doc: The Cb of every pixel in sepia.
  - name: sepia_cr
    bits: 10
    default: 635
    doc: Likewise.
  - name: full_range
    bits: 1
    doc: As the csc's.
