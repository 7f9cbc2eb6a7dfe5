doc: Horizontal low-pass filters on luma and chroma.
base: 0x178
fields:
  - name: luma
    bits: 2
    range: [0, 2]
    doc: 0 for no filter, 1 for 3 taps, 2 for 5 taps.
  - name: chroma
    bits: 2
    range: [0, 2]
    default: 1
    doc: Likewise. Three taps are the least that keeps 4:2:2 from aliasing.
