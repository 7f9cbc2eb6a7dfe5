doc: Colour kill. The defaults fade chroma out between the brightest colour bar and limited white.
base: 0x174
fields:
  - name: threshold
    bits: 10
    default: 880
    doc: Luma above which chroma is reduced.
  - name: slope
    bits: 12
    default: 68
    doc: Share of the chroma that each further code of luma removes, U0.12.
