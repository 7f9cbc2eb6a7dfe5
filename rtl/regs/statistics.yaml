doc: The measurements of one frame. A sample is the left 2x2 block of each 4x2 pixels.
fields:
  - name: zone_levels
    bits: 30
    count: 25
    doc: Sum of the levels, log2((R + 2G + B) / 4) in U5.8, in each exposure zone, row by row.
  - name: level_counts
    bits: 18
    count: 80
    doc: Histogram of the level of each sample's strongest colour over the whole frame, in quarter stops.
  - name: color_counts
    bits: 18
    count: 256
    doc: >
      Histogram of colour, in sixteen rows of tint by sixteen columns of warmth, a quarter stop
      apart; row and column 8 lie at the centres. Each sample goes to one of the four bins around
      it by dither, so the centroid is exact.
  - name: band_levels
    bits: 30
    count: 32
    doc: Sum of the levels in each band of whole rows, from the top, in which flicker shows.
