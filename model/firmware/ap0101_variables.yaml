# What the host sees. Names that start with IFP_ are this project's own, on a page that no vendor
# map uses. An address, once released, never moves. A page with no variables is plain storage, for
# hosts that read back what they write.

- title: Registers
  address: 0x0000
  bytes: 0  # in hardware, not in the variable RAM
  variables:
    - name: CHIP_VERSION_REG
      address: 0x0000
      type: u16
      acts: status
      doc: 0x0160 for the AP0101 and 0x0062 for the AP0100.
    - name: USER_DEFINED_DEVICE_ADDRESS_ID
      address: 0x0006
      type: u16
      default: 0xBA90
      acts: now
      doc: The 8-bit bus address with SADDR high, and then with SADDR low. A soft reset keeps it.
    - name: RESET_AND_MISC_CONTROL
      address: 0x001A
      type: u16
      default: 0x0E04
      acts: now
      fields: {RESET_SOC_I2C: 0x0001}
      doc: >
        Writing 1 to bit 0 is a soft reset, and the bit clears itself. The other bits set up pads
        that an FPGA does not have, and are ignored.
    - name: MCU_BOOT_OPTIONS
      address: 0x0020
      type: u16
      acts: now
      fields: {SPI_CONFIG_DISABLE: 0x0020}
      doc: >
        With bit 5 set, the next soft reset skips the SPI memory and waits for the host. A soft
        reset keeps it. The other bits are ignored.
    - name: COMMAND_REGISTER
      address: 0x0040
      type: u16
      default: 0x8000
      acts: now
      fields: {DOORBELL: 0x8000, HOST_COMMAND: 0x7FFF}
      doc: A command, and then its result. Bit 15 is set from a reset until the firmware listens.
    - name: REVISION
      address: 0x0058
      type: u16
      default: 0x0001
      acts: status
      doc: Always 1.
    - name: ACCESS_CTL_STAT
      address: 0x0982
      type: u16
      acts: now
      fields: {EN_UPPER_32K_PHY_ACCESS: 0x0001}
      doc: Bit 0 is bit 15 of the physical address. The other bits are ignored.
    - name: PHYSICAL_ADDRESS_ACCESS
      address: 0x098A
      type: u16
      acts: now
      doc: >
        Bits 14:0 of the physical address. Writing it turns addresses from 0x8000 up from the
        variables to the CPU's memory, of which only the patch RAM answers.
    - name: LOGICAL_ADDRESS_ACCESS
      address: 0x098E
      type: u16
      acts: now
      doc: >
        Writing it turns them back to the variables. Bits 14:0 place the data window, counting from
        0x8000.
    - name: MCU_VARIABLE_DATA
      address: 0x0990
      type: u16
      count: 8
      acts: now
      doc: A window on the 16 bytes at the logical or physical address that was set last.
    - name: OVERLAY_LAYER_STATUS
      chip: ap0100
      address: 0x4F08
      type: u16
      count: 4
      acts: status
      doc: For each layer, 0 while it is off, and otherwise 0x8000 plus its buffer.

- title: Monitor
  address: 0x8000
  bytes: 128
  variables:
    - name: MON_FRAME_COUNT
      address: 0x8006
      type: u16
      acts: status
      doc: Frames so far. It changes last, once the other status variables describe the new frame.

- title: Sequencer
  address: 0x8400
  bytes: 128

- title: NTSC
  address: 0x9400
  bytes: 128
  variables:
    - name: NTSC_AET_FLICKER_FREQ_HZ
      address: 0x9404
      type: u8
      default: 60
      acts: refresh
      doc: The same as CAM_AET_FLICKER_FREQ_HZ. A change to either is copied to the other.

- title: PAL
  address: 0x9800
  bytes: 128

- title: Exposure rule
  address: 0xA400
  bytes: 128
  variables:
    - name: AE_RULE_AE_WEIGHT_TABLE
      address: 0xA40A
      type: u8
      default: [25, 25, 25, 25, 25, 25, 50, 50, 50, 25, 25, 50, 100, 50, 25, 25, 50, 50, 50, 25, 25,
                25, 25, 25, 25]
      acts: frame
      doc: >
        Weight of each zone, row by row; also named with the suffix _ROW_COLUMN. All 0 counts as all
        equal.

