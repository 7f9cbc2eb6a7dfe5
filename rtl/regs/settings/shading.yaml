doc: Lens shading correction.
base: 0x1FC
fields:
  - name: enable
    bits: 1
    default: 1
    doc: 0 leaves the pixels unchanged.
  - name: step_x
    bits: 16
    default: 769
    doc: Nodes a pixel across, U0.16. It is 15 / (width - 1) for a mesh that spans the picture.
  - name: step_y
    bits: 16
    default: 638
    doc: Nodes a pixel down, U0.16. Likewise 7 / (height - 1).
  - name: gains
    bits: 13
    count: 512
    table: true
    default: 1024
    doc: U3.10. Eight rows of sixteen nodes for R, and then for Gr, Gb and B.
