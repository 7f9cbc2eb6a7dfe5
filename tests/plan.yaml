# Each requirement, with the tests and cover points that prove it; docs/signoff.md has the rules.
# An entry with neither `tests` nor `not_built` still needs a test, and fails the sign-off.

# Sensor input and rates
- name: input.raw12
  source: AP0101AT, Table 2
  requires: The parallel input takes 12-bit Bayer, linear or companded.
  tests: [Camera.TakesEveryBayerOrderAndAnySizeWithoutAReset, Sensors.EachKnownOneGivesTheSamePictureInAnyLight]
- name: input.largest_frame
  source: AP0101AT, Table 2
  requires: Frames of up to 1280x960 pass whole.
  tests: [Camera.KeepsUpWithTheLargestFrameAndTheLeastBlanking]
- name: rate.960p45
  source: AP0101AT, Table 2
  requires: 1280x960 runs at 45 frames a second.
  tests: [FullSize.1280x960At45]
- name: rate.720p60
  source: AP0101AT, Tables 2 and 26; AP0101CS, Table 21
  requires: 1280x720 runs at 60 frames a second, on one clock a pixel at 74.25 MHz.
  tests: [FullSize.1280x720At60]
- name: rate.84mhz
  source: AP0101AT, Tables 2, 26 and 27
  requires: On two clocks a pixel the output reaches 84 MHz, as for 1280x800 at 30 frames a second.
  tests: [FullSize.1280x800At30OnTwoClocksAPixelAt84MHz]
- name: rate.720p30
  source: AP0101AT, Table 27
  requires: 1280x720 runs at 30 frames a second, on 16 pins at 37.125 MHz and on 8 or 10 pins at 74.25 MHz.
  tests: [Clocks.Hd30FitsOneWordAPixelAt37MHzOrTwoAt74, FullSize.1280x800At30OnTwoClocksAPixelAt84MHz]
- name: rate.960p30
  source: AP0101AT, Table 27
  requires: 1280x960 runs at 30 frames a second on 16 pins at 37.125 MHz.
  not_built: The port keeps 64 clocks between lines, so this rate needs an output clock of over 38.7 MHz.

# Clocks
- name: clock.extclk_range
  source: AP0101AT, Tables 2 and 26
  requires: The chip works with EXTCLK anywhere from 6 to 30 MHz.
  tests: [Clocks.ExtclkMayBeFrom6To30MHz, Extclk, RandomRegression]
- name: clock.slowest_output
  source: AP0101AT, Table 26
  requires: The output clock may be as slow as 6 MHz.
  tests: [Clocks.TheCoreMayRunAt6MHz]
- name: clock.pll
  source: AP0101AT, Crystal Usage and Table 3
  requires: The chip makes its own clocks from EXTCLK, or from a crystal.
  not_built: There is no oscillator or PLL in the core. The board supplies the core and system clocks, so a host
    cannot change PIXCLK_OUT's rate.
- name: clock.sensor
  source: AP0101AT, Table 3
  requires: EXT_CLK_OUT clocks the sensor, and RESET_BAR_OUT resets it.
  tests: [CpuRegisterEffects.AreAsDescribed/SensorPower, StateChanges.ThroughSoftStandby]

# Reset and standby
- name: reset.power_on
  source: AP0101AT, Reset
  requires: Power-up resets the chip with no help from the host.
  tests: [DropInBoard]
  not_built: Only the boards' top levels do this. Another user of ifp_top must hold RESET_BAR low until the clocks are
    stable.
- name: reset.hard
  source: AP0101AT, Table 6
  requires: RESET_BAR low for 50 EXTCLK cycles restores the defaults, even in mid-frame.
  tests: [VariableDefaults, Camera.ComesBackFromAResetInMidFrame]
  cover: [boot_paths.reset.by_pin]
- name: reset.first_transfer
  source: AP0101AT, Tables 5 and 6
  requires: The host's port answers 100 EXTCLK cycles after a reset.
  tests: [HostPort.ARegisterMovesTheAddressUntilAHardReset]
- name: reset.pins
  source: AP0101AT, Hard Reset; AP0101CS, Table 7
  requires: In reset the outputs float, with or without a clock.
  tests: [StatesRtl.ThePinsRestAsTheDataSheetsTableSays, Interruptions.AHardResetLetsGoOfThePinsAtOnce, DropInBoard]
  not_built: EXT_CLK_OUT and RESET_BAR_OUT are low instead, as the AP0101CS's table has them.
- name: reset.soft
  source: AP0101AT, Soft Reset
  requires: A register write resets the chip.
  tests: [States.ASoftResetRestoresTheVariablesAndKeepsTheBootOptions,
    States.ASoftResetInMidFrameIsFollowedByGoodFrames, VariableDefaults]
  cover: [boot_paths.reset.by_register]
- name: reset.to_settled
  source: AP0101AT, Table 31
  requires: Exposure and white balance have settled about 400 ms after RESET_BAR rises.
  tests: [Settling.IsOverWithin400MillisecondsOfAReset]
- name: standby.entry
  source: AP0101AT, Table 7; AP0101CS, Table 9
  requires: STANDBY high stops the chip within a frame and 26 lines, which also meets the AP0101CS's two frames.
  tests: [States.TheStandbyPinLetsTheFrameFinishAndIsObeyedWithinAFrameAnd26Lines, Interruptions.Standby]
  cover: [states.change.streaming_to_hard_by_pin]
- name: standby.exit
  source: AP0101AT, Hard Standby Mode and Table 7
  requires: STANDBY may fall as soon as entry is complete, so a pulse of a frame and 40 lines is enough.
  tests: [StateChanges.ThroughHardStandby, States.AStandbyPulseOfAFrameAnd40LinesIsEnough]
  cover: [states.change.hard_to_streaming_by_pin]
- name: standby.extclk_stopped
  source: AP0101AT, Table 7; AP0101CS, Table 7
  requires: EXTCLK may stop from 10 cycles into hard standby until 10 cycles before STANDBY falls.
  tests: [DropInBoard]
- name: standby.pins
  source: AP0101CS, Table 7
  requires: When idle or in standby, the serial buses rest and EXT_CLK_OUT is low; standby leaves the sensor out of
    reset.
  tests: [StatesRtl.ThePinsRestAsTheDataSheetsTableSays,
    States.TheStandbyPinLetsTheFrameFinishAndIsObeyedWithinAFrameAnd26Lines]
  not_built: GPIO1 drives if the host makes it an output, though the table has it floating in every state.

# Several cameras
- name: sync.single_shot
  source: AP0101AT, Figure 7
  requires: In single-shot mode each pulse on FRAME_SYNC gives one frame.
  tests: [FrameSync.SingleShotGivesOneFrameForEachPulse]
- name: sync.continuous
  source: AP0101AT, Figure 8
  requires: In continuous mode one pulse starts the stream.
  tests: [FrameSync.ContinuousRunsOnFromOnePulseUntilItIsArmedAgain]
- name: sync.skew
  source: AP0101AT, Multi-Camera Synchronization Support
  requires: Like cameras on one pulse raise FV_OUT within 5 output clocks of each other.
  tests: [FrameSyncRtl.TwoCamerasThatRunOnFromOnePulseStayWithinFiveClocks,
    FrameSyncRtl.TwoCamerasStartWithinFiveClocksAndTheSlaveFollowsTheMastersExposure]
- name: sync.pulse_and_delay
  source: AP0101AT, Table 30
  requires: A pulse of 3 EXTCLK cycles is enough, and FV_OUT follows after the exposure, 8 lines and the delay on the
    way.
  tests: [FrameSync.SingleShotGivesOneFrameForEachPulse, FrameSync.ContinuousRunsOnFromOnePulseUntilItIsArmedAgain]
