doc: Vertical perspective correction. Each row is stretched about its centre.
chip: as0260
base: 0x458
fields:
  - name: top_loss
    bits: 24
    doc: The share of the first row that is stretched out of the picture, U0.24.
  - name: slope
    bits: 25
    signed: true
    doc: What each row adds to that share, S1.24. The sum is held between 0 and just under 1.
  - name: enable
    bits: 1
    doc: 0 passes the picture, with no delay of a line.
