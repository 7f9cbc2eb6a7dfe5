doc: Test patterns, in place of the incoming pixels.
base: 0x010
fields:
  - name: select
    bits: 4
    doc: 1 flat field, 2 colour bars, 5 pseudo-random, 8 fade to grey, 9 ramp; anything else is off.
  - name: bar_width
    bits: 12
    range: [1, 4095]
    default: 160
    doc: Of each of the eight bars, in pixels. The last bar takes what is left.
  - name: flat
    bits: 20
    count: 3
    default: 0xFFFFF
    doc: Red, green and blue of the flat field.
  - name: ramp_step
    bits: 20
    default: 820
    doc: How much the ramp rises from column to column.
  - name: fade_step
    bits: 19
    default: 730
    doc: How far the bars move towards half scale from row to row.