- name: sync.trigger
  source: AP0101AT, Table 30
  requires: FRAME_SYNC reaches TRIGGER_OUT within 9 ns.
  tests: [FrameSyncRtl.TheTriggerFollowsThePinWithNoClockBetween, CpuRegisterEffects.AreAsDescribed/Trigger]
  not_built: The tests show a path with no register. Its delay in nanoseconds belongs to the FPGA's pads and routing,
    and is not measured.

# Test patterns
- name: pattern.select
  source: AP0101AT, Image Flow Processor and Figure 10
  requires: Mode 2 and a Change-Config put one of five patterns through the pipeline, with no sensor.
  tests: [TestPatterns.AllFiveRunWithNoSensor, PatternRtl]
  not_built: The prose selects the mode at 0xC88F. The chip follows the listings and the drivers, which use 0xC88C.
- name: pattern.flat
  source: AP0101AT, Figure 10
  requires: The flat field has the host's 20-bit red, green and blue.
  tests: [PatternModel.FlatFieldHasTheGivenColour, TestPatterns.TheFlatFieldHasTheHostsColourRightToTheBorders]
- name: pattern.bars
  source: AP0101AT, Figure 10
  requires: One pattern is 100% colour bars.
  tests: [PatternModel.BarsFallInLumaFromWhiteToBlack, TestPatterns.BarsLeaveThePinsWithTheStandardsCodes]
- name: pattern.others
  source: AP0101AT, Figure 10
  requires: The others are pseudo-random, bars that fade to grey, and a linear ramp.
  tests: [PatternModel.RandomIsUniformAndUncorrelated, PatternModel.FadeStartsAsBarsAndEndsGrey,
    PatternModel.RampIsLinearOverTheFullRange, PatternRtl]

# The pipeline: the model against the requirement, and the RTL against the model
- name: decompand
  source: AP0101AT, Defect Correction and Color Interpolation
  requires: Companded 12-bit codes expand to 20 linear bits.
  tests: [DecompandModel, DecompandRtl, HdrRatios.TheKneesFollowSoThatLightStaysLinear]
  cover: [decompanding]
- name: defect
  source: AP0101AT, Defect Correction
  requires: Pixels that the sensor marks, and those found to be bad, are rebuilt from good neighbours.
  tests: [DefectModel.MendsEveryPairInTheWindow, DefectModel.HasSeparateEnables, DefectModel.FollowsEdgesAndLines,
    DefectModel.SparesAndMendsHdrShapes, DefectRtl]
- name: adacd
  source: AP0101AT, AdaCD
  requires: Noise reduction follows the noise level and the local structure, and spares edges.
  tests: [AdacdModel.QuietensFlatAreasAndKeepsTheirColor, AdacdModel.KeepsEdgesSharpInLowLight,
    AdacdModel.DoesNotBleedAcrossHdrEdges, NoiseProfile, AdacdRtl]
- name: black_gain
  source: AP0101AT, Black Level Subtraction and Digital Gain
  requires: One black level comes off all colours, stopping at 0, and each colour then has its own gain.
  tests: [BlackGainModel, BlackGainRtl]
- name: shading
  source: AP0101AT, Positional Gain Adjustments
  requires: R, Gr, Gb and B each get a gain that depends on the pixel's position.
  tests: [ShadingModel, ShadingRtl, Loops.TheDefaultLensIsCorrectedInBrightnessAndColour]
- name: altm
  source: AP0101AT, Adaptive Local Tone Mapping
  requires: Bayer data goes from 20 bits to 12 by a mapping that depends on the surroundings and keeps local contrast.
  tests: [AltmModel, AltmRtl, Loops.ShadowsAndHighlightsBothKeepTheirDetail]
  cover: [tone_curve]
- name: demosaic
  source: AP0101AT, Color Interpolation
  requires: Interpolation follows edges, and smooths noise under a programmable threshold.
  tests: [DemosaicModel.FollowsTheMethodInRealArithmetic,
    DemosaicModel.AveragesNoiseUnderTheThresholdAndStillFollowsEdges,
    DemosaicModel.BeatsTheBaselinesOnSaturatedShapes, DemosaicRtl]
- name: ccm
  source: AP0101AT, Color Correction and Aperture Correction
  requires: A 3x3 matrix corrects colour; the host sets it, or white balance chooses it.
  tests: [CcmModel, CcmRtl, Rendering.TheMatrixIsInterpolatedInMireds,
    WritableVariables.ActAsAndWhenTheManualSays/Color]
- name: aperture
  source: AP0101AT, Color Correction and Aperture Correction
  requires: Sharpening in two dimensions has a programmable gain and threshold.
  tests: [ApertureModel, ApertureRtl, WritableVariables.ActAsAndWhenTheManualSays/Picture]
- name: gamma.knees
  source: AP0101AT, Gamma Correction
  requires: Straight lines between 33 knees, at fixed inputs from 0 to 4096, map 12 bits to 10.
  tests: [GammaModel, GammaRtl]
  cover: [gamma_curve]
- name: gamma.source
  source: AP0101AT, Gamma Correction
  requires: The knees are the host's, or come from CAM_LL_GAMMA and CAM_LL_CONTRAST_GRADIENT_BRIGHT.
  tests: [Rendering.GammaIsThePowerThatTheHostNames, Rendering.ContrastSteepensTheMiddleAndKeepsTheEndsAndTheOrder,
    WritableVariables.ActAsAndWhenTheManualSays/Picture]
- name: gamma.fade_to_black
  source: AP0101AT, Gamma Correction
  requires: In very low light the curve can fade to black.
  tests: [LowLight.FadeToBlackRunsBetweenItsTwoLevels]
- name: color_kill
  source: AP0101AT, Color Kill
  requires: Chroma falls in proportion to the luma above a threshold.
  tests: [ColorKillModel, ColorKillRtl]
- name: yuv_filter
  source: AP0101AT, YUV Color Filter
  requires: Luma and chroma each have an optional low-pass filter of 3 or 5 taps.
  tests: [YuvFilterModel, YuvFilterRtl]

# Exposure, white balance and flicker
- name: ae.zones
  source: AP0101AT, Auto Exposure
  requires: Exposure is measured in 5x5 zones, which the host can weight.
  tests: [StatisticsModel.ZonesHoldTheMeanLogarithmAndTheHistogramEverySample, StatisticsRtl,
    Loops.ZoneWeightsAndTheHostsTargetSteerTheExposure]
- name: ae.target
  source: AP0101AT, AE Track Driver and Auto Mode
  requires: Time, analogue gain and digital gain bring the picture to a programmable target.
  tests: [Loops.ExposureFollowsTheLightAndTheBrightnessStays, Loops.ZoneWeightsAndTheHostsTargetSteerTheExposure,
    StatusVariables]
- name: ae.steadiness
  source: AP0101AT, AE Track Driver
  requires: Exposure ignores small or brief changes, and its speed is programmable.
  tests: [Loops.OnceSettledAStillSceneHoldsStill, Settling.PatienceIgnoresAFlashAndAHighJumpSlowsALargeStep,
    WritableVariables.ActAsAndWhenTheManualSays/Exposure]
  not_built: No filter averages the luma over time. IFP_AE_PATIENCE sets how long an error must last, and is 0 by
    default.
- name: awb.auto
  source: AP0101AT, Auto White Balance and Auto Mode
  requires: White balance cancels the light's colour and reports its temperature.
  tests: [Loops.WhiteBalanceMakesGreyGreyAndNamesTheLight, StatisticsModel.TheColourHistogramsCentroidIsTheTrueColour]
- name: awb.tuning
  source: AP0101AT, Auto White Balance
  requires: The host sets the base matrices, the limits of the gains and the speed.
  tests: [WhiteBalance.GainsKeepTheirLimitsAndTheLightIsStillNamed, WritableVariables.ActAsAndWhenTheManualSays/Color]
- name: awb.windows
  source: AP0101AT, Auto White Balance
  requires: One window includes pixels and another excludes them.
  tests: [Loops.WhiteBalanceLooksOnlyWhereItIsTold,
    StatisticsModel.WhiteBalanceSeesOnlyItsWindowsAndWellExposedSamples]
