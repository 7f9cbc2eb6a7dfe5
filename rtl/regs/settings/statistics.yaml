doc: What the statistics measure. Positions count samples, which are 4 pixels wide and 2 high.
base: 0x1B0
fields:
  - name: zones_left
    bits: 10
    doc: First column of the 5x5 exposure zones.
  - name: zones_top
    bits: 11
    doc: Their first row.
  - name: zone_width
    bits: 10
    range: [1, 1023]
    default: 64
    doc: Of each zone.
  - name: zone_height
    bits: 11
    range: [1, 2047]
    default: 72
    doc: Of each zone.
  - name: included
    bits: 11
    count: 4
    default: [0, 0, 2047, 2047]
    doc: White balance looks inside this window. Left, top, right, bottom; the last two lie outside.
  - name: excluded
    bits: 11
    count: 4
    doc: It does not look inside this one.
  - name: darkest
    bits: 13
    default: 1024
    doc: It skips samples whose level is under this, U5.8 stops.
  - name: clipped
    bits: 13
    default: 5119
    doc: It skips samples with any colour at this level or above.
  - name: warmth_centre
    bits: 13
    signed: true
    doc: The value of log2(R / B) in the middle of the colour histogram, S4.8.
  - name: tint_centre
    bits: 13
    signed: true
    doc: The value of log2(R B / G G) there.
  - name: band_height
    bits: 11
    range: [1, 2047]
    default: 12
    doc: Of each of the 32 flicker bands.
