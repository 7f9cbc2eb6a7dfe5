doc: Gamma curve.
base: 0x140
fields:
  - name: knees
    bits: 10
    count: 33
    table: true
    default: [0, 26, 51, 71, 87, 101, 113, 124, 135, 153, 170, 185, 198, 223, 245, 265, 284,
              317, 346, 373, 398, 442, 481, 517, 550, 609, 661, 709, 752, 831, 901, 965, 1023]
    doc: The output at each of the data sheet's 33 fixed inputs. The default is the sRGB curve.