- name: awb.dual_band_filter
  source: AP0101AT, Dual Band IRCF
  requires: A camera with a fixed dual-band infrared filter can be tuned for day and night.
  tests: [LowLight.NightIsGreyAndComesAndGoesWithHysteresis]
  not_built: The vendor's tuning is not public. A night mode with a grey picture takes its place, and no infrared is
    simulated.
- name: mode.triggered
  source: AP0101AT, Triggered Auto mode
  requires: A master works out exposure and white balance, and applies them together with its slaves on request.
  tests: [TriggeredExposure, FrameSyncRtl.TwoCamerasStartWithinFiveClocksAndTheSlaveFollowsTheMastersExposure]
- name: mode.manual
  source: AP0101AT, Manual Mode
  requires: The host names a time, a gain and a colour temperature, and the chip finds the settings.
  tests: [ManualExposure, ManualWhiteBalance]
- name: mode.host
  source: AP0101AT, Host Controlled
  requires: The host can set the exposure and every gain directly.
  tests: [HostExposure, WritableVariables.ActAsAndWhenTheManualSays/Exposure,
    WritableVariables.ActAsAndWhenTheManualSays/Color]
- name: flicker.avoidance
  source: AP0101AT, Flicker Avoidance
  requires: Exposures of a period or more are whole periods of 50 or 60 Hz light, and show no bands.
  tests: [Flicker.WholePeriodsLeaveNoBandsAndOtherTimesDo, Flicker.ALongerFrameTakesMorePeriods]
- name: flicker.indoor
  source: AP0101AT, Flicker Avoidance
  requires: Indoor mode stays free of bands in light that calls for less than a period.
  tests: [Flicker.IndoorModeKeepsAPeriodInLightThatCallsForLess, Flicker.IndoorModeKeepsHighlightsInTheLongExposure]
- name: flicker.detection
  source: AP0100CS, Features
  requires: The chip can tell 50 Hz light from 60 Hz.
  tests: [Flicker.RollingBandsAreDetectedAndThenGone, Flicker.ABusySceneIsNeitherTakenForItNorHidesIt]
  not_built: Bands that stand still are not detected, as with 60 Hz light at 60 frames a second.

# Video output
- name: output.framing
  source: AP0101AT, Table 3
  requires: FV_OUT, LV_OUT and DOUT are synchronous to PIXCLK_OUT, and mark whole lines and frames.
  tests: [FormatterRtl.MatchesTheModelInEveryFormatOutsideARaster, Formal.framer]
  cover: [framings.framing.valid_pins, LinesLieInsideAFrame_A, NoFrameIsEmpty_A, u_top.u_formatter.u_port.u_check]
- name: output.ycbcr
  source: AP0101AT, Tables 9 and 10
  requires: YCbCr 4:2:2 leaves on 8 or 10 pins in two clocks, at either end of DOUT, or on 16 pins in one.
  tests: [Formats.YcbcrCarriesTheStandardsColourBars, FormatterRtl.MatchesTheModelInEveryFormatOutsideARaster,
    VideoDecoder.FindsYcbcrOnEveryBusAndInEveryOrder]
  cover: [formats.format.ycbcr_8_8, formats.format.ycbcr_10_10, formats.format.ycbcr_16, formats.alignment]
- name: output.ordering
  source: AP0101AT, Table 8
  requires: The order is Cb Y Cr Y, and the host can swap Cb with Cr, luma with chroma, or both.
  tests: [Formats.YcbcrCarriesTheStandardsColourBars, VideoDecoder.FindsYcbcrOnEveryBusAndInEveryOrder]
  cover: [formats.ordering]
- name: output.ranges
  source: AP0101AT, Tables 9 and 10
  requires: Codes span the full range, or 16-235 and 16-240 in 8 bits and 64-940 and 64-960 in 10.
  tests: [CscModel, CscRtl, TestPatterns.BarsLeaveThePinsWithTheStandardsCodes,
    PackerModel.OnlyTimingCodesKeepDataFromTheEnds]
- name: output.smpte
  source: AP0101AT, Table 11 and Figure 15
  requires: SMPTE 296M leaves on 20 pins, with the low bits on GPIO[5:2] and data held to 4-1019.
  tests: [FullSize.Smpte720p60, Rasters.EachCarriesColourBarsAtItsExactRate,
    FormatterRtl.EachRasterCarriesItsPictureAndThenBlack, Formats.TheTwentyBitBusBorrowsFourGpios,
    PackerModel.OnlyTimingCodesKeepDataFromTheEnds, CodeReceiver]
  cover: [framings.framing.p720_60, framings.framing.p720_50, framings.framing.p720_30, framings.framing.p720_25]
- name: output.bayer
  source: AP0101AT, Tables 12 and 13; AP0101CS, Table 16
  requires: Mode 1 sends raw 12-bit Bayer, and modes 7 and 8 tone-mapped Bayer of 12 and 10 bits, at either end of
    DOUT.
  tests: [Formats.OnlyRawBayerPassesTheEmbeddedRows, FormatterRtl.MatchesTheModelInEveryFormatOutsideARaster]
  cover: [formats.format.raw_bayer_12, formats.format.tone_bayer_12, formats.format.tone_bayer_10]
- name: output.embedded_rows
  source: AP0101AT, Sensor Embedded Data
  requires: The sensor's embedded rows pass only in Bayer output.
  tests: [Formats.OnlyRawBayerPassesTheEmbeddedRows]
  not_built: Tone-mapped Bayer strips them; only raw Bayer passes them.
- name: output.statistics
  source: AP0101AT, Sensor Embedded Data
  requires: The host can read the chip's statistics over the two-wire port.
  not_built: Their layout is not public. Only the CPU and the AXI wrapper read the zones and histograms; the host gets
    the light level, exposure and colour temperature.

# The two-wire ports
- name: i2c.address
  source: AP0101AT, Table 14
  requires: The chip answers only at 0x90 with SADDR low, and only at 0xBA with it high.
  tests: [HostPort.AnswersOnlyAtTheAddressThatSaddrSelects]
  cover: [i2c_transfers.saddr, i2c_transfers.form.other_device]
- name: i2c.new_address
  source: AP0101AT, Protocol
  requires: A register changes the address.
  tests: [HostPort.ARegisterMovesTheAddressUntilAHardReset]
- name: i2c.protocol
  source: AP0101AT, Protocol
  requires: After a start or restart, bytes go top bit first and each is acknowledged; a stop or a refused byte ends
    the transfer.
  tests: [Sigrok.DecodesAllSixFormsOfTransferFromTheHost, TwoWire.RecoversFromAWriteOrAReadCutAtAnyBit,
    Formal.i2c_slave]
  cover: [i2c_transfers, DataChangesWhileTheClockIsLow_A, u_top.u_control.u_host_port.u_slave.u_check]
- name: i2c.random_read
  source: AP0101AT, Figures 16 and 18
  requires: A 16-bit address and a restart begin a read of one byte or many.
  tests: [Sigrok.DecodesAllSixFormsOfTransferFromTheHost, HostPort.MovesBurstsAtAnyAlignmentAndBothSpeeds]
  cover: [i2c_transfers.form.single_random_read, i2c_transfers.form.sequential_random_read]
- name: i2c.current_read
  source: AP0101AT, Figures 17 and 19
  requires: A read with no address, of one byte or many, goes on from the last.
  tests: [Sigrok.DecodesAllSixFormsOfTransferFromTheHost, HostPort.MovesBurstsAtAnyAlignmentAndBothSpeeds]
  cover: [i2c_transfers.form.single_current_read, i2c_transfers.form.sequential_current_read]
