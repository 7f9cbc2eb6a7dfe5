// Tells apart the instances of a covergroup, whose bins the simulator adds together.

package ifp_cover_pkg;
  typedef enum int {
    Defect,
    Adacd,
    Altm,
    Demosaic,
    Aperture
  } windowed_stage_e;

  typedef enum int {
    PatternRamp,
    PatternFade,
    DecompandBlack,
    DecompandWhite,
    DefectPartner,
    BlackLevel,
    DigitalGain,
    WhiteLevel,
    ShadingGain,
    AltmLevelLow,
    AltmLevelHigh,
    AltmGridLow,
    AltmGridHigh,
    AltmGain,
    DemosaicLow,
    DemosaicHigh,
    CcmLow,
    CcmHigh,
    ApertureStep,
    ApertureLow,
    ApertureHigh,
    CscHigh,
    ColorKill,
    RgbLow,
    RgbHigh,
    PackerRounding,
    PackerCodeLow,
    PackerCodeHigh,
    Accumulator
  } clip_e;
endpackage