- title: Exposure tracking
  address: 0xA800
  bytes: 128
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

- title: White balance
  address: 0xAC00
  bytes: 128

- title: Black level
  address: 0xB000
  bytes: 128

- title: Colour matrix
  address: 0xB400
  bytes: 128

- title: Low light
  address: 0xBC00
  bytes: 256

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
    - name: CAM_SENSOR_CFG_FINE_INTEG_TIME_MIN
      address: 0xC810
      type: u16
      default: 700
      acts: ignored
      doc: Exposure is set in whole rows.
    - name: CAM_SENSOR_CFG_FINE_INTEG_TIME_MAX
      address: 0xC812
      type: u16
      default: 1650
      acts: ignored
      doc: Exposure is set in whole rows.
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
    - name: CAM_SENSOR_CFG_FINE_CORRECTION
      address: 0xC818
      type: u16
      acts: ignored
      doc: Exposure is set in whole rows.
    - name: CAM_SENSOR_CONTROL_EXTERNAL_PLL
      address: 0xC838
      type: u32
      acts: ignored
      doc: Its fields are not public. The sensor's PLL follows from CAM_SENSOR_CFG_PIXCLK.
    - name: CAM_SENSOR_CONTROL_EXTERNAL_OUTPUT_CLK_DIV
      address: 0xC840
      type: u16
      acts: ignored
      doc: Likewise.
    - name: CAM_SENSOR_CONTROL_REQUEST
      address: 0xC842
      type: u8
      acts: frame
      fields: {SET_EXPOSURE: 0x01, SET_WB: 0x02}
      doc: >
        Outside auto mode, bit 0 applies the exposure and bit 1 the white balance. The chip clears
        each bit that it has served.
    - name: CAM_SENSOR_CONTROL_OPERATION_MODE
      address: 0xC844
      type: u16
      default: 2
      acts: config
      fields: {MODE: 0x0007}
      doc: >
        Bits 2:0 are 2 for HDR or 0 for linear. A sensor with no HDR runs linear either way. The
        other bits are ignored.
    - name: CAM_SENSOR_CONTROL_READ_MODE
      address: 0xC846
      type: u16
      acts: config
      fields: {HORZ_MIRROR_EN: 0x0001, VERT_FLIP_EN: 0x0002}
      doc: Bit 0 mirrors and bit 1 flips the sensor. The other bits are ignored.
    - name: CAM_MODE_SELECT
      address: 0xC88C
      type: u8
      acts: config
      doc: >
        0 for the sensor, 2 for a test pattern, 3 for the sensor started by FRAME_SYNC, or an
        AP0100's interlaced raster restarted by it. 1 sends the
        sensor's raw 12 bits, and 7 and 8 tone-mapped Bayer in 12 and 10 bits.
    - name: CAM_MODE_SYNC_TYPE
      address: 0xC88D
      type: u8
      acts: config
      doc: >
        In mode 3, types 2 and 3 take one frame for each pulse. Types 0 and 1 follow the trigger
        mode.
    - name: CAM_MODE_SYNC_TRIGGER_MODE
      address: 0xC88E
      type: u8
      acts: config
      doc: 0 for one frame a pulse; 1 for continuous frames from the first pulse.
    - name: CAM_MODE_TEST_PATTERN_SELECT
      address: 0xC88F
      type: u8
      default: 2
      acts: config
      doc: >
        1 flat field, 2 or 4 colour bars, 5 pseudo-random, 8 fade to grey, 9 ramp; and
        the AP0100's [bars](ap0100.md#test-patterns).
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
      doc: The crop lies inside the sensor window, and may be odd. Bayer output ignores it.
    - name: CAM_CROP_WINDOW_YOFFSET
      address: 0xC89E
      type: u16
      acts: config
      doc: Likewise.
    - name: CAM_CROP_WINDOW_WIDTH
      address: 0xC8A0
      type: u16
      default: 1280
      acts: config
      doc: Likewise.
    - name: CAM_CROP_WINDOW_HEIGHT
      address: 0xC8A2
      type: u16
      default: 720
      acts: config
      doc: Likewise.
    - name: CAM_FRAME_SCAN_CONTROL
      address: 0xC8A4
      type: u16
      default: 0x0011
      acts: config
      fields: {PROGRESSIVE: 0x0001, STANDARD: 0x0006}
      doc: >
        Bit 0 clear selects interlaced BT.656, with 525 lines if bits 2:1 are 0 and 625 if they are
        1. The other bits have no public meaning, and are ignored.
    - name: CAM_FOV_CALIB_X_OFFSET
      address: 0xC8A8
      type: s8
      acts: config
      doc: Moves the sensor window, in pixels, rounded down to even and as far as the array allows.
    - name: CAM_FOV_CALIB_Y_OFFSET
      address: 0xC8A9
      type: s8
      acts: config
      doc: Likewise.
    - name: CAM_AET_AEMODE
      address: 0xC8BC
      type: u8
      acts: refresh
      fields: {INDOOR: 0x01, EXPOSURE_MODE: 0x70}
      doc: >
        Bits 6:4 are 0 for auto, 1 triggered auto, 2 manual and 3 host-controlled exposure. Bit 0 is
        indoor mode, which never exposes for less than one flicker period. The other bits have no
        public meaning, and are ignored.
    - name: CAM_AET_EXPOSURE_TIME_MS
      address: 0xC8C0
      type: u16
      acts: shared
      doc: >
        The (longest) exposure in milliseconds, U9.7. The last frame's in auto mode, the proposal in
        triggered auto, and the host's in manual mode.
    - name: CAM_AET_EXPOSURE_GAIN
      address: 0xC8C2
      type: u16
      acts: shared
      doc: Its gain, sensor and digital together, U9.7. Under 1 counts as 1.
    - name: CAM_AET_FLICKER_FREQ_HZ
      address: 0xC8D1
      type: u8
      default: 60
      acts: refresh
      doc: The mains frequency to avoid, 50 or 60; or 0 for none.
    - name: CAM_AET_FRAME_RATE
      address: 0xC8D4
      type: u16
      count: 3
      acts: refresh
      doc: >
        Lower frame rates, U8.8, that exposure may step down to in dim light; 0 for none. Not used
        under FRAME_SYNC.
    - name: CAM_AWB_COLOR_TEMPERATURE
      address: 0xC928
      type: u16
      default: 6493
      acts: shared
      doc: >
        The light in kelvin. The one corrected for in auto mode, the proposal in triggered auto, and
        the host's in the other two, where it is held to 2000 to 15000.
    - name: CAM_AWB_MODE
      address: 0xC97D
      type: u8
      acts: refresh
      fields: {CONTROL: 0x07}
      doc: >
        Bits 2:0 are 0 for auto, 1 triggered auto, 2 manual and 3 host-controlled white balance. The
        other bits are ignored.
    - name: CAM_PGA_PGA_CONTROL
      address: 0xCA80
      type: u16
      default: 1
      acts: frame
      fields: {ENABLE: 0x0001}
      doc: >
        Bit 0 turns lens shading correction on. The other bits have no public meaning, and are
        ignored.
    - name: CAM_SYSCTL_PLL_CONTROL
      address: 0xCA84
      type: u8
      acts: ignored
      doc: The board's PLL makes the clocks.
    - name: CAM_SYSCTL_PLL_DIVIDER_M_N_1_CLK
      address: 0xCA88
      type: u16
      acts: config
      doc: >
        M in bits 7:0 and N in 13:8. The host's output clock is 2 M EXTCLK / (N + 1) / (P + 1). It is
        not made, but tells which bus the host expects; see IFP_OUTPUT_BUS.
    - name: CAM_SYSCTL_PLL_DIVIDER_P_1_CLK
      address: 0xCA8C
      type: u16
      acts: config
      doc: P in bits 7:4.
    - name: CAM_OUTPUT_WIDTH
      address: 0xCA90
      type: u16
      default: 1280
      acts: config
      doc: The crop is scaled to this, from 1 to its own width. Bayer output ignores it.
    - name: CAM_OUTPUT_HEIGHT
      address: 0xCA92
      type: u16
      default: 720
      acts: config
      doc: Likewise.
    - name: CAM_OUTPUT_FORMAT_YUV
      address: 0xCA94
      type: u16
      default: 0x001C
      acts: config
      fields: {LIMITED: 0x0004, BT601: 0x0008, SWAP_RED_BLUE: 0x0080, MONO_ENABLE: 0x0100}
      doc: >
        Bit 2 selects limited range over full, and bit 3 BT.601 over BT.709, except in a raster. Bit
        7 exchanges Cb and Cr, or red and blue, and bit 8 removes colour. The other bits are ignored.
    - name: CAM_PORT_PARALLEL_CONTROL
      address: 0xCA9C
      type: u16
      default: 0x0405
      acts: config
      fields: {ENABLE: 0x0001, PIXCLK_GATE: 0x0010, PIXCLK_INVERT: 0x0040, SWAP_BYTES: 0x0200,
               MSB_ALIGN: 0x0400}
      doc: >
        Bit 0 turns the port on, bit 4 stops PIXCLK_OUT between lines, and bit 6 inverts it. Bit 9
        exchanges luma and chroma, or the bytes of RGB. Bit 10 puts a narrow bus at the top of DOUT.
        The other bits are ignored.
    - name: CAM_TEMPMON_CTL
      address: 0xCAA8
      type: u16
      acts: refresh
      fields: {ENABLE: 0x0001}
      doc: >
        Bit 0 reads the sensor's thermometer every 32 frames. Turning it on restarts the lowest and
        highest. The other bits are ignored.
    - name: CAM_TEMP_CUR
      address: 0xCAAF
      type: s8
      acts: status
      doc: Degrees Celsius. It stays 0 if the sensor has no calibrated thermometer.
    - name: CAM_TEMP_MIN
      address: 0xCAB0
      type: s8
      acts: status
      doc: The lowest so far.
    - name: CAM_TEMP_MAX
      address: 0xCAB1
      type: s8
      acts: status
      doc: The highest so far.

