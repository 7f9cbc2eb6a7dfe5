# A rear-view camera that needs no host. scripts/rear-view makes the files that this names.
settings:
  - IFP_SENSOR_LINK.HISPI: 1
  - CAM_FRAME_SCAN_CONTROL: 0   # NTSC
  - CAM_OUTPUT_WIDTH: 720
  - CAM_OUTPUT_HEIGHT: 487
  - load_warp: 0
  - show: {bitmap: 1, layer: 3}
  - show: {bitmap: 2, layer: 0}
  - IFP_OVERLAY_BLINK_0: 30
warps:
  0: mirrored.warp
bitmaps:
  1: guides.png
  2: {file: warning.png, left: 620, top: 30}
start: stream
