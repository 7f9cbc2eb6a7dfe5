doc: Adaptive noise reduction.
base: 0x050
fields:
  - name: strength
    bits: 9
    range: [0, 256]
    default: 256
    doc: How much of the correction is applied, U1.8. 0 is an exact bypass.
  - name: pedestal
    bits: 12
    default: 168
    doc: The value of black.
  - name: edge_threshold
    bits: 8
    default: 96
    doc: The step in luma that counts as an edge, as a fraction of the reach, U0.8.
  - name: reach
    bits: 16
    count: 64
    table: true
    default: [
      7, 10, 11, 13, 14, 15, 17, 18,
      19, 21, 23, 24, 26, 29, 31, 34,
      37, 41, 44, 47, 52, 57, 62, 66,
      73, 80, 87, 119, 127, 135, 144, 540,
      592, 652, 704, 756, 828, 912, 992, 1064,
      1164, 1288, 1396, 1500, 1644, 1816, 1972, 8640,
      9472, 10432, 11264, 12096, 13248, 14592, 15872, 17024,
      18624, 20608, 22336, 24000, 26304, 29056, 31552, 33920
    ]
    doc: >-
      The largest difference between two pixels that counts as noise, by light above the pedestal.
      Entries are 8 codes wide up to 64, and from there four to a stop.
