doc: Adaptive local tone mapping. The defaults suit 1280x720, with the scene's middle at 1024.
base: 0x180
fields:
  - name: enable
    bits: 1
    default: 1
    doc: 0 divides every pixel by 256.
  - name: step_x
    bits: 16
    default: 717
    doc: Grid cells a pixel across, U0.16.
  - name: step_y
    bits: 16
    default: 728
    doc: Grid cells a pixel down, U0.16.
  - name: last_column
    bits: 4
    default: 13
    doc: One less than the number of cells across.
  - name: last_row
    bits: 3
    default: 7
    doc: One less than the number of cells down.
  - name: strength
    bits: 16
    default: 1019
    doc: >
      2^21 times the extra gain on local detail, over the samples in a cell (a quarter of its
      pixels). It scales the grid that this frame leaves for the next. Under a gain of 2, no
      brighter pixel can come out darker than its neighbour.
  - name: grid_shift
    bits: 13
    signed: true
    doc: How many stops brighter the exposure makes this frame than the one before, S4.8.
  - name: curve
    bits: 12
    count: 41
    table: true
    default: [896, 973, 1050, 1126, 1203, 1280, 1357, 1434, 1510, 1587, 1664, 1741, 1818, 1894,
              1971, 2048, 2125, 2202, 2278, 2355, 2432, 2512, 2582, 2645, 2700, 2750, 2793, 2832,
              2866, 2897, 2924, 2948, 2969, 2988, 3005, 3020, 3033, 3044, 3055, 3064, 3072]
    doc: Output level in stops, U4.8, at every half stop of input level from 0 to 20.
