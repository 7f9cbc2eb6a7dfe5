# What the host of an AS0260 sees. A (?) marks an address, bit or unit that no public source for this
# chip confirms. The firmware keeps the AP0101's variables as well, for the code that all chips
# share; the host reaches only the pages of those that are shared here.

- title: Registers
  address: 0x0000
  bytes: 0  # in hardware, not in the variable RAM
  variables:
    - name: CHIP_ID
      address: 0x0000
      type: u16
      default: 0x4581
      acts: status
      doc: Always 0x4581.
    - name: RESET_AND_MISC_CONTROL
      address: 0x001A
      type: u16
      default: 0x0E04
      acts: now
      fields: {RESET_SOC_I2C: 0x0001}
      doc: >
        Writing 1 to bit 0 is a soft reset, and the bit clears itself. The other bits are ignored.
    - name: USER_DEFINED_DEVICE_ADDRESS_ID
      address: 0x002E
      type: u16
      default: 0xBA90
      acts: now
      doc: The 8-bit bus address with SADDR high, and then with SADDR low. A soft reset keeps it.
    - name: PAD_CONTROL
      address: 0x0032
      type: u16
      acts: now
      fields: {CHAIN_OUTPUT: 0x0001}
      doc: Bit 0 (?) makes CHAIN an output. A soft reset keeps it. The other bits are ignored.
    - name: COMMAND_REGISTER
      address: 0x0080
      type: u16
      default: 0x8002
      acts: now
      fields: {APPLY_PATCH: 0x0001, SET_STATE: 0x0002, REFRESH: 0x0004, WAIT_FOR_EVENT: 0x0008,
               OK: 0x8000}
      doc: >
        Each of bits 3:0 stays set until that command has ended, and bit 1 from a reset until the
        chip has started. A command that fails clears bit 15. Bits 14:4 are storage.
    - name: ACCESS_CTL_STAT
      address: 0x0982
      type: u16
      acts: now
      doc: As the AP0101's.
    - name: PHYSICAL_ADDRESS_ACCESS
      address: 0x098A
      type: u16
      acts: now
      doc: Likewise. No patch runs, so what is written through it has no effect.
    - name: LOGICAL_ADDRESS_ACCESS
      address: 0x098E
      type: u16
      acts: now
      doc: As the AP0101's.
    - name: MCU_VARIABLE_DATA
      address: 0x0990
      type: u16
      count: 8
      acts: now
      doc: Likewise.

- title: Sensor and pipeline registers
  address: 0x3000
  bytes: 1024
  variables:
    - name: RESET_REGISTER
      address: 0x301A
      type: u16
      acts: shared
      fields: {STREAM: 0x0004}
      doc: >
        Bit 2 is set while the chip streams. Clearing it suspends the stream, and setting it starts
        it. The other bits are ignored.
    - name: CHAIN_CONTROL
      address: 0x31FC
      type: u16
      acts: config
      fields: {POSITION: 0x0F00, MASTER: 0x2000, SYNC_ENABLE: 0x4000, CHAIN_ENABLE: 0x8000}
      doc: >
        With bits 15 and 14, the sensor starts when the master does. Bit 13 makes this chip the
        master, and bits 11:8 count the chips after it.
    - name: OUTPUT_FORMAT_CONFIGURATION
      address: 0x332E
      type: u16
      acts: config
      fields: {SWAP_BYTES: 0x0002}
      doc: Bit 1 acts as SWAP_BYTES of CAM_OUTPUT_FORMAT. The other bits are ignored.

- title: JPEG registers
  address: 0x4000
  bytes: 1024
  variables:
    - name: JPEG_RESTART
      address: 0x4344
      type: u16
      acts: config
      doc: MCUs between restart markers, or 0 for none.

- shares: Monitor

- title: Sequencer
  address: 0x8400
  bytes: 128
  variables:
    - name: SEQ_ERROR_CODE
      address: 0x8406
      type: u8
      acts: status
      doc: The result of the last Refresh.