- name: i2c.write
  source: AP0101AT, Figures 20 and 21
  requires: A write stores one byte or many, from a 16-bit address upwards.
  tests: [Sigrok.DecodesAllSixFormsOfTransferFromTheHost, HostPort.MovesBurstsAtAnyAlignmentAndBothSpeeds]
  cover: [i2c_transfers.form.single_write, i2c_transfers.form.sequential_write]
- name: i2c.timing
  source: AP0101AT, Table 32; AP0101CS, Table 26
  requires: The host's port works at the least intervals of 100 and 400 kHz, and changes its data 300 to 900 ns after
    the clock falls.
  tests: [TwoWire.WorksAtEachLimitAndHoldsItsDataFor300Nanoseconds, HostPort.BearsASlowlyFallingClockAndSpikes,
    Formal.i2c_slave]
- name: sensor_bus.fast_mode
  source: AP0101AT, Table 33; AP0101CS, Table 27
  requires: At 400 kHz the sensor's bus keeps fast mode's least clock phases, set-up times, start hold and free time.
  tests: [Camera.StartsWithNoHostAndStreams720pAt60FramesASecond, I2cTiming,
    CpuRegisterEffects.AreAsDescribed/SensorBus, Sigrok.DecodesTheTransfersToTheSensor]
  not_built: M_SCLK is never read, so a device cannot stretch the clock.
- name: sensor_bus.standard_mode
  source: AP0101AT, Table 33
  requires: At 100 kHz or less it keeps standard mode's least intervals, such as 4.7 us low and 4 us high.
  tests: [SensorBus.KeepsTheIntervalsOfEachMode]
- name: sensor_bus.data_hold
  source: AP0101AT, Table 33
  requires: M_SDATA holds for 300 ns after M_SCLK falls, and for at most 0.9 us in fast mode unless the low phase is
    stretched.
  tests: [SensorBus.KeepsTheIntervalsOfEachMode]

# Start-up
- name: boot.host
  source: AP0101AT, Device Configuration and Figure 26
  requires: With no memory and SPI_SDI low, the chip waits for the host.
  tests: [BootPaths.HostConfiguration]
  cover: [boot_paths.path.host_no_memory_waiting]
- name: boot.auto
  source: AP0101AT, Device Configuration and Figure 23
  requires: With no memory and SPI_SDI high, or a memory with no valid records, it streams with its defaults.
  tests: [Camera.StartsWithNoHostAndStreams720pAt60FramesASecond, UnusableImage.GivesWayToAutoConfiguration]
  cover: [boot_paths.path.auto_no_memory_with_sensor, boot_paths.path.auto_blank_with_sensor]
- name: boot.flash
  source: AP0101AT, Device Configuration, Figures 24 and 25
  requires: It runs a memory's records, and then waits for the host unless they say to stream.
  tests: [BootPaths.FlashConfiguration, SpiMemory.EveryPartConfiguresTheChip]
  cover: [boot_paths.path.flash_good_waiting, boot_paths.path.flash_good_with_sensor]
  not_built: The vendor's format is not public, so images are OpenIFP's own. They can wait or stream, but have no
    record that asks for auto-configuration.
- name: boot.straps
  source: AP0101CS, Table 7
  requires: GPIO[5:2] are sampled after a reset, for auto-configuration.
  tests: [StatusVariables, Sequences.PinsStartThemOnceTheyHaveStoppedBouncing]
  not_built: What the levels select is not public. They show in IFP_BOOT_GPIO, and only an image's pin associations
    act on them.
- name: boot.memories
  source: AP0101AT, Table 15
  requires: The five flash parts and six EEPROMs work, and the flash parts are known by their IDs.
  tests: [SpiMemory.EveryPartConfiguresTheChip, SpiMemory.TheHostErasesWritesAndReadsEveryPart,
    Sigrok.DecodesTheCommandsToTheFlash]
- name: boot.lock_out
  source: AP0101AT, Start-up Host Command Lock-out
  requires: Commands get EBUSY until configuration has ended.
  tests: [Commands.StartUpLocksThemOutAndEndsWithinTenTriesOfFiveMilliseconds, CommandResults.Refusals]
  cover: [commands.refusal.locked_out_ebusy]
  not_built: From 25 ms after the reset a command waits instead, so that drivers do not run out of tries.

# Host commands
- name: command.doorbell
  source: AP0101AT, Command Flow
  requires: Bit 15 starts a command and clears at its end, leaving the result in the register and the response in the
    pool.
  tests: [CpuRegisterEffects.AreAsDescribed/Commands, Commands.WithNothingToConfigureTheFirstOneSucceeds]
- name: command.asynchronous
  source: AP0101AT, Asynchronous Command Flow
  requires: An asynchronous command is accepted at once, and its status is EBUSY until it has ended.
  tests: [CommandResults.System, CommandResults.FlashManager, CommandResults.PatchLoader]
  cover: [commands.answer.refresh_status_ebusy, commands.answer.flash_status_ebusy,
    commands.answer.patch_status_ebusy]
- name: command.results
  source: AP0101AT, Table 16
  requires: Results are the 17 codes from ENOERR, 0, to EALREADY, 0x10.
  tests: [CommandResults]
  cover: [commands]
- name: command.unknown
  source: AP0101AT, Table 16
  requires: An unknown command gets ENOSYS.
  tests: [Commands.UnknownOnesAreRefusedInEveryModule]
  cover: [commands.refusal.unknown_enosys]
- name: command.system
  source: AP0101AT, Table 17
  requires: 0x8100 sets the state and 0x8101 reads it.
  tests: [CommandResults.System, StateChanges]
- name: command.gpio
  source: AP0101AT, Table 18
  requires: 0x8400 to 0x8403 set and read the properties and levels of five pins.
  tests: [CommandResults.Gpio, Gpio, DropInBoard]
- name: command.gpi_association
  source: AP0101AT, Table 18
  requires: 0x8404 and 0x8405 tie the pins' levels to a stored sequence.
  tests: [CommandResults.Gpio, Sequences.PinsStartThemOnceTheyHaveStoppedBouncing]
- name: command.flash
  source: AP0101AT, Table 19
  requires: 0x8500 to 0x850A lock, configure, query, read, write and erase the memory.
  tests: [CommandResults.FlashManager, SpiMemory.TheHostErasesWritesAndReadsEveryPart,
    SpiMemory.BadRequestsGetTheirCodes]
- name: command.refresh
  source: AP0101AT, Table 20
  requires: 0x8606 takes up new settings of the automatic loops, and 0x8607 gives its result.
  tests: [CommandResults.System, WritableVariables.ActAsAndWhenTheManualSays/Exposure]
- name: command.patches
  source: AP0101AT, Table 21 and Host Commands
  requires: 0x8700 to 0x8702 and 0x8706 load a patch from the memory or the host, and it can add commands.
  tests: [CommandResults.PatchLoader, Patches]
  not_built: The vendor's patches are for another CPU. They are accepted, counted and not run.
- name: command.sequences
  source: AP0101AT, Table 22
  requires: 0x8900 runs a stored sequence, 0x8901 configures how, and 0x8902 waits for an event.
  tests: [Sequences.RunEveryKindOfStepInOrder, Sequences.StopAtAFailureUnlessToldToGoOnAndCannotRunAway,
    Sequences.WaitForEventEndsWithTheEventItsTimeOutOrStandby]
- name: command.events
  source: AP0101AT, Table 23
  requires: 0x8C00 and 0x8C01 tie an event to a stored sequence.
  tests: [CommandResults.Events, Sequences.EventsStartThem]
- name: command.vendor_layouts
  source: AP0101AT, Summary of Host Commands
  requires: Parameters are laid out as the vendor's interface specification says.
  not_built: That document is not public. 0x8402 to 0x8405, 0x8503, 0x8901, 0x8902, 0x8C00, 0x8C01, 0x8D07 and 0x8E01
    have OpenIFP's own layouts.

