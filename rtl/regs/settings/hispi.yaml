doc: The HiSPi receiver. These may change only while the pipeline is stopped.
chip: ap0100
base: 0x400
fields:
  - name: enable
    bits: 1
    doc: 0 takes the sensor's parallel bus.
  - name: wide
    bits: 1
    doc: Words have 14 bits, not 12.
  - name: packetized
    bits: 1
    default: 1
    doc: Lines have end codes, as in Packetized-SP; 0 is Streaming-SP.
  - name: checksum
    bits: 1
    default: 1
    doc: A checksum follows each end code.
  - name: restores_marks
    bits: 1
    default: 1
    doc: Turns a code of 1 back into the 0 that marks a defect, which the link cannot carry.
  - name: width
    bits: 12
    range: [2, 4094]
    default: 1280
    doc: Even.
  - name: rows
    bits: 12
    range: [1, 4095]
    default: 720
    doc: With any embedded rows.