- title: Exposure rule
  address: 0xA400
  bytes: 128
  variables:
    - name: AE_RULE_ALGO
      address: 0xA404
      type: u16
      default: 1
      acts: frame
      doc: >
        (?) Bits 1:0 are 0 for the average, 1 for the weighted average, 2 to adapt the weights to
        highlights and 3 to lowlights.
    - name: AE_RULE_AE_WEIGHT_TABLE
      address: 0xA408
      type: u8
      default: [25, 25, 25, 25, 25, 25, 50, 50, 50, 25, 25, 50, 100, 50, 25, 25, 50, 50, 50, 25, 25,
                25, 25, 25, 25]
      acts: frame
      doc: Weight of each zone, row by row; also named with the suffix _ROW_COLUMN.
    - name: AE_RULE_AE_ADAPTIVE_STRENGTH
      address: 0xA421
      type: u8
      default: 100
      acts: frame
      doc: (?) The percentage of each weight that adapts.

- title: Exposure tracking
  address: 0xA800
  bytes: 128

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
  bytes: 128
  variables:
    - name: LL_MODE
      address: 0xBC02
      type: u16
      default: 0x0003
      acts: frame
      fields: {FADE_TO_BLACK: 0x0008}
      doc: Bit 3 turns fade to black on. The other bits are ignored.
    - name: LL_GAMMA_SELECT
      address: 0xBC08
      type: u8
      acts: frame
      doc: 1 uses the contrast curve, 2 the noise reduction curve, and others blend them.
    - name: LL_GAMMA_CONTRAST_CURVE
      address: 0xBC0A
      type: u8
      default: [0, 39, 53, 72, 99, 119, 136, 150, 163, 175, 186, 196, 206, 215, 224, 232, 240, 248,
                255]
      acts: shared
      doc: (?) The output at the data sheet's 19 knees, for good light.
    - name: LL_GAMMA_NRCURVE
      address: 0xBC1D
      type: u8
      default: [0, 39, 53, 72, 99, 119, 136, 150, 163, 175, 186, 196, 206, 215, 224, 232, 240, 248,
                255]
      acts: shared
      doc: (?) The same for low light.