- title: UVC
  address: 0xCC00
  bytes: 128
  variables:
    - name: UVC_BACKLIGHT_COMPENSATION_CONTROL
      address: 0xCC08
      type: u16
      acts: frame
      doc: 0 to 4. Each step doubles the weight of the nine middle zones.
    - name: UVC_BRIGHTNESS_CONTROL
      address: 0xCC0A
      type: u16
      default: 55
      acts: frame
      doc: >
        0 to 255. Scales the light of the middle tones by this over 55, to no less than an eighth.
    - name: UVC_CONTRAST_CONTROL
      address: 0xCC0C
      type: u16
      default: 32
      acts: frame
      doc: 16 to 64. Scales the contrast gradient by this over 32.
    - name: UVC_HUE_CONTROL
      address: 0xCC10
      type: s16
      acts: frame
      doc: Turns colours about grey, in hundredths of a degree, up to 2200 either way.
    - name: UVC_SATURATION_CONTROL
      address: 0xCC12
      type: u16
      default: 128
      acts: frame
      doc: 0 to 256. Scales saturation by this over 128.
    - name: UVC_SHARPNESS_CONTROL
      address: 0xCC14
      type: s16
      acts: frame
      doc: -7 to 7. Scales IFP_APERTURE_GAIN from nothing to twice.