# What public drivers rely on
- name: driver.identity
  source: public drivers
  requires: Register 0 reads 0x0160, or 0x0062 for the AP0100; 0x0006 reads 0xBA90, and 0x0058 can be read.
  tests: [HostRegisters.HoldTheirDefaultsAfterAResetAndSomeOutlastASoftOne, HostPort.TheAp0100HasItsOwnId,
    HostPort.ARegisterMovesTheAddressUntilAHardReset]
- name: driver.soft_reset
  source: public drivers
  requires: Bit 0 of 0x001A resets the chip and zeroes the pool, even if the host never clears it, and the bus goes on
    answering.
  tests: [States.ASoftResetRestoresTheVariablesAndKeepsTheBootOptions]
- name: driver.skip_memory
  source: public drivers
  requires: Bit 5 of 0x0020 outlasts a soft reset, and keeps start-up away from the SPI memory.
  tests: [BootPaths.TheOptionToSkipTheMemorySkipsEveryImageUntilAHardReset]
  cover: [boot_paths.boot_option]
- name: driver.start_up_time
  source: public drivers
  requires: Start-up ends within ten tries of Get State, 5 ms apart.
  tests: [Commands.StartUpLocksThemOutAndEndsWithinTenTriesOfFiveMilliseconds,
    SpiMemory.ADriverThatTriesTenTimesOutlastsAFullSetOfMicrocode]
- name: driver.plain_bytes
  source: public drivers
  requires: Variables are plain bytes at any width and alignment, and they, the pool and 0x098E read back as written.
  tests: [HostPort.MovesBurstsAtAnyAlignmentAndBothSpeeds, HostPort.PagesAreApartAndUnmappedAddressesHoldNothing,
    HostRegisters.EachBitIsStoredAlone,
    HostRegisters.EachVariableHasBytesOfItsOwnThatTheCpuSharesAndPagesDoNotOverlap]
- name: driver.read_after_stop
  source: public drivers
  requires: A read may follow its address after a stop, with no restart.
  tests: [Drivers.MayStopBetweenAnAddressAndItsRead]
- name: driver.logical_and_physical
  source: public drivers
  requires: 0x098E selects the variables and 0x098A physical memory, directly or through 0x0990, and patch code never
    reaches a variable.
  tests: [HostPort.TheWindowReachesVariablesOrThePatchRam,
    Patches.OneFromTheHostRunsAndAVendorsIsAcceptedAndChangesNothing]
- name: driver.variable_map
  source: public drivers; AP0101AT, Figure 10
  requires: Each variable has the address and width that hosts use, and the patterns have the codes 1, 2, 5, 8 and 9.
  tests: [Drivers.FindEachVariableAtItsAddressAndWidth,
    Drivers.StartAModuleWithAResetAndASequenceAndThenChoosePatternsByNumber]
- name: driver.pool
  source: public drivers
  requires: 0x0040 stays 0 after a success, and a command with no response leaves the pool alone.
  tests: [Commands.OneWithNoResponseLeavesThePoolAlone]
- name: driver.no_waiting
  source: public drivers
  requires: The pool and 0x0040 may be written while the last command still runs.
  tests: [Commands.ThoseWrittenWithoutWaitingAllRunInOrderWithTheirOwnParameters,
    Commands.ALateResponseDoesNotSpoilParametersThatTheHostIsWriting, Commands.AFloodEndsInEbusyAndHarmsNothing,
    CommandsRtl.OneThatComesJustAsTheLastEndsIsNotLost]
  cover: [commands.refusal.queue_full_ebusy]
- name: driver.doorbell_time
  source: public drivers
  requires: The doorbell clears within 60 ms, even for a Change-Config that restarts a running stream.
  tests: [Drivers.SeeTheDoorbellClearWithin60MillisecondsOfARestartAtTheSlowestRate]
- name: driver.states
  source: public drivers
  requires: Pool byte 0 requests 0x28, 0x34, 0x40, 0x50 or 0x54, and reports 0x20, 0x31, 0x41, 0x53 or 0x5B.
  tests: [StateChanges, StateChangesModel, States.SuspendAndSoftStandbyStopTheVideoAndKeepTheSettings]
  cover: [states]
- name: driver.state_status
  source: public drivers
  requires: 0xDC0A to 0xDC0D are zero after a good Set State, and name the cause of a refusal.
  tests: [States.ARefusalNamesItsCauseAndDoesNotCostAFrame, Configuration]
- name: driver.configure_power
  source: public drivers
  requires: 0x8102 succeeds.
  tests: [CommandResults.System]
  not_built: It does nothing, as there are no supplies to manage.
- name: driver.module_sequences
  source: public drivers
  requires: Sequences 0 to 13 choose the size, HDR, colour bars and orientation, as on Leopard Imaging's module.
  tests: [Sensors.TheBuiltInSequencesSetWhatTheModulesDo]
  not_built: Sequences 3 and 7 lack the module's distortion correction.
- name: driver.flash
  source: public drivers
  requires: Query Device reports a 64 KiB part's geometry and ID, and the host can keep data at 0x8000 beside the
    image.
  tests: [CommandResults.FlashManager]
- name: driver.pass_through
  source: public drivers
  requires: 0x8D00 to 0x8D08 reach the sensor's registers with no Set Device, and 0x8E00 reports its address and ID.
  tests: [CommandResults.SensorPassThrough, Commands.PassThroughReadsAndWritesTheSensorAndSaysWhatWentWrong,
    Sigrok.DecodesTheTransfersToTheSensor]
- name: driver.pass_through_time
  source: public drivers
  requires: A host that never polls may send a pass-through step every millisecond.
  tests: [Commands.PassThroughServesABlindHostWhileTheLoopsChaseTheLight,
    CommandsRtl.EachPassThroughStepEndsWithinAMillisecondWhileTheLoopsRun]
  not_built: One older driver allows only 0.1 ms, and the chip needs 0.2.
- name: driver.geometry
  source: public drivers
  requires: The window includes its ends and can be mirrored or flipped, and a crop is scaled down to the output's
    size.
  tests: [WritableVariables.ActAsAndWhenTheManualSays/Sensor, WritableVariables.ActAsAndWhenTheManualSays/Output,
    Sensors.AnImageDescribesANewOneAndMirrorAndFlipKeepItsColours, Formats.CropZoomAndPanChangeWithoutLosingAFrame,
    ScaleModel, CropModel]
- name: driver.frame_rate
  source: public drivers
  requires: The frame rate is the sensor's pixel clock over its line and frame lengths.
  tests: [FullSize, TestPatterns.RunAtTheFrameRateThatTheVariablesGive]
- name: driver.frame_sync
  source: public drivers
  requires: Mode 3 with sync type 3 gives a frame for each pulse.
  tests: [FrameSync.ASlaveFollowsThePulsesWhateverTheTriggerMode]
- name: driver.port
  source: public drivers
  requires: 0xCA9C turns the port on, gates its clock, swaps its bytes and aligns its data.
  tests: [Formats.TheClockCanBeInvertedGatedOrOff, Formats.YcbcrCarriesTheStandardsColourBars]
  cover: [pixel_clock]
- name: driver.pll
  source: public drivers
  requires: A host that sets the PLL for twice the sensor's clock gets two clocks a pixel on 8 pins.
  tests: [Output.TheHostsPllChoosesTwoClocksOnlyWhereItHasThem]
  not_built: The PLL variables only choose the bus. Those for the sensor's PLL and fine integration time are stored
    and ignored.
- name: driver.controls
  source: public drivers
  requires: Exposure mode 0xA0 takes the host's time on a request that clears itself, and the UVC controls and the
    thermometer work.
  tests: [ManualExposure.WaitsForTheRequestAndThenShowsInThePicture,
    WritableVariables.ActAsAndWhenTheManualSays/Exposure, WritableVariables.ActAsAndWhenTheManualSays/Color,
    WritableVariables.ActAsAndWhenTheManualSays/Picture,
    Sensors.TheTemperatureMonitorKeepsTheExtremesUntilItIsRestarted]