- title: Camera control
  address: 0xC800
  bytes: 1024
  variables:
    - name: CAM_SENSOR_CFG_Y_ADDR_START
      address: 0xC800
      type: u16
      default: 32
      acts: config
      doc: >
        First row of the window. Even. It has a border of 4 pixels, after any skipping, that the
        picture leaves out; the picture can start at row and column 36.
    - name: CAM_SENSOR_CFG_X_ADDR_START
      address: 0xC802
      type: u16
      default: 32
      acts: config
      doc: First column. Even.
    - name: CAM_SENSOR_CFG_Y_ADDR_END
      address: 0xC804
      type: u16
      default: 1119
      acts: config
      doc: Last row. The picture is from 16 to 1080 high, and even.
    - name: CAM_SENSOR_CFG_X_ADDR_END
      address: 0xC806
      type: u16
      default: 1959
      acts: config
      doc: Last column. The picture is from 16 to 1920 wide, and even.
    - name: CAM_SENSOR_CFG_PIXCLK
      address: 0xC808
      type: u32
      default: 48000000
      acts: config
      doc: >
        In hertz. The frame rate is twice this over the two lengths below, and at most 125. The chip
        keeps that rate, and chooses the sensor's clock and lengths itself.
    - name: CAM_SENSOR_CFG_FRAME_LENGTH_LINES
      address: 0xC812
      type: u16
      default: 1250
      acts: config
      doc: Lines a frame.
    - name: CAM_SENSOR_CFG_LINE_LENGTH_PCK
      address: 0xC814
      type: u16
      default: 2560
      acts: config
      doc: Pixels a line.
    - name: CAM_SENSOR_CONTROL_READ_MODE
      address: 0xC830
      type: u16
      default: 0x0002
      acts: config
      fields: {HORZ_MIRROR_EN: 0x0001, VERT_FLIP_EN: 0x0002, SUBSAMPLING: 0x0030}
      doc: >
        Bit 0 mirrors, and bit 1 clear flips. Bits 5:4 halve both sides of the window, 1 by binning
        and 2 (?) by skipping. The other bits are ignored.
    - name: CAM_MODE_SELECT
      address: 0xC84C
      type: u8
      acts: config
      doc: 0 for the sensor, and 2 for a test pattern.
    - name: CAM_MODE_TEST_PATTERN_SELECT
      address: 0xC84D
      type: u8
      default: 4
      acts: config
      doc: 1 flat field, 4 colour bars, 5 pseudo-random, 8 fade to grey, 9 walking ones.
    - name: CAM_MODE_TEST_PATTERN_RED
      address: 0xC84E
      type: u16
      default: 1023
      acts: config
      doc: (?) Red of the flat field, in 10 linear bits.
    - name: CAM_MODE_TEST_PATTERN_GREEN
      address: 0xC850
      type: u16
      default: 1023
      acts: config
      doc: (?) Its green.
    - name: CAM_MODE_TEST_PATTERN_BLUE
      address: 0xC852
      type: u16
      default: 1023
      acts: config
      doc: (?) Its blue.
    - name: CAM_CROP_WINDOW_XOFFSET
      address: 0xC858
      type: u16
      acts: config
      doc: The crop lies inside the window's picture. Bayer output ignores it.
    - name: CAM_CROP_WINDOW_YOFFSET
      address: 0xC85A
      type: u16
      acts: config
      doc: Likewise.
    - name: CAM_CROP_WINDOW_WIDTH
      address: 0xC85C
      type: u16
      default: 1920
      acts: config
      doc: Likewise.
    - name: CAM_CROP_WINDOW_HEIGHT
      address: 0xC85E
      type: u16
      default: 1080
      acts: config
      doc: Likewise.
    - name: CAM_SCALE_VERTICAL_TC_MODE
      address: 0xC862
      type: u8
      acts: config
      doc: (?) Bit 0 takes the vertical stretch from both ends of the crop, not one.
    - name: CAM_SCALE_VERTICAL_TC_PERCENTAGE
      address: 0xC864
      type: s16
      acts: config
      doc: (?) Of the width that the bottom row loses, or if negative the top row; S8.8, up to 50.
    - name: CAM_SCALE_VERTICAL_TC_STRETCH_FACTOR
      address: 0xC866
      type: u16
      default: 355
      acts: config
      doc: >
        (?) The vertical stretch is half that percentage times this, U8.8, as far as the crop has
        rows to spare.
    - name: CAM_OUTPUT_WIDTH
      address: 0xC86C
      type: u16
      default: 1920
      acts: config
      doc: The crop is scaled to this, from 1 to its own width. Bayer output ignores it.
    - name: CAM_OUTPUT_HEIGHT
      address: 0xC86E
      type: u16
      default: 1080
      acts: config
      doc: Likewise.
    - name: CAM_OUTPUT_FORMAT
      address: 0xC870
      type: u16
      default: 0x0300
      acts: config
      fields: {SWAP_RED_BLUE: 0x0001, SWAP_BYTES: 0x0002, MONO_ENABLE: 0x0004, BT656_ENABLE: 0x0008,
               FORMAT: 0x0300, BAYER_FORMAT: 0x0C00, RGB_FORMAT: 0x3000}
      doc: >
        Bits 9:8 are 0 for YCbCr, 1 RGB, 2 Bayer and 3 (?) JPEG. Bits 11:10 are 0 for raw Bayer and
        3 for processed. Bits 13:12 are RGB 565, 555, 444x and x444. The bits with no name are
        ignored.
    - name: CAM_OUTPUT_FORMAT_YUV
      address: 0xC872
      type: u16
      default: 0x0018
      acts: config
      fields: {LIMITED: 0x0004, BT601: 0x0008}
      doc: >
        (?) Bit 2 selects limited range over full, and bit 3 BT.601 over BT.709. JPEG is always
        full-range BT.601. The other bits are ignored.
    - name: CAM_HUE_ANGLE
      address: 0xC877
      type: s8
      acts: frame
      doc: Degrees, up to 22 either way.
    - name: CAM_SFX_CONTROL
      address: 0xC878
      type: u8
      acts: frame
      doc: 0 no effect, 1 mono, 2 sepia, 3 negative, 4 solarised luma, 5 solarised luma and colour.
    - name: CAM_SFX_SOLARIZATION_THRESH
      address: 0xC879
      type: u8
      default: 70
      acts: frame
      doc: (?) Pixels that are brighter than this are inverted.
    - name: CAM_SFX_SEPIA_CR
      address: 0xC87A
      type: u8
      default: 35
      acts: frame
      doc: The Cr of sepia, as a sign and 7 bits of size.
    - name: CAM_SFX_SEPIA_CB
      address: 0xC87B
      type: u8
      default: 178
      acts: frame
      doc: Its Cb.
    - name: CAM_AET_AEMODE
      address: 0xC87C
      type: u8
      acts: refresh
      fields: {INDOOR: 0x01, DISCRETE_FRAME_RATE: 0x02}
      doc: >
        Bit 0 never exposes for less than one flicker period. In dim light, bit 1 halves the frame
        rate at each step, where otherwise three equal steps lead to the lowest. The other bits are
        ignored.
    - name: CAM_AET_TARGET_AVERAGE_LUMA
      address: 0xC87E
      type: u8
      default: 55
      acts: frame
      doc: Scales the light of the middle tones by this over 55, to no less than an eighth.
    - name: CAM_AET_FLICKER_FREQ_HZ
      address: 0xC88D
      type: u8
      default: 60
      acts: refresh
      doc: (?) The mains frequency to avoid, 50 or 60; or 0 for none.
    - name: CAM_AET_MAX_FRAME_RATE
      address: 0xC88E
      type: u16
      default: 7680
      acts: refresh
      doc: U8.8. Frames are lengthened to keep to it; 0 for no limit.
    - name: CAM_AET_MIN_FRAME_RATE
      address: 0xC890
      type: u16
      default: 7680
      acts: refresh
      doc: The lowest that exposure may choose in dim light; 0 keeps the highest.
    - name: CAM_AWB_COLOR_TEMPERATURE_MIN
      address: 0xC8EE
      type: u16
      default: 2500
      acts: frame
      doc: Of manual white balance.
    - name: CAM_AWB_COLOR_TEMPERATURE_MAX
      address: 0xC8F0
      type: u16
      default: 6500
      acts: frame
      doc: Likewise.
    - name: CAM_AWB_COLOR_TEMPERATURE
      address: 0xC8F2
      type: u16
      default: 6500
      acts: shared
      doc: The light in kelvin; the chip's estimate, or the host's in manual mode.
    - name: CAM_AWB_AWBMODE
      address: 0xC941
      type: u8
      default: 0x03
      acts: refresh
      fields: {AUTO: 0x02}
      doc: Bit 1 turns automatic white balance on. The other bits are ignored.
    - name: CAM_AWB_K_R_L
      address: 0xC944
      type: u8
      default: 128
      acts: frame
      doc: Tints the picture in the warmest light that the limits above allow, U1.7.
    - name: CAM_AWB_K_G_L
      address: 0xC945
      type: u8
      default: 128
      acts: frame
      doc: Its green.
    - name: CAM_AWB_K_B_L
      address: 0xC946
      type: u8
      default: 128
      acts: frame
      doc: Its blue.
    - name: CAM_AWB_K_R_R
      address: 0xC947
      type: u8
      default: 128
      acts: frame
      doc: And in the coolest. The chip interpolates in mireds.
    - name: CAM_AWB_K_G_R
      address: 0xC948
      type: u8
      default: 128
      acts: frame
      doc: Its green.
    - name: CAM_AWB_K_B_R
      address: 0xC949
      type: u8
      default: 128
      acts: frame
      doc: Its blue.
    - name: CAM_STAT_AWB_CLIP_WINDOW_XSTART
      address: 0xC94C
      type: u16
      acts: config
      doc: White balance looks inside this part of the output, if the output holds it.
    - name: CAM_STAT_AWB_CLIP_WINDOW_YSTART
      address: 0xC94E
      type: u16
      acts: config
      doc: Likewise.
    - name: CAM_STAT_AWB_CLIP_WINDOW_XEND
      address: 0xC950
      type: u16
      default: 1919
      acts: config
      doc: Likewise.
    - name: CAM_STAT_AWB_CLIP_WINDOW_YEND
      address: 0xC952
      type: u16
      default: 1079
      acts: config
      doc: Likewise.
    - name: CAM_STAT_AE_INITIAL_WINDOW_XSTART
      address: 0xC954
      type: u16
      acts: config
      doc: >
        The first of the 5x5 exposure zones in the output. If they do not fit, they cover the
        window.
    - name: CAM_STAT_AE_INITIAL_WINDOW_YSTART
      address: 0xC956
      type: u16
      acts: config
      doc: Likewise.
    - name: CAM_STAT_AE_INITIAL_WINDOW_XEND
      address: 0xC958
      type: u16
      default: 383
      acts: config
      doc: Likewise.
    - name: CAM_STAT_AE_INITIAL_WINDOW_YEND
      address: 0xC95A
      type: u16
      default: 215
      acts: config
      doc: Likewise.
    - name: CAM_LL_LLMODE
      address: 0xC960
      type: u16
      default: 0x0003
      acts: frame
      fields: {CONTRAST_CURVE: 0x0001, NRCURVE: 0x0002}
      doc: The chip computes the contrast curve if bit 0 is set, and the other if bit 1 is.
    - name: CAM_LL_START_CONTRAST_BM
      address: 0xC9C0
      type: u16
      default: 32
      acts: frame
      doc: The brightness metric up to which the contrast curve is used.
    - name: CAM_LL_STOP_CONTRAST_BM
      address: 0xC9C2
      type: u16
      default: 160
      acts: frame
      doc: And from which the noise reduction curve is.
    - name: CAM_LL_GAMMA
      address: 0xC9C4
      type: u16
      default: 220
      acts: frame
      doc: Of both computed curves, in hundredths, from 100 to 400.
    - name: CAM_LL_START_CONTRAST_GRADIENT
      address: 0xC9C6
      type: u8
      default: 32
      acts: frame
      doc: >
        The slope, U3.5, of an S-curve that comes before the contrast curve's gamma; from 0.5 to 2.
    - name: CAM_LL_STOP_CONTRAST_GRADIENT
      address: 0xC9C7
      type: u8
      default: 32
      acts: frame
      doc: The same for the noise reduction curve.
    - name: CAM_LL_START_CONTRAST_LUMA_PERCENTAGE
      address: 0xC9C8
      type: u8
      default: 80
      acts: frame
      doc: The first S-curve's inflection, as a percentage of the target luma.
    - name: CAM_LL_STOP_CONTRAST_LUMA_PERCENTAGE
      address: 0xC9C9
      type: u8
      default: 25
      acts: frame
      doc: The second one's.
    - name: CAM_LL_START_FADE_TO_BLACK_LUMA
      address: 0xC9D4
      type: u16
      default: 80
      acts: frame
      doc: The light under which the picture starts to fade, in eighths (?) of a lux.
    - name: CAM_LL_STOP_FADE_TO_BLACK_LUMA
      address: 0xC9D6
      type: u16
      default: 40
      acts: frame
      doc: And at which it is black.
    - name: CAM_LL_INV_BRIGHTNESS_METRIC
      address: 0xC9E2
      type: u16
      acts: status
      doc: 3200 (?) over the light in lux.
    - name: CAM_PGA_PGA_CONTROL
      address: 0xC9F2
      type: u16
      default: 1
      acts: frame
      fields: {ENABLE: 0x0001}
      doc: Bit 0 turns lens shading correction on. The other bits are ignored.
    - name: CAM_PGA_L_CONFIG_COLOUR_TEMP
      address: 0xC9F4
      type: u16
      default: 2800
      acts: frame
      doc: The light, in kelvin, of IFP_WARM_LENS_FALLOFF.
    - name: CAM_PGA_M_CONFIG_COLOUR_TEMP
      address: 0xC9FE
      type: u16
      default: 4000
      acts: frame
      doc: That of IFP_MIDDLE_LENS_FALLOFF.
    - name: CAM_PGA_R_CONFIG_COLOUR_TEMP
      address: 0xCA08
      type: u16
      default: 6500
      acts: frame
      doc: That of IFP_LENS_FALLOFF. The chip interpolates in mireds.
    - name: CAM_PORT_OUTPUT_CONTROL
      address: 0xCA1C
      type: u16
      default: 0x8040
      acts: config
      fields: {MIPI: 0x0001, TWO_LANES: 0x0002, PIXCLK_GATE: 0x0020, CONTINUOUS_CLOCK: 0x0040}
      doc: >
        Bit 0 selects MIPI over the parallel port, and bit 1 two lanes. Bit 5 stops PIXCLK between
        lines, and bit 6 keeps the MIPI clock running. The other bits are ignored.

