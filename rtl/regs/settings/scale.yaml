doc: Scaling down, by the mean over each output pixel's area.
base: 0x1CC
fields:
  - name: enable
    bits: 1
    doc: 0 keeps the size.
  - name: input_width
    bits: 12
    range: [1, 2048]
    default: 1280
    doc: Of the picture that arrives.
  - name: input_height
    bits: 12
    range: [1, 2048]
    default: 720
    doc: Likewise.
  - name: width
    bits: 12
    range: [1, 2048]
    default: 1280
    doc: Of the output; at most the input's.
  - name: height
    bits: 12
    range: [1, 2048]
    default: 720
    doc: Likewise.