- name: driver.vendor_tuning
  source: public drivers
  requires: The vendor's variables tune tone mapping, colour, noise and sharpening, and choose the output format.
  not_built: Their addresses are not public. The IFP_ variables do that work, and a vendor's values are stored and
    ignored.
- name: driver.ini
  source: public drivers
  requires: DevWare .ini files load with their oddities, and a variable's width comes from the table.
  tests: [IniFile, IfpConfig.ATraceAnIniAndYamlAllReachTheSameBars]
- name: driver.replay
  source: public drivers
  requires: A driver's start-up gives the video that it expects. `Traces` replays whole recordings, which are not
    part of the project.
  tests: [Drivers.StartAModuleWithAResetAndASequenceAndThenChoosePatternsByNumber]

# What an FPGA design does not provide
- name: electrical.supplies
  source: AP0101AT, Tables 3, 5, 24, 25 and 27 to 29; AP0101CS, Tables 3, 19, 20 and 23 to 25
  requires: Supplies, the regulator, their order, currents, power and temperature keep to their limits.
  not_built: These belong to the FPGA and its board.
- name: electrical.pads
  source: AP0101AT, Features, Tables 3, 26, 32 and 33; AP0101CS, Table 22
  requires: Pads are fail-safe and keep their levels, pull-ups, leakage, loads, edge rates, jitter and 5 ns output
    delay.
  not_built: These belong to the FPGA's I/O cells and the board, and simulation has no delays. scripts/synth times the
    ECPIX-5's video pins.
- name: package
  source: AP0101AT, Tables 1, 3 and 4, and Figure 32
  requires: The part is an 81-ball VFBGA, with TRST_BAR and a supply for one-time memory.
  not_built: There is no package, test port or one-time memory, and TRST_BAR is ignored.

# The AP0100
- name: hispi.formats
  source: AP0100CS, Table 1; the HiSPi protocol
  requires: Two lanes carry Packetized-SP or Streaming-SP, in words of 12 or 14 bits at any alignment.
  tests: [Hispi.FindsTheWordsOfEachFormatAtAnyBit, HispiRtl, HispiLink, Ecp5Deserializer,
    BareAp0100Test.FramesComeOverHispiInEachFormatAndErrorsAreCounted]
  cover: [hispi]
- name: hispi.checksum
  source: a recording of a real sensor
  requires: The recorded lines pass, and no other checksum does.
  tests: [Hispi.TakesTheRecordedLinesAndNoOtherChecksum, Hispi.TheSimulatedSensorSendsTheRecordedLines,
    HispiRtl.PassesTheRecordedCheckValues]
- name: hispi.recovery
  source: OpenIFP
  requires: A wrong bit costs at most a pixel, and a slip the rest of a line. Both are counted.
  tests: [Hispi.NoSingleWrongBitCostsMoreThanAPixelAndTheChecksumShowsThat, Hispi.ASlipSpoilsOnlyTheRestOfItsLine,
    HispiLinkRtl]
- name: hispi.raw14
  source: AP0100CS, Table 1
  requires: Companded 14-bit codes, which only HiSPi carries, become linear light.
  tests: [HispiLinkModel, DecompandRtl]
- name: warp.sampling
  source: AP0100CS, Features
  requires: A mesh drives bilinear sampling, for distortion, perspective and mirroring.
  tests: [Warp, WarpRtl, Lens, LensFile, StoredWarps, StoredWarpsModel]
  cover: [warping]
- name: warp.geometry
  source: OpenIFP
  requires: A distorted grid comes out straight within half a pixel, and a mesh that needs too many lines is refused.
  tests: [WarpCommand]
- name: warp.pace
  source: OpenIFP
  requires: The deepest window keeps pace with a raster. A source that overruns it costs one frame, and is reported.
  tests: [WarpInTime, StoredWarpsRtl, BareAp0100Test.AWarpedFrameStillLeavesAsTheNextEntersAndAStopWaitsForIt,
    BareAp0100Test.AnOverrunWarpEndsInBlackAndIsReported]
  cover: [warp_pace]
- name: overlay.layers
  source: AP0100CS, Features; public drivers
  requires: Four layers come from seven buffers of bitmaps in SPI memory, with palette, alpha, position and blinking.
  tests: [Bitmap, BitmapFiles, OverlayRtl, Overlay, OverlayModel, BareAp0100Test.LayersChangeBetweenFrames]
  cover: [layering]
- name: overlay.swap
  source: public drivers
  requires: A bitmap is replaced between frames, and a layer that is off reads as 0.
  tests: [Overlay.ABitmapIsSwappedWholeWhetherItsBufferIsAnotherOrTheSame, Overlay.LayersComeFromTheMemoryStackAndGo,
    OverlayRtl.AFrameKeepsItsSettingsWhileOtherBuffersAndNewSettingsAreLoaded]
- name: composite.signal
  source: AP0100CS, Table 1; SMPTE 170M and BT.470
  requires: The DAC carries NTSC 720x487 or PAL 720x576, with the standard's sync, burst, set-up and chroma.
  tests: [Composite, CompositeRtl, TelevisionRtl, AgainstHacktv, Television.ADecoderRecoversTheNtscBars,
    Television.ADecoderRecoversThePalBars]
  cover: [encoding]
- name: composite.patterns
  source: AP0100CS, Table 10
  requires: The EIA, SMPTE and EBU bars have the table's values, and need an interlaced mode.
  tests: [Bars, BarsRtl, TelevisionModel]
- name: composite.frame_sync
  source: AP0100CS, Figure 9
  requires: FRAME_SYNC stops an interlaced raster and starts it again, black and deaf to the pin until it is in step.
  tests: [Television.FrameSyncRestartsTheRasterAndTheSensorFollows,
    TelevisionRtl.FrameSyncStopsTheRasterAndStartsItBlackAtLine1]
- name: composite.analogue
  source: AP0100CS, Features and Table 2
  requires: The part has a current DAC and a HiSPi receiver's pads, and sends composite video from reset.
  not_built: The board supplies the DAC and the pads. The AP0100 build starts in 720p, as its public drivers expect.
- name: registers.ap0100
  source: OpenIFP
  requires: The registers and the ROM that only the AP0100 has have their reset values, access and effects.
  tests: [BareAp0100Test, Ap0100Stack]

# The AS0260
- name: as0260.modes
  source: AS0260, Features
  requires: It runs 1080p30, 720p60, VGA60 and QVGA120, with a window, mirror, flip, skipping and binning.
  tests: [As0260Modes, As0260Variables.ActAsAndWhenTheManualSays/Window, As0260Engines]
- name: as0260.array
  source: AS0260, Features
  requires: The module has a pixel array, its converters, a PLL and one-time memory.
  not_built: The array is an outside sensor, the clocks are the board's, and there is no one-time memory.
- name: as0260.states
  source: AS0260, Power-Up Sequence, Shutdown Mode and Soft Standby
  requires: CONFIG chooses whether it streams after a reset, SHUTDOWN loses its state, and soft standby keeps it.
  tests: [As0260States, As0260Modes.WithConfigHighItSends1080p30AsJpegUnasked]
- name: as0260.requests
  source: public drivers
  requires: Its ID is 0x4581, and each bit of 0x0080 stays set until that command has ended, even if the host does not wait.
  tests: [BareAs0260Test.ARequestStaysSetUntilEachOneMadeHasEnded, As0260HostPort, As0260Haste,
    As0260States.RequestsMayComeTogetherAndWaitForFrames]
- name: as0260.variables
  source: public drivers
  requires: Each variable has its address and default, and acts as and when the manual says.
  tests: [As0260Variables, As0260VariableList, As0260Run]
- name: as0260.vendor_tuning
  source: public drivers
  requires: The vendor's tables and patches tune colour, shading and the sensor.
  not_built: Their meaning is not public. They are stored and ignored, and the IFP_ variables do that work.