- title: UVC
  address: 0xCC00
  bytes: 128
  variables:
    - name: UVC_AE_MODE_CONTROL
      address: 0xCC00
      type: u8
      default: 2
      acts: shared
      doc: 1 or 4 for manual exposure, and 2 or 8 for automatic.
    - name: UVC_WHITE_BALANCE_TEMPERATURE_AUTO_CONTROL
      address: 0xCC01
      type: u8
      default: 1
      acts: shared
      doc: 1 for automatic white balance, and 0 for manual.
    - name: UVC_AE_PRIORITY_CONTROL
      address: 0xCC02
      type: u8
      acts: shared
      doc: 0 keeps the frame rate, and 1 lets automatic exposure lower it.
    - name: UVC_POWER_LINE_FREQUENCY_CONTROL
      address: 0xCC03
      type: u8
      default: 2
      acts: shared
      doc: 1 for 50 Hz and 2 for 60. 0 is accepted, and changes nothing.
    - name: UVC_EXPOSURE_TIME_ABSOLUTE_CONTROL
      address: 0xCC04
      type: u32
      acts: shared
      doc: Manual exposure in units of 0.1 ms, from 1 to 5000.
    - name: UVC_BACKLIGHT_COMPENSATION_CONTROL
      address: 0xCC08
      type: u16
      default: 1
      acts: shared
      doc: >
        0 the average, 1 the weights, 2 and 3 adapting to lowlights by half and wholly, 4 the middle
        nine zones.
    - name: UVC_BRIGHTNESS_CONTROL
      address: 0xCC0A
      type: u16
      default: 55
      acts: shared
      doc: 0 to 255; sets CAM_AET_TARGET_AVERAGE_LUMA.
    - name: UVC_CONTRAST_CONTROL
      address: 0xCC0C
      type: u16
      default: 32
      acts: shared
      doc: 16 to 64; sets the first contrast gradient, and the second in proportion.
    - name: UVC_GAIN_CONTROL
      address: 0xCC0E
      type: u16
      acts: shared
      doc: Manual gain, U11.5, from 1 to 8 times the sensor's highest.
    - name: UVC_HUE_CONTROL
      address: 0xCC10
      type: s16
      acts: shared
      doc: Hundredths of a degree, up to 2200 either way. It is rounded to whole degrees.
    - name: UVC_SATURATION_CONTROL
      address: 0xCC12
      type: u16
      default: 128
      acts: shared
      doc: 0 to 256. Scales saturation by this over 128.
    - name: UVC_SHARPNESS_CONTROL
      address: 0xCC14
      type: s16
      acts: shared
      doc: From -7 to 7. Scales IFP_APERTURE_GAIN from nothing to twice.
    - name: UVC_GAMMA_CONTROL
      address: 0xCC16
      type: u16
      default: 220
      acts: shared
      doc: 100 to 280; sets CAM_LL_GAMMA.
    - name: UVC_WHITE_BALANCE_TEMPERATURE_CONTROL
      address: 0xCC18
      type: u16
      default: 6500
      acts: shared
      doc: Manual white balance in kelvin.
    - name: UVC_FRAME_INTERVAL_CONTROL
      address: 0xCC1C
      type: u32
      acts: shared
      doc: Under manual exposure, in units of 100 ns, from the mode's own to half a second.
    - name: UVC_MANUAL_EXPOSURE_CONFIG
      address: 0xCC20
      type: u8
      acts: shared
      fields: {DISABLE_FIXED_FRAME_RATE: 0x01, ENABLE_FLICKER_AVOIDANCE: 0x02}
      doc: >
        Bit 0 lets a long exposure lengthen the frame. Bit 1 rounds it down to whole periods of the
        flicker.
    - name: UVC_FLICKER_AVOIDANCE_CONFIG
      address: 0xCC21
      type: u8
      default: 1
      acts: shared
      fields: {OUTDOOR: 0x01}
      doc: Bit 0 (?) allows less than a flicker period in bright light.
    - name: UVC_RESULT_STATUS
      address: 0xCC24
      type: u8
      acts: status
      doc: The result of the last change on this page.

