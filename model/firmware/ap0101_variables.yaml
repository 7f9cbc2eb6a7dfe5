# What the host sees from 0x8000 up. Names that start with IFP_ are this project's own, on a page
# that no vendor map uses. An address, once released, never moves.

- title: Monitor
  address: 0x8000
  bytes: 32
  variables:
    - name: MON_FRAME_COUNT
      address: 0x8006
      type: u16
      acts: status
      doc: Frames so far. It changes last, once the other status variables describe the new frame.

- title: Exposure rule
  address: 0xA400
  bytes: 64
  variables:
    - name: AE_RULE_AE_WEIGHT_TABLE
      address: 0xA40A
      type: u8
      default: [25, 25, 25, 25, 25, 25, 50, 50, 50, 25, 25, 50, 100, 50, 25,
                25, 50, 50, 50, 25, 25, 25, 25, 25, 25]
      acts: frame
      doc: >
        Weight of each zone, row by row; also named with the suffix _ROW_COLUMN. All 0 counts as
        all equal.

- title: Exposure tracking
  address: 0xA800
  bytes: 32
  variables:
    - name: AE_TRACK_ALGO
      address: 0xA804
      type: u16
      default: 0x003D
      acts: frame
      fields: {AUTO_TARGET: 0x0008}
      doc: Bit 3 set lets the chip pick the target. The other bits are ignored.
    - name: AE_TRACK_AVG_LOG_Y_TARGET
      address: 0xA806
      type: u16
      default: 2560
      acts: frame
      doc: >
        The host's target for the mean of log2(luma), U8.8. The chip's own is 10 in HDR mode and 9
        in linear mode, and the picture gets brighter by the difference.

- title: Camera control
  address: 0xC800
  bytes: 1024
  variables:
    - name: CAM_SENSOR_CFG_Y_ADDR_START
      address: 0xC804
      type: u16
      default: 128
      acts: config
      doc: First row of the sensor window. Even.
    - name: CAM_SENSOR_CFG_X_ADDR_START
      address: 0xC806
      type: u16
      default: 2
      acts: config
      doc: First column. Even.
    - name: CAM_SENSOR_CFG_Y_ADDR_END
      address: 0xC808
      type: u16
      default: 847
      acts: config
      doc: Last row. The height is even, from 16 to 960.
    - name: CAM_SENSOR_CFG_X_ADDR_END
      address: 0xC80A
      type: u16
      default: 1281
      acts: config
      doc: Last column. The width is even, from 16 to 1280.
    - name: CAM_SENSOR_CFG_PIXCLK
      address: 0xC80C
      type: u32
      default: 74250000
      acts: config
      doc: >
        Sensor pixel clock in hertz; the nearest that its PLL makes without going over. From 6 MHz
        to 74.25 MHz, and no faster than the core clock.
    - name: CAM_SENSOR_CFG_FRAME_LENGTH_LINES
      address: 0xC814
      type: u16
      default: 750
      acts: config
      doc: Lines a frame; at least 26 more than the height.
    - name: CAM_SENSOR_CFG_LINE_LENGTH_PCK
      address: 0xC816
      type: u16
      default: 1650
      acts: config
      doc: Pixel clocks a line; at least 110 more than the width. A frame must last 8 ms.
    - name: CAM_SENSOR_CONTROL_OPERATION_MODE
      address: 0xC844
      type: u16
      default: 2
      acts: config
      fields: {MODE: 0x0007}
      doc: Bits 2:0 are 2 for HDR, with exposure ratios of 16, or 0 for linear.
    - name: CAM_MODE_SELECT
      address: 0xC88C
      type: u8
      acts: config
      doc: 0 for the sensor, 2 for a test pattern.
    - name: CAM_MODE_TEST_PATTERN_SELECT
      address: 0xC88F
      type: u8
      default: 2
      acts: config
      doc: 1 flat field, 2 colour bars, 5 pseudo-random, 8 fade to grey, 9 ramp.
    - name: CAM_MODE_TEST_PATTERN_RED
      address: 0xC890
      type: u32
      default: 0xFFFFF
      acts: config
      doc: Red of the flat field, in 20 linear bits.
    - name: CAM_MODE_TEST_PATTERN_GREEN
      address: 0xC894
      type: u32
      default: 0xFFFFF
      acts: config
      doc: Its green.
    - name: CAM_MODE_TEST_PATTERN_BLUE
      address: 0xC898
      type: u32
      default: 0xFFFFF
      acts: config
      doc: Its blue.
    - name: CAM_CROP_WINDOW_XOFFSET
      address: 0xC89C
      type: u16
      acts: config
      doc: Must be 0, as there is no crop.
    - name: CAM_CROP_WINDOW_YOFFSET
      address: 0xC89E
      type: u16
      acts: config
      doc: Must be 0.
    - name: CAM_CROP_WINDOW_WIDTH
      address: 0xC8A0
      type: u16
      default: 1280
      acts: config
      doc: Must be the width of the sensor window.
    - name: CAM_CROP_WINDOW_HEIGHT
      address: 0xC8A2
      type: u16
      default: 720
      acts: config
      doc: Must be its height.
    - name: CAM_AET_EXPOSURE_TIME_MS
      address: 0xC8C0
      type: u16
      acts: status
      doc: The last frame's (longest) exposure in milliseconds, U9.7.
    - name: CAM_AET_EXPOSURE_GAIN
      address: 0xC8C2
      type: u16
      acts: status
      doc: Its gain, U9.7.
    - name: CAM_AWB_COLOR_TEMPERATURE
      address: 0xC928
      type: u16
      acts: status
      doc: The light that white balance corrects for, in kelvin.
    - name: CAM_PGA_PGA_CONTROL
      address: 0xCA80
      type: u16
      default: 1
      acts: frame
      fields: {ENABLE: 0x0001}
      doc: Bit 0 turns lens shading correction on.
    - name: CAM_OUTPUT_WIDTH
      address: 0xCA90
      type: u16
      default: 1280
      acts: config
      doc: Must be the width of the sensor window, as there is no scaler.
    - name: CAM_OUTPUT_HEIGHT
      address: 0xCA92
      type: u16
      default: 720
      acts: config
      doc: Must be its height.
    - name: CAM_OUTPUT_FORMAT_YUV
      address: 0xCA94
      type: u16
      default: 0x001C
      acts: config
      fields: {LIMITED: 0x0004, BT601: 0x0008}
      doc: >
        Bit 2 selects limited range over full, and bit 3 BT.601 over BT.709. The other bits are
        ignored.