- name: as0260.shading
  source: AS0260, Features
  requires: Shading correction follows the light between three illuminants.
  tests: [As0260Shading, As0260Variables.ActAsAndWhenTheManualSays/Color]
- name: as0260.gamma
  source: AS0260, Gamma Correction
  requires: Two curves of 19 knees are blended by the scene's brightness, and can fade to black.
  tests: [As0260Gamma, As0260Variables.ActAsAndWhenTheManualSays/Gamma]
  not_built: The stage has 33 knees that miss four of the 19, so the curve cuts those corners.
- name: as0260.effects
  source: AS0260, Hue Rotate; public drivers
  requires: Hue turns by up to 22 degrees, and the picture can be mono, sepia, negative or solarised.
  tests: [EffectsModel, EffectsRtl]
  cover: [effects]
- name: as0260.perspective
  source: AS0260, Vertical Perspective Correction
  requires: A trapezoid of the picture becomes a rectangle.
  tests: [PerspectiveModel, PerspectiveRtl]
- name: as0260.exposure
  source: AS0260, Auto Exposure
  requires: Exposure follows the average, a weighted average, or weights that adapt to highlights or lowlights.
  tests: [As0260Exposure, As0260Variables.ActAsAndWhenTheManualSays/Exposure]
- name: as0260.sensing
  source: AS0260, Ambient Light Measurement and Presence Detection
  requires: In standby it can measure the ambient light and detect a presence.
  tests: [As0260Sensing, As0260SensingAtStart]
- name: as0260.formats
  source: AS0260, Features
  requires: YCbCr, M420, RGB, luma, RAW8, 8+2, 10-bit and processed Bayer, and walking ones leave by either port.
  tests: [ByteFormatsModel, ByteFormatsRtl, As0260Formats, BareAs0260Test.EachFormatLeavesByEachPortAfterTheEffects]
  cover: [byte_formats]
- name: as0260.uvc
  source: AS0260, UVC Interface
  requires: Each control of the UVC page has its range, interlocks and result codes.
  tests: [As0260Uvc, As0260UvcAtStart, As0260States.AUvcControlIsTakenOrPutBackWithNoCommand]
- name: as0260.chain
  source: AS0260, Multi-Camera Sync
  requires: Chips on a daisy chain start together, and one can take another's exposure and white balance.
  tests: [As0260Chain, BareAs0260Test]
  cover: [daisy_chain]
  not_built: The vendor's code on the wire is not public, so ours differs.
- name: jpeg.files
  source: AS0260, JPEG Encoder; T.81 and JFIF
  requires: Baseline 4:2:2, 4:2:0 and grey, with any tables, restarts and header, decode with no warning, and within
    0.3 dB and 5% of libjpeg's own.
  tests: [JpegDecoders.QualityAndSizeAreLibjpegs, JpegDecoders.LibjpegAndFfmpegTakeEveryModeWithoutAWarning,
    JpegHeader, JpegRtl]
  cover: [jpeg_files, jpeg_symbols]
- name: jpeg.streams
  source: AS0260, JPEG Encoder
  requires: The stream is continuous or spoof, and can end with the status segment.
  tests: [JpegStream, BareAs0260Test.JpegLeavesByEachPortAndItsStatusReachesTheCpu]
  cover: [jpeg_streams]
- name: jpeg.rate
  source: AS0260, JPEG Encoder
  requires: It keeps up with 1080p30 and to a target size. A frame that overflows is flagged, and the next is whole.
  tests: [JpegRateControl, JpegRtl.KeepsUpWith1080p30AtAQualityOf95,
    JpegRtl.AnOverflowEndsItsFrameWithAFlagAndTheNextIsWhole]
  cover: [jpeg_endings]
- name: jpeg.speedtags
  source: AS0260, Features
  requires: The stream can carry SpeedTags.
  not_built: They have no public specification.
- name: csi2.packets
  source: AS0260, MIPI Port; CSI-2
  requires: Short and long packets leave on one or two lanes with the published ECC and CRC, and a receiver gets the picture.
  tests: [Csi2, Csi2Receiver, Csi2Rtl]
  cover: [csi2_packets, csi2_trails, csi2_stalls]
- name: csi2.lanes
  source: D-PHY
  requires: Each lane goes through the low-power states in their order and times, and sleeps when the stream stops.
  tests: [DphyReceiver, DphyTimes, Csi2LanesRtl, DropInBoard.Ecpix5SendsTheAs0260sLanes]
  cover: [csi2_sleep]
  not_built: It ends at the byte interface. The serialisers and drivers are the board's.

# The RTL equals the model
- name: model.stages
  source: OpenIFP
  requires: Each stage equals the model bit for bit, with random pictures, settings and gaps, and on both sides of
    each clip.
  tests: [PatternRtl, DecompandRtl, DefectRtl, AdacdRtl, BlackGainRtl, ShadingRtl, StatisticsRtl, AltmRtl,
    DemosaicRtl, CcmRtl, ApertureRtl, GammaRtl, CscRtl, ColorKillRtl, YuvFilterRtl, CropRtl, ScaleRtl, FormatterRtl]
  cover: [clipping]
- name: model.borders
  source: OpenIFP
  requires: Stages with a window are right at each border, in each Bayer order, from 16 to 1280 pixels wide.
  tests: [WindowedStage, Formal.row_window, Formal.column_window]
  cover: [borders]
- name: model.chip
  source: OpenIFP
  requires: In the whole chip, every stage, the statistics and the output pins equal the model.
  tests: [Camera.StartsWithNoHostAndStreams720pAt60FramesASecond, Camera.TakesEveryBayerOrderAndAnySizeWithoutAReset,
    HostPort.RandomTransfersReadAsTheModelsDo, IfpRun.AllEnginesGiveTheSamePictureAndTheReportTellsWhatWasCompared]
- name: model.random
  source: OpenIFP
  requires: That holds for random sizes, settings, formats, clock ratios and power-up state, with new settings for
    each frame.
  tests: [RandomRegression]
  cover: [frame_sequencer, PendingSettingsAreLeftAlone_A, u_top.u_link.u_settings.u_check]
- name: model.firmware
  source: OpenIFP
  requires: The firmware gives the same frames and sensor writes on the soft CPU as in the model.
  tests: [Twins]
- name: model.scoreboard
  source: OpenIFP
  requires: One wrong bit fails a test, which names its place and leaves a difference picture and a waveform.
  tests: [Camera.TheScoreboardCatchesOneWrongBitOnThePins, Scoreboard, StreamRecorder, RandomFailure]

# Registers and variables
- name: registers.host
  source: OpenIFP
  requires: Each of the host's registers has its reset value and access, and no alias.
  tests: [HostRegisters]
  cover: [OneSourceAnswersTheHost_A, u_top.u_control.u_host_port.u_check]
- name: registers.cpu
  source: OpenIFP
  requires: Each of the CPU's registers has its reset value, access and effect.
  tests: [CpuRegisters, CpuRegisterEffects, CpuRegisterList]
  cover: [OneDeviceIsAddressed_A, u_top.u_control.u_bus_check]
- name: registers.settings
  source: OpenIFP
  requires: Each pipeline setting changes the output as the model says.
  tests: [StageFields, CaptureSetting, FormatterFields]
- name: variables.defaults
  source: OpenIFP
  requires: Each variable has its default after either reset.
  tests: [VariableDefaults]
- name: variables.effects
  source: OpenIFP
  requires: Each writable variable acts as and when the manual says, and each status variable takes a true value.
  tests: [WritableVariables, VariableEffects, StatusVariables, Manual.MatchesTheRegisterDescriptions]

# Output, loops and firmware beyond the data sheets
- name: output.formats
  source: OpenIFP
  requires: Every format, RGB and luma alone included, leaves in each alignment and order.
  tests: [Formats, FormatterRtl.MatchesTheModelInEveryFormatOutsideARaster, PackerModel]
  cover: [formats]