- title: Lens shading
  address: 0xD000
  bytes: 1024

- title: System manager
  address: 0xDC00
  bytes: 128
  variables:
    - name: SYSMGR_NEXT_STATE
      address: 0xDC00
      type: u8
      acts: command
      doc: >
        For Set State. 0x28 Change-Config, 0x34 stream, 0x40 suspend, 0x50 standby, 0x54 leave it
        and stream.
    - name: SYSMGR_CURRENT_STATE
      address: 0xDC01
      type: u8
      acts: status
      doc: 0x31 streaming, 0x41 suspended, 0x52 standby.
    - name: SYSMGR_CMD_STATUS
      address: 0xDC02
      type: u8
      acts: status
      doc: The result of the last Set State.

- title: Patch loader
  address: 0xE000
  bytes: 128

- title: Patch variables
  address: 0xE400
  bytes: 128

- shares: OpenIFP
  # The AS0260's own variables stand for these, or it has no use for them.
  except: [CAM_LL_GAMMA, CAM_LL_CONTRAST_GRADIENT_BRIGHT, IFP_CONTRAST_GRADIENT_DARK, IFP_GAMMA_KNEES,
           IFP_FADE_LEVELS, IFP_OUTPUT_FORMAT, IFP_OUTPUT_BUS, IFP_OUTPUT_SYNC, IFP_EMBEDDED_ROWS,
           IFP_BUS_BITS, IFP_RASTER, IFP_FALLBACK_PATTERN, IFP_BOOT_MODE, IFP_BOOT_GPIO,
           IFP_SEQUENCE_RESULT, IFP_AWB_INCLUDE]

