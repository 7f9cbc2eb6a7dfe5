doc: Decompanding. The defaults undo the AR0132AT's curve for exposure ratios of 16 and 16.
base: 0x020
fields:
  - name: enable
    bits: 1
    default: 1
    doc: 0 passes all 20 bits unchanged, for linear sensors and test patterns.
  - name: pedestal_in
    bits: 12
    doc: Subtracted from the code first, for sensors that add their pedestal after companding.
  - name: pedestal_out
    bits: 12
    doc: Added to the linear value last, so that noise below black survives.
  - name: knee_code
    bits: 13
    count: 3
    default: [2048, 3040, 4096]
    doc: Where each further segment starts. A 12-bit code never reaches 4096.
  - name: knee_value
    bits: 20
    count: 3
    default: [2048, 65536, 0]
    doc: The linear value at each knee.
  - name: knee_shift
    bits: 4
    count: 3
    range: [0, 12]
    default: [6, 10, 0]
    doc: Base-2 logarithm of the step from code to code after each knee.
  - name: wide
    chip: ap0100
    bits: 1
    doc: The codes have 14 bits, not 12.
