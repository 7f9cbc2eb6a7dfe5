doc: Conversion from RGB to YCbCr.
base: 0x170
fields:
  - name: bt709
    bits: 1
    doc: 1 for the BT.709 matrix, 0 for BT.601.
  - name: full_range
    bits: 1
    doc: 1 for codes from 0 to 1023; 0 for luma from 64 to 940 and chroma from 64 to 960.