- title: OpenIFP, the AS0260's part
  address: 0xF400
  bytes: 512
  variables:
    - name: IFP_REFUSED_VARIABLE
      address: 0xF400
      type: u16
      acts: status
      doc: The address of the variable that the last Set State refused, or 0.
    - name: IFP_PACKING
      address: 0xF402
      type: u8
      acts: config
      doc: >
        For YCbCr, 0 is 4:2:2, 1 M420 and 2 luma alone. For Bayer, 0 is 10 bits, 1 RAW8 and 2 the
        8+2 format.
    - name: IFP_PORT_CONTROL
      address: 0xF403
      type: u8
      acts: config
      fields: {PIXCLK_INVERT: 0x01, LINE_PACKETS: 0x02, NO_FRAME_NUMBERS: 0x04, CHANNEL: 0xC0}
      doc: >
        Bit 0 inverts PIXCLK. On MIPI, bit 1 adds line start and end packets, bit 2 sends 0 for
        every frame number, and bits 7:6 are the virtual channel.
    - name: IFP_AE_MIDDLE_ONLY
      address: 0xF404
      type: u8
      acts: frame
      doc: 1 gives the outer sixteen zones no weight.
    - name: AUTOSYNC_MODE
      address: 0xF405
      type: u8
      acts: refresh
      fields: {UDI: 0x01, SLAVE: 0x02, ENABLE: 0x04}
      doc: >
        With bits 2 and 0, a master sends its exposure and white balance on CHAIN, and a slave (bit
        1) takes them from SADDR. The name is the data sheet's and the address this project's.
    - name: IFP_STANDBY_SENSING
      address: 0xF406
      type: u8
      acts: frame
      fields: {LIGHT: 0x01, PRESENCE: 0x02}
      doc: >
        In standby, bit 0 goes on measuring the light and bit 1 looks for a presence. Either keeps
        the sensor running.
    - name: IFP_PRESENCE
      address: 0xF407
      type: u8
      acts: shared
      doc: The chip sets it to 1 when something large has come into view. The host clears it.
    - name: IFP_PRESENCE_THRESHOLD
      address: 0xF408
      type: u8
      default: 96
      acts: frame
      doc: The change of a zone against the others that counts, in stops, U0.8.
    - name: IFP_PRESENCE_ZONES
      address: 0xF409
      type: u8
      default: 4
      acts: frame
      doc: How many zones must change.
    - name: IFP_LUX_SCALE
      address: 0xF40A
      type: u16
      default: 2560
      acts: frame
      doc: >
        The lux that give one of the sensor's 12-bit codes a millisecond at gain 1, U8.8. Calibrate
        it.
    - name: IFP_AMBIENT_LUX
      address: 0xF40C
      type: u16
      acts: status
      doc: The light of the scene, from the plain mean of the zones.
    - name: IFP_JPEG_SAMPLING
      address: 0xF410
      type: u8
      acts: config
      doc: 0 is 4:2:2, 1 is 4:2:0 and 2 is grey.
    - name: IFP_JPEG_CONTROL
      address: 0xF411
      type: u8
      default: 0x33
      acts: config
      fields: {HEADER: 0x01, HUFFMAN_TABLES: 0x02, SPOOF: 0x04, STATUS: 0x08, STATUS_MARKERS: 0x10,
               STATUS_SIZE: 0x20}
      doc: >
        Bit 0 sends the JFIF header, and bit 1 the Huffman tables in it. Bit 2 selects the spoof
        stream, which MIPI always has. Bit 3 adds the status segment, bit 4 its markers and bit 5
        its size.
    - name: IFP_JPEG_LINE_BYTES
      address: 0xF412
      type: u16
      default: 1024
      acts: config
      doc: The spoof width, or a continuous stream's longest line. Even, from 32 to 4096.
    - name: IFP_JPEG_SPOOF_LINES
      address: 0xF414
      type: u16
      acts: config
      doc: The spoof height, up to 4095; or 0 for as many lines as each frame needs.
    - name: IFP_JPEG_SCALE
      address: 0xF416
      type: u16
      default: 128
      acts: frame
      doc: Multiplies the quantisation tables, U8.8. Under rate control, it is the least.
    - name: IFP_JPEG_TARGET_BYTES
      address: 0xF418
      type: u32
      acts: frame
      doc: The size that rate control aims for, or 0 for none.
    - name: IFP_JPEG_TABLE_SELECT
      address: 0xF41C
      type: u8
      acts: frame
      doc: 0 for the first pair of tables, and otherwise the second.
    - name: IFP_JPEG_STATUS
      address: 0xF41D
      type: u8
      acts: status
      fields: {WHOLE: 0x01, OVERFLOW: 0x02, OVERSIZE: 0x04, ABORTED: 0x08}
      doc: The last frame's, as in its status segment.
    - name: IFP_JPEG_NEXT_SCALE
      address: 0xF41E
      type: u16
      acts: status
      doc: The scale of the second frame after it.
    - name: IFP_JPEG_LENGTH
      address: 0xF420
      type: u32
      acts: status
      doc: The last frame's bytes, to its EOI.
    - name: IFP_WARM_LENS_FALLOFF
      address: 0xF428
      type: u16
      count: 4
      acts: frame
      doc: As IFP_LENS_FALLOFF, for the warmest light. All 0 leaves this light out.
    - name: IFP_WARM_LENS_SHAPE
      address: 0xF430
      type: s16
      count: 32
      acts: frame
      doc: As IFP_LENS_SHAPE, for that light.
    - name: IFP_MIDDLE_LENS_FALLOFF
      address: 0xF470
      type: u16
      count: 4
      acts: frame
      doc: The same for a light in between.
    - name: IFP_MIDDLE_LENS_SHAPE
      address: 0xF478
      type: s16
      count: 32
      acts: frame
      doc: Likewise.
    - name: IFP_JPEG_FIRST_TABLES
      address: 0xF500
      type: u8
      default: [16, 11, 10, 16, 24, 40, 51, 61, 12, 12, 14, 19, 26, 58, 60, 55, 14, 13, 16, 24, 40,
                57, 69, 56, 14, 17, 22, 29, 51, 87, 80, 62, 18, 22, 37, 56, 68, 109, 103, 77, 24,
                35, 55, 64, 81, 104, 113, 92, 49, 64, 78, 87, 103, 121, 120, 101, 72, 92, 95, 98,
                112, 100, 103, 99, 17, 18, 24, 47, 99, 99, 99, 99, 18, 21, 26, 66, 99, 99, 99, 99,
                24, 26, 56, 99, 99, 99, 99, 99, 47, 66, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99,
                99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99,
                99, 99, 99, 99, 99, 99]
      acts: frame
      doc: >
        Luma's quantisation table and then chroma's, each row by row. The default is the standard's
        example.
    - name: IFP_JPEG_SECOND_TABLES
      address: 0xF580
      type: u8
      count: 128
      default: 16
      acts: frame
      doc: Another pair.

- title: Command handler
  address: 0xFC00
  bytes: 128
  variables:
    - name: CMD_HANDLER_WAIT_EVENT_ID
      address: 0xFC00
      type: u16
      acts: command
      doc: For Wait for Event. 1 is the end of a frame, and 2 its start.
    - name: CMD_HANDLER_NUM_EVENTS
      address: 0xFC02
      type: u16
      acts: command
      doc: How many to wait for. The command fails if the stream stops first.
