doc: Aperture correction.
base: 0x130
fields:
  - name: gain
    bits: 8
    default: 16
    doc: How much of the detail is added again, U4.4.
  - name: threshold
    bits: 12
    default: 4
    doc: Taken off the size of the detail first, so that noise is left alone.
