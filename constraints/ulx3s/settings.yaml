# Built into the bitstream. DVI needs this format; add the sensor's microcode here.
settings:
  IFP_OUTPUT_SYNC: 2         # SMPTE 296M at 720p60
  IFP_FALLBACK_PATTERN: 2    # colour bars if there is no sensor
start: stream
