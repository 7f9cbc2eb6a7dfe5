doc: Defect correction.
base: 0x030
fields:
  - name: mend_marked
    bits: 1
    default: 1
    doc: Replace the pixels that the sensor marks with a value of 0.
  - name: mend_detected
    bits: 1
    default: 1
    doc: Replace the pixels that stand out from their neighbours.
  - name: pedestal
    bits: 12
    default: 168
    doc: The value of black.
  - name: noise_floor
    bits: 12
    default: 8
    doc: Added to the light before ratios are taken, so that noise near black does not stand out.
  - name: hot_threshold
    bits: 8
    default: 10
    doc: How far above its neighbours a hot pixel lies on a flat area, in stops, U4.4.
  - name: dead_threshold
    bits: 8
    default: 24
    doc: How far below its neighbours a dead pixel lies on a flat area, in stops, U4.4.
  - name: partner_limit
    bits: 8
    default: 16
    doc: The most that one adjacent pixel, which may be bad too, adds to a threshold; stops, U4.4.
  - name: sensor_bits
    bits: 5
    default: 20
    doc: The bits of the sensor's linear range. A pixel at its top, or at black, needs half the margin.