- title: Lens shading
  address: 0xD000
  bytes: 128

- title: System manager
  address: 0xDC00
  bytes: 128
  variables:
    - name: SYSMGR_CMD_STATUS
      address: 0xDC0A
      type: u8
      acts: status
      doc: The result of the last Set State.
    - name: SYSMGR_CMD_COMP_ID
      address: 0xDC0B
      type: u8
      acts: status
      doc: What failed. 0 nothing, 1 a variable, 2 the sensor, 3 the requested state.
    - name: SYSMGR_CMD_COMP_FAILURE_ID
      address: 0xDC0C
      type: u16
      acts: status
      doc: The address of that variable, or 0.

- title: Patch loader
  address: 0xE000
  bytes: 128

- title: Patch variables
  address: 0xE400
  bytes: 128

- title: OpenIFP
  address: 0xF000
  bytes: 512
  variables:
    - name: IFP_SETTLED
      address: 0xF000
      type: u8
      acts: status
      fields: {EXPOSURE: 0x01, WHITE_BALANCE: 0x02, TONE: 0x04, ALL: 0x07}
      doc: >
        Bits 0, 1 and 2 are set if exposure, white balance and tone had settled for the last frame.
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
      acts: shared
      doc: >
        Red and blue gain, U6.10. Those in use in auto and manual mode, the proposal in triggered
        auto, and the host's in host-controlled mode.
    - name: IFP_FRAME_EXPOSURE_TIME_MS
      address: 0xF008
      type: u16
      acts: status
      doc: The last frame's exposure in any mode, U9.7.
    - name: IFP_FRAME_GAIN
      address: 0xF00A
      type: u16
      acts: status
      doc: Its gain, U9.7.
    - name: IFP_FRAME_KELVIN
      address: 0xF00C
      type: u16
      acts: status
      doc: The light that white balance corrects for in any mode.
    - name: IFP_LIGHT_LEVEL
      address: 0xF00E
      type: s16
      acts: status
      doc: The scene's brightness, as log2 of the sensor's codes per millisecond at gain 1, S7.8.
    - name: IFP_BAYER_ORDER
      address: 0xF010
      type: u8
      default: 1
      acts: config
      doc: 0 RGGB, 1 GRBG, 2 GBRG, 3 BGGR, with no mirror or flip.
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
      doc: Highest sensor gain that auto exposure uses, U9.7.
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
    - name: IFP_AE_JUMP
      address: 0xF028
      type: u16
      default: 256
      acts: frame
      doc: An error over this many stops, U8.8, is corrected at once and not at IFP_AE_SPEED.
    - name: IFP_AE_PATIENCE
      address: 0xF02A
      type: u8
      acts: frame
      doc: Frames for which an error must last before exposure moves, so that a flash is ignored.
    - name: IFP_FLICKER_DETECT
      address: 0xF02B
      type: u8
      default: 1
      acts: frame
      doc: 1 lets the chip change between 50 and 60 Hz when it sees rolling bands.
    - name: IFP_AE_SLOW_GAIN
      address: 0xF02C
      type: u16
      default: 512
      acts: frame
      doc: The gain, U9.7, above which exposure prefers a lower CAM_AET_FRAME_RATE.
    - name: IFP_HDR_RATIOS
      address: 0xF02E
      type: u8
      count: 2
      acts: refresh
      doc: >
        T1/T2 and T2/T3, each 4, 8 or 16. With both 0, they are the highest that the exposure
        allows.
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
    - name: IFP_AWB_GAIN_LIMITS
      address: 0xF048
      type: u16
      default: [0, 65535, 0, 65535]
      acts: frame
      doc: Lowest and highest red gain, and then blue, U6.10. Host-controlled gains are not limited.
    - name: IFP_TONE_BRIGHTNESS
      address: 0xF050
      type: s16
      acts: frame
      doc: Moves the middle tones, in stops, S7.8.
    - name: IFP_TONE_LOCAL_CONTRAST
      address: 0xF052
      type: u16
      default: 256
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
    - name: IFP_TONE_DULL_BOOST
      address: 0xF058
      type: u16
      default: 512
      acts: frame
      doc: Scales IFP_TONE_LOCAL_CONTRAST in a well-lit scene of wide range and little detail, U8.8.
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
      doc: >
        From white-balanced camera RGB to linear sRGB, row by row, S3.10. It is the matrix for
        daylight, or for every light.
    - name: IFP_SENSOR_LINK
      chip: ap0100
      address: 0xF082
      type: u8
      acts: config
      fields: {HISPI: 0x01, STREAMING: 0x02, WIDE: 0x04, NO_CHECKSUM: 0x08}
      doc: >
        0 is the parallel bus. HiSPi is Packetized-SP with 12-bit words and a checksum, unless the
        other bits say Streaming-SP, 14 bits or none.
    - name: IFP_COMPOSITE
      chip: ap0100
      address: 0xF083
      type: u8
      acts: config
      fields: {DISABLE: 0x01, NO_SET_UP: 0x02}
      doc: Turns the DAC off in the interlaced modes, or puts NTSC's black at blanking, as in Japan.
    - name: IFP_WARP
      chip: ap0100
      address: 0xF084
      type: u16
      acts: config
      fields: {ENABLE: 0x8000, INDEX: 0x7FFF}
      doc: The stored warp. Load Warp sets it.
    - name: IFP_HISPI_ERRORS
      chip: ap0100
      address: 0xF086
      type: u16
      count: 2
      acts: status
      doc: Wrong checksums, and damaged or misplaced sync codes, since the stream started. They wrap.
    - name: IFP_GAMMA_KNEES
      address: 0xF090
      type: u16
      default: [0, 26, 51, 71, 87, 101, 113, 124, 135, 153, 170, 185, 198, 223, 245, 265, 284, 317,
                346, 373, 398, 442, 481, 517, 550, 609, 661, 709, 752, 831, 901, 965, 1023]
      acts: frame
      doc: The host's curve, as the 10-bit output at each of the 33 knees. The default is sRGB.
    - name: CAM_LL_GAMMA
      address: 0xF0D2
      type: u16
      acts: frame
      doc: >
        Gamma in hundredths, from 100 to 400, from which the chip computes its curve; or 0 for
        IFP_GAMMA_KNEES. The name is the data sheet's and the address this project's.
    - name: CAM_LL_CONTRAST_GRADIENT_BRIGHT
      address: 0xF0D4
      type: u8
      default: 32
      acts: frame
      doc: >
        The slope, U3.5, of an S-curve about middle grey that follows either curve; from 0.25 to 4.
        Likewise named.
    - name: IFP_CONTRAST_GRADIENT_DARK
      address: 0xF0D5
      type: u8
      acts: frame
      doc: The same in low light; or 0 for no change.
    - name: IFP_LOW_LIGHT_LEVELS
      address: 0xF0D8
      type: s16
      default: [896, 0]
      acts: frame
      doc: >
        The IFP_LIGHT_LEVEL under which low-light settings start to blend in, and the one at which
        they are whole.
    - name: IFP_LOW_LIGHT_NOISE
      address: 0xF0DC
      type: u16
      default: 384
      acts: frame
      doc: Scales IFP_NOISE_STRENGTH in low light, U8.8.
    - name: IFP_LOW_LIGHT_SHARPNESS
      address: 0xF0DE
      type: u16
      default: 64
      acts: frame
      doc: Scales IFP_APERTURE_GAIN there.
    - name: IFP_LOW_LIGHT_SATURATION
      address: 0xF0E0
      type: u16
      default: 128
      acts: frame
      doc: Scales saturation there.
    - name: IFP_FADE_LEVELS
      address: 0xF0E2
      type: s16
      count: 2
      acts: frame
      doc: >
        The IFP_LIGHT_LEVEL under which the picture starts to fade, and the one at which it is
        black. Off unless the first is higher.
    - name: IFP_NIGHT_LEVELS
      address: 0xF0E6
      type: s16
      count: 2
      acts: frame
      doc: >
        For a dual-band IR filter. Night ends above the first IFP_LIGHT_LEVEL and starts under the
        second. At night the picture is grey, with red and blue gains of 1. Off unless the first is
        higher.
    - name: IFP_COLOR_MATRIX_WARM
      address: 0xF100
      type: s16
      default: [1807, -681, -102, -496, 1667, -147, 48, -1749, 2725]
      acts: frame
      doc: As IFP_COLOR_MATRIX, for the warmest light.
    - name: IFP_COLOR_MATRIX_MIDDLE
      address: 0xF112
      type: s16
      default: [2069, -917, -128, -439, 1559, -96, -18, -756, 1798]
      acts: frame
      doc: The same for a light in between.
    - name: IFP_COLOR_MATRIX_KELVINS
      address: 0xF124
      type: u16
      default: [0, 0, 6500]
      acts: frame
      doc: >
        The lights of the warm, middle and daylight matrices, rising; the chip interpolates in
        mireds. A 0 leaves the warm or middle one out. While both are 0 and
        IFP_COLOR_MATRIX has its default, they count as 2890 and 3950, to suit the simulated sensor;
        0, 6500, 6500 then gives the daylight matrix alone.
    - name: IFP_EXPOSURE_ROWS
      address: 0xF130
      type: u16
      acts: shared
      doc: >
        The (longest) exposure in rows. The chip's latest choice or proposal, or the host's in host-
        controlled mode. Copy these eight bytes from one camera to another.
    - name: IFP_EXPOSURE_SENSOR_GAIN
      address: 0xF132
      type: u16
      acts: shared
      doc: Its analog gain, U8.8. The sensor takes its nearest step that is not above.
    - name: IFP_EXPOSURE_DIGITAL_GAIN
      address: 0xF134
      type: u16
      acts: shared
      doc: Its digital gain in stops, U8.8, up to 3.
    - name: IFP_EXPOSURE_RATIOS
      address: 0xF136
      type: u8
      count: 2
      acts: shared
      doc: Its T1/T2 and T2/T3; 1 where the sensor has no such exposure.
    - name: IFP_BOOT_MODE
      address: 0xF140
      type: u8
      acts: status
      doc: 0 host, 1 auto and 2 flash configuration; 3 from the image in the bitstream.
    - name: IFP_IMAGE_STATUS
      address: 0xF141
      type: u8
      acts: status
      doc: >
        What was last found in the SPI memory. 0 a good image, 1 no memory, 2 not read, 3 blank, 4
        not an OpenIFP image, 5 a newer format, 6 a damaged image.
    - name: IFP_BOOT_RESULT
      address: 0xF142
      type: u8
      acts: status
      doc: The result code of the first thing that failed at start-up, or 0.
    - name: IFP_BOOT_GPIO
      address: 0xF143
      type: u8
      acts: status
      doc: The levels of GPIO[5:1] at start-up, in bits 5:1.
    - name: IFP_IMAGE_FAULT_ADDRESS
      address: 0xF144
      type: u32
      acts: status
      doc: The SPI address of the damaged record; 0 for the image's header.
    - name: IFP_SENSOR_ID
      address: 0xF148
      type: u16
      acts: status
      doc: The sensor's ID, or 0 while none has been found.
    - name: IFP_FLICKER_HZ
      address: 0xF14A
      type: u8
      acts: status
      doc: The mains frequency that exposure is avoiding, or 0.
    - name: IFP_CONDITIONS
      address: 0xF14B
      type: u8
      acts: status
      fields: {HDR: 0x01, NIGHT: 0x02}
      doc: Bit 0 is set while the sensor runs in HDR, and bit 1 at night.
    - name: IFP_SEQUENCE_RESULT
      address: 0xF14C
      type: u8
      acts: status
      doc: The result of the last sequence that a pin or an event started.
    - name: IFP_PATCHES_IGNORED
      address: 0xF14D
      type: u8
      acts: status
      doc: Vendor patches that were accepted and not run.
    - name: IFP_OUTPUT_FORMAT
      address: 0xF150
      type: u8
      acts: config
      doc: 0 YCbCr 4:2:2, 1 luma alone, 2 RGB565, 3 RGB555, 4 RGB444x, 5 RGBx444.
    - name: IFP_OUTPUT_BUS
      address: 0xF151
      type: u8
      acts: config
      doc: >
        Data pins; 8, 10, 16 or 20. With 0 the chip chooses 16, or 8 if the host's PLL gives two
        clocks a pixel; for luma and interlaced video 8, and for SMPTE 296M 20.
    - name: IFP_OUTPUT_SYNC
      address: 0xF152
      type: u8
      acts: config
      doc: >
        For progressive video. 0 FV and LV alone; 1 adds EAV and SAV; 2, 3, 4 and 5 are SMPTE 296M at
        60, 50, 30 and 25 frames a second.
    - name: IFP_EMBEDDED_ROWS
      address: 0xF153
      type: u8
      acts: config
      doc: 1 has the sensor send its embedded rows. Raw output passes them, and the rest strip them.
    - name: IFP_ZOOM
      address: 0xF154
      type: u16
      default: 256
      acts: frame
      doc: >
        Shrinks the crop about its centre by this factor, U8.8, as far as the output's size and rate
        allow. In a raster it acts at Change-Config.
    - name: IFP_PAN
      address: 0xF156
      type: s16
      count: 2
      acts: frame
      doc: Then moves it right and down by so many pixels, as far as the sensor window allows.
    - name: IFP_FAULTS
      address: 0xF15A
      type: u16
      default: 0x2000
      acts: shared
      fields: {SHORT_LINE: 0x0001, LONG_LINE: 0x0002, SHORT_FRAME: 0x0004, LONG_FRAME: 0x0008,
               STRAY_LINE: 0x0010, LINE_BLANKING: 0x0020, FRAME_BLANKING: 0x0040, STALL: 0x0080,
               LINE_PERIOD: 0x0100, OUTPUT_MISSED: 0x0200, NO_FRAMES: 0x0400, SENSOR_NACK: 0x0800,
               STOPPED: 0x1000, RESET: 0x2000, RESTARTED: 0x4000}
      doc: What has disturbed the stream since the host last wrote 0 here; see [faults](faults.md).
    - name: IFP_BUS_BITS
      address: 0xF15C
      type: u8
      acts: status
      doc: The width of the bus in use, or 0 with the port off.
    - name: IFP_RASTER
      address: 0xF15D
      type: u8
      acts: status
      fields: {RUNNING: 0x01, LOCKED: 0x02}
      doc: >
        Bit 0 is set while a raster is being sent, and bit 1 while frames come in step with it.
        Otherwise it is black.
    - name: IFP_FALLBACK_PATTERN
      address: 0xF15E
      type: u8
      acts: config
      doc: For an image. If start-up finds no sensor, it streams this test pattern; 0 for none.
    - name: IFP_FRAME_CRC
      address: 0xF160
      type: u32
      acts: status
      doc: >
        zlib's CRC-32 of the active words of the last frame or field to leave the port. Each is
        three bytes; DOUT[7:0], DOUT[15:8], and the low bits of the 20-bit bus or 0.
    - name: IFP_SENSOR_NOISE
      address: 0xF164
      type: u16
      default: [73, 384]
      acts: config
      doc: >
        The sensor's codes for each electron, and its read noise in codes, both at gain 1; U8.8.
        Noise reduction and defect correction follow them, up to 128 codes of read noise after gain.
    - name: IFP_OVERLAY_X
      chip: ap0100
      address: 0xF168
      type: s16
      count: 4
      acts: frame
      doc: Moves each layer to the right of its bitmap's own place, as far as the picture allows.
    - name: IFP_OVERLAY_Y
      chip: ap0100
      address: 0xF170
      type: s16
      count: 4
      acts: frame
      doc: And down.
    - name: IFP_OVERLAY_FADE
      chip: ap0100
      address: 0xF178
      type: u8
      count: 4
      acts: frame
      doc: 0 shows a layer with its bitmap's own alpha, and 255 not at all.
    - name: IFP_OVERLAY_BLINK
      chip: ap0100
      address: 0xF17C
      type: u8
      count: 4
      acts: frame
      doc: A layer is shown for this many frames or fields, and then hidden for as many; or 0 for always.
    - name: IFP_LENS_SHAPE
      address: 0xF180
      type: s16
      count: 32
      acts: config
      doc: >
        Further terms of the shading gain, eight each for R, Gr, Gb and B; S5.10. They multiply x,
        y, x x, x y, x r r, y r r, r^4 and r^6, where x and y run from -1 to 1 over the window, with
        no mirror or flip.
    - name: IFP_USER_DATA
      address: 0xF1C0
      type: u8
      count: 64
      acts: ignored
      doc: Free for hosts, sequences and patches.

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