- name: output.rasters
  source: OpenIFP
  requires: The 720p, 525-line and 625-line rasters stay exact, and lock a sensor whose clock is 500 ppm off.
  tests: [Rasters, RastersRtl, RasterLock, FormatterRtl.EachRasterCarriesItsPictureAndThenBlack, Formal.framer]
  cover: [framings]
- name: output.latency
  source: OpenIFP
  requires: A line leaves within 16 lines of entering.
  tests: [FullSize.1280x960At45, FullSize.1280x720At60, FullSize.1280x800At30OnTwoClocksAPixelAt84MHz]
- name: output.refusals
  source: OpenIFP
  requires: An impossible configuration is refused with its cause, and the stream goes on.
  tests: [Configuration, Output.WhatThePortCannotSendIsRefusedAndTheStreamGoesOn,
    States.ARefusalNamesItsCauseAndDoesNotCostAFrame]
- name: loops.settling
  source: OpenIFP
  requires: After a 100-fold step of light the picture settles in 10 frames, with under 10% overshoot and 1% ripple.
  tests: [Settling.AHundredFoldStepTakesUnderTenFramesWithNoOvershootOrRipple]
- name: firmware.budget
  source: OpenIFP
  requires: A frame's work takes under 7 ms at 48 MHz, and the stack under 11 KiB.
  tests: [FirmwareBudget, As0260Budget]
  cover: [FirmwareRuns_A, ProgramIsIntact_A]
- name: firmware.sensors
  source: OpenIFP
  requires: The three built-in sensors work, and an image can describe another and bring its microcode.
  tests: [Sensors, Camera.FindsTheSensorAtItsOtherAddress,
    SpiMemory.AnImageBringsTheSensorsMicrocodeAndStartsTheStream]
- name: firmware.events
  source: OpenIFP
  requires: Start of frame, frame lost, loops settled, night, day and a change of flicker each raise their event.
  tests: [Events, SequencesRtl.ALostFrameStartsOne]

# Faults
- name: faults.sensor
  source: OpenIFP
  requires: Bad framing, clocks or acknowledges from the sensor each set their flag; the host sees only whole frames,
    and the stream recovers.
  tests: [Faults, FormatterRtl.AnAbortedFrameIsFinishedInBlack,
    RastersRtl.StayLockedToADriftingSensorAndLegalWhenItStops]
  cover: [faults]
- name: faults.host
  source: OpenIFP
  requires: Soft reset, standby and Change-Config let a frame end at full size, and the stream recovers from those and
    from a hard reset.
  tests: [Interruptions, RastersRtl.EndOnAWholeFrameAfterASoftReset]
- name: faults.overrun
  source: OpenIFP
  requires: A frame that outruns the port, or misses its raster, is flagged and ends in black.
  tests: [FormatterRtl.ASourceThatOutrunsThePortGivesWholeLinesAndThenBlack,
    FormatterRtl.ARasterDropsAFrameThatIsOutOfStepAndPadsOneThatFallsBehind]

# Clock crossings and FIFOs
- name: crossings.cells
  source: OpenIFP
  requires: Words, pulses and resets cross between clocks with none lost or repeated.
  tests: [Formal.cdc_fifo, Formal.cdc_pulse, Formal.cdc_reset, Formal.cdc_serializer, RandomRegression,
    ResetSynchroniser]
  cover: [NoPulseIsLost_A, FifosDoNotOverflow_A, FifosDoNotUnderflow_A, u_top.u_link.u_events.u_check,
    u_top.u_sensor_port.u_fifo.u_check, u_top.u_formatter.u_port.u_crossing_check]
- name: crossings.structure
  source: OpenIFP
  requires: Signals change clocks only in those cells and in dual-clock RAMs.
  tests: [Netlist.ClocksCrossOnlyInTheSharedCells]
- name: fifo.lines
  source: OpenIFP
  requires: The output's FIFO offers only whole lines, and loses no word without a flag.
  tests: [Formal.line_fifo]
  cover: [OneFrameAtATime_A, u_top.u_formatter.u_lines.u_check]

# AXI and the boards
- name: axi
  source: OpenIFP
  requires: On AXI, frames and statistics equal the model whichever side stalls, and a short frame does not cost the
    next.
  tests: [Axis]
  cover: [AnOfferStands_A, AnOfferKeepsItsData_A, ifp_axis.u_bus.u_aw_check, ifp_axis.u_bus.u_w_check,
    ifp_axis.u_bus.u_b_check, ifp_axis.u_bus.u_ar_check, ifp_axis.u_bus.u_r_check, ifp_axis.u_bus.u_response_check,
    ifp_axis.u_sink.u_stream_check, ifp_axis.u_source.u_stream_check]
- name: boards.drop_in
  source: OpenIFP
  requires: On the ECPIX-5 and the Arty A7, the top level streams what the model does, and its control pins work.
  tests: [DropInBoard]
  not_built: These are simulations. Nothing has run on hardware.
- name: boards.ulx3s
  source: OpenIFP
  requires: The ULX3S sends the model's picture as 720p60 DVI, locks a sensor, and takes commands on its serial port.
  tests: [Ulx3sBoard, Dvi, UartBridge]
  not_built: These are simulations. Nothing has run on hardware.
- name: boards.file_lists
  source: OpenIFP
  requires: The file list and the FuseSoC core each elaborate from another folder.
  tests: [FileLists]

# Flash images and patches
- name: image.format
  source: OpenIFP
  requires: An image builds from YAML and lists back to the same bytes, and version 1 keeps its meaning.
  tests: [ImageBuild, ImageListing, IfpFlash]
- name: image.damage
  source: OpenIFP
  requires: A damaged, foreign, newer or half-written image is never used, and the chip says why.
  tests: [SpiMemoryModel, SpiMemory.AnUnusableImageLeavesTheDefaultStreamAndSaysWhy, UnusableImage]
- name: image.boot_paths
  source: OpenIFP
  requires: Each way through start-up, the bitstream's own image included, holds after either reset.
  tests: [BootPaths, UnusableImage, BuiltInImage]
  cover: [boot_paths]
- name: patches
  source: OpenIFP
  requires: A patch runs wherever it is loaded, the host cannot overwrite it, and the kit refuses one that could not
    run.
  tests: [Patches, ExamplePatch, PatchKit, PatchCpu, CpuRegisterEffects.AreAsDescribed/PatchRam]

# For other programs and people
- name: virtual.library
  source: OpenIFP
  requires: A C library opens a chip on either engine, and gives its bus, pins, time and frames.
  tests: [VirtualDevice]
- name: virtual.exec
  source: OpenIFP
  requires: Under `ifp exec`, i2c-tools and an ordinary i2c-dev program work unchanged and start a stream.
  tests: [IfpExec]
- name: files.forgiving
  source: OpenIFP
  requires: A file gives the clean one's result however it was saved, or a message that names the cause.
  tests: [RawLayouts, BayerFile.AHeaderIsRecognisedInAFileNamedRaw,
    SavedFiles.EachKindOfConfigurationMayBeInAnyEncodingWithAnyLineEnds]
- name: files.limits
  source: OpenIFP
  requires: Input past a limit is refused, a full disk or a signal leaves no part of an output, and text stays text.
  tests: [SavedFiles]

# The verification itself
- name: fuzzing
  source: OpenIFP
  requires: The command handler and the parsers of images, .ini files, traces, Radiance and raw frames survive mutated
    input.
  tests: [Fuzz]
- name: assertions
  source: OpenIFP
  requires: Each assertion fires when its rule is broken.
  tests: [Fires]
- name: signoff.shards
  source: OpenIFP
  requires: Any split into shards gives the same result, and a lost shard fails the sign-off.
  tests: [Regression.shards]
- name: signoff.criteria
  source: OpenIFP
  requires: A hole in coverage, a stale waiver, or a requirement with no passing test fails the sign-off.
  tests: [Regression.criteria]
