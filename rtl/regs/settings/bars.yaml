doc: The test patterns of television, in place of the scaled picture.
chip: ap0100
base: 0x408
fields:
  - name: step
    bits: 24
    default: 15292
    doc: A pixel's width in 168ths of the picture's, U8.16, rounded up.
  - name: layout
    bits: 2
    doc: 0 off, 1 seven bars, 2 eight with black, 3 SMPTE EG 1.
  - name: full_white
    bits: 1
    doc: The first bar is 100% white, not 75%.
  - name: reverse_row
    bits: 11
    default: 326
    doc: The first row of SMPTE's strip of bars in reverse order.
  - name: pluge_row
    bits: 11
    default: 365
    doc: And of its -I, white, +Q and blacks.