- title: OpenIFP
  address: 0xF000
  bytes: 256
  variables:
    - name: IFP_SETTLED
      address: 0xF000
      type: u8
      acts: status
      fields: {EXPOSURE: 0x01, WHITE_BALANCE: 0x02, TONE: 0x04, ALL: 0x07}
      doc: >
        Bits 0, 1 and 2 are set if exposure, white balance and tone had settled for the last
        frame.
    - name: IFP_SENSOR_ADDRESS
      address: 0xF001
      type: u8
      acts: status
      doc: The sensor's 8-bit bus address, or 0 while none has been found.
    - name: IFP_FRAMES_LOST
      address: 0xF002
      type: u16
      acts: status
      doc: Frames that were malformed, or came before the last had left.
    - name: IFP_AWB_GAINS
      address: 0xF004
      type: u16
      count: 2
      acts: status
      doc: Red and blue gain, U6.10.
    - name: IFP_BAYER_ORDER
      address: 0xF010
      type: u8
      default: 1
      acts: config
      doc: 0 RGGB, 1 GRBG, 2 GBRG, 3 BGGR.
    - name: IFP_BLACK_LEVEL
      address: 0xF012
      type: u16
      default: 168
      acts: config
      doc: The pedestal that the sensor is told to add. At most 2047.
    - name: IFP_WHITE_LEVEL
      address: 0xF014
      type: u16
      default: 4095
      acts: config
      doc: The code at which a linear sensor clips. Above the black level, and at most 4095.
    - name: IFP_LENS_FALLOFF
      address: 0xF018
      type: u16
      default: [369, 307, 317, 276]
      acts: config
      doc: >
        For R, Gr, Gb and B, the k of the shading gain 1 + k r r, where r is 1 at the corners;
        U6.10. The defaults suit the simulated lens.
    - name: IFP_AE_TIME_LIMITS
      address: 0xF020
      type: u16
      default: [0, 65535]
      acts: frame
      doc: Shortest and longest exposure in milliseconds, U9.7. The sensor's own limits apply too.
    - name: IFP_AE_MAX_GAIN
      address: 0xF024
      type: u16
      default: 2880
      acts: frame
      doc: Highest sensor gain, U9.7.
    - name: IFP_AE_THRESHOLD
      address: 0xF026
      type: u8
      default: 40
      acts: frame
      doc: The error in stops, U0.8, under which exposure holds still.
    - name: IFP_AE_SPEED
      address: 0xF027
      type: u8
      default: 12
      acts: frame
      doc: Share of the error that each frame corrects, in 16ths.
    - name: IFP_AWB_INCLUDE
      address: 0xF030
      type: u16
      default: [0, 0, 65535, 65535]
      acts: frame
      doc: >
        White balance looks inside this window, in pixels. Left, top, right, bottom; the last two
        lie outside.
    - name: IFP_AWB_EXCLUDE
      address: 0xF038
      type: u16
      count: 4
      acts: frame
      doc: It does not look inside this one.
    - name: IFP_AWB_DAYLIGHT_GAINS
      address: 0xF040
      type: u16
      default: [1894, 1485]
      acts: frame
      doc: The red and blue gain that make 6500 K grey on this sensor, U6.10.
    - name: IFP_AWB_SPEED
      address: 0xF044
      type: u8
      default: 4
      acts: frame
      doc: Share of the error that each frame corrects, in 16ths.
    - name: IFP_TONE_BRIGHTNESS
      address: 0xF050
      type: s16
      acts: frame
      doc: Moves the middle tones, in stops, S7.8.
    - name: IFP_TONE_LOCAL_CONTRAST
      address: 0xF052
      type: u16
      default: 294
      acts: frame
      doc: Contrast of local detail against the scene's, U8.8. 0 leaves the global curve alone.
    - name: IFP_TONE_MAX_GAIN
      address: 0xF054
      type: u16
      default: 1024
      acts: frame
      doc: The most that sensor gain and tone curve together raise any tone, in stops, U8.8.
    - name: IFP_TONE_SPEED
      address: 0xF056
      type: u8
      default: 10
      acts: frame
      doc: Share of the error that each frame corrects, in 16ths.
    - name: IFP_DEFECT_CONTROL
      address: 0xF060
      type: u8
      default: 3
      acts: frame
      fields: {MARKED: 0x01, DETECTED: 0x02}
      doc: Bit 0 mends the pixels that the sensor marks, and bit 1 those that stand out.
    - name: IFP_NOISE_STRENGTH
      address: 0xF062
      type: u16
      default: 256
      acts: frame
      doc: Scales the noise that AdaCD expects, U8.8, up to 4. 0 turns it off.
    - name: IFP_DEMOSAIC_THRESHOLD
      address: 0xF064
      type: u16
      default: 32
      acts: frame
      doc: Gradients under this count as flat. Up to 4095.
    - name: IFP_APERTURE_THRESHOLD
      address: 0xF066
      type: u16
      default: 6
      acts: frame
      doc: Detail under this is not sharpened. Up to 4095.
    - name: IFP_APERTURE_GAIN
      address: 0xF068
      type: u8
      default: 12
      acts: frame
      doc: Sharpening, U4.4.
    - name: IFP_LUMA_FILTER
      address: 0xF069
      type: u8
      acts: frame
      doc: 0 for none, 1 for 3 taps, 2 for 5 taps.
    - name: IFP_CHROMA_FILTER
      address: 0xF06A
      type: u8
      default: 1
      acts: frame
      doc: Likewise.
    - name: IFP_COLOR_KILL_THRESHOLD
      address: 0xF06C
      type: u16
      default: 960
      acts: frame
      doc: Brightness from 0 to 1023, whatever the output range, above which colour fades.
    - name: IFP_COLOR_KILL_SLOPE
      address: 0xF06E
      type: u16
      default: 68
      acts: frame
      doc: Share of the colour that each further 10-bit code of luma removes, U0.12.
    - name: IFP_COLOR_MATRIX
      address: 0xF070
      type: s16
      default: [1638, -471, -143, -287, 1557, -246, 0, -553, 1577]
      acts: frame
      doc: From white-balanced camera RGB to linear sRGB, row by row, S3.10.
    - name: IFP_GAMMA_KNEES
      address: 0xF090
      type: u16
      default: [0, 26, 51, 71, 87, 101, 113, 124, 135, 153, 170, 185, 198, 223, 245, 265, 284,
                317, 346, 373, 398, 442, 481, 517, 550, 609, 661, 709, 752, 831, 901, 965, 1023]
      acts: frame
      doc: The 10-bit output at each of the 33 knees. The default is sRGB.

- title: Command handler
  address: 0xFC00
  bytes: 256
  variables:
    - name: CMD_HANDLER_PARAMS_POOL
      address: 0xFC00
      type: u16
      count: 128
      acts: command
      doc: Parameters and responses of host commands.
