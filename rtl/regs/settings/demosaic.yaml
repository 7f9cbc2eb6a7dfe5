doc: Colour interpolation.
base: 0x100
fields:
  - name: edge_threshold
    bits: 12
    default: 16
    doc: >-
      Gradients under this many codes count as flat, and flat pixels are plain averages of their
      neighbours. Five times the standard deviation of the noise covers nearly all of it; 0 is off.
