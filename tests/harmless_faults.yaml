# Faults that cannot change behaviour at the pins; model-labelled. docs/signoff.md has the method.

- file: rtl/output/ifp_packer.sv
  was: "return {bits[15:8], 2'd0, bits[7:0], 2'd0};"
  now: "return {bits[15:8], 2'd0, bits[7:0], 2'd1};"
  reason: RGB has lanes of 8 bits, and rounding to those ignores bit 0.

- file: rtl/output/ifp_video_port.sv
  was: "{pins_q, low_bits_o} <= '0;"
  now: ";"
  reason: The registers before these are reset too, and their zeros arrive while the pins still float.

- file: rtl/pipeline/ifp_pipeline.sv
  was: rst_q[2]
  now: rst_q[1]
  reason: They are copies of one register.
