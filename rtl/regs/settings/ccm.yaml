doc: Colour correction.
base: 0x120
fields:
  - name: matrix
    bits: 14
    signed: true
    count: 9
    default: [1024, 0, 0, 0, 1024, 0, 0, 0, 1024]
    doc: Row by row, S3.10. The first row makes red.
