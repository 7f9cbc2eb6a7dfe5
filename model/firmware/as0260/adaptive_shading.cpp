#include "model/firmware/as0260/adaptive_shading.h"

#include "model/firmware/color_matrix.h"
#include "regs/as0260.h"

namespace ifp::firmware {
namespace {

using namespace as0260;

struct Measured {
  Variable<uint16_t, 1> kelvin;
  Variable<uint16_t, 4> falloff;
  Variable<int16_t, 32> shape;
};

// From daylight towards the warmest.
constexpr Measured kLights[] = {
    {kCamPgaMConfigColourTemp, kIfpMiddleLensFalloff, kIfpMiddleLensShape},
    {kCamPgaLConfigColourTemp, kIfpWarmLensFalloff, kIfpWarmLensShape}};

// So few that noise in white balance does not keep the mesh busy.
constexpr int kFractionBits = 5;

bool is_given(const Measured& light, const Variables& variables) {
  int falloff = 0;
  for (int site = 0; site < 4; ++site) falloff |= variables.get(light.falloff, site);
  return falloff != 0;
}

// That which white balance last corrected for.
Lens present_lens(const StreamMode& mode, const Variables& variables) {
  const int32_t kelvin = variables.get(var::kIfpFrameKelvin);
  return kelvin != 0 ? lens_for_light(kelvin, mode.lens, variables) : mode.lens;
}

}  // namespace

Lens lens_for_light(int32_t kelvin, const Lens& daylight, const Variables& variables) {
  Lens lens = daylight;
  int32_t start = mireds(variables.get(kCamPgaRConfigColourTemp));
  for (const Measured& light : kLights) {
    const int32_t end = mireds(variables.get(light.kelvin));
    if (mireds(kelvin) <= start) break;
    if (end <= start || !is_given(light, variables)) continue;
    const Lens warmer = read_lens(variables, light.falloff, light.shape);
    const int32_t halves =
        ((std::min(mireds(kelvin), end) - start) << (kFractionBits + 1)) / (end - start);
    const auto blend = [&](auto& from, const auto& to) {
      for (size_t n = 0; n < from.size(); ++n)
        from[n] = lerp(from[n], to[n], (halves + 1) / 2, kFractionBits);
    };
    blend(lens.falloff, warmer.falloff);
    blend(lens.shape, warmer.shape);
    start = end;
  }
  return lens;
}

void AdaptiveShading::start(ShadingSettings& settings, const StreamMode& mode,
                            const Variables& variables) {
  lens_ = present_lens(mode, variables);
  stale_rows_ = 0;
  if (lens_ != mode.lens) fit_shading(settings, mode.width, mode.height, lens_, mode.reversal);
}

void AdaptiveShading::apply(ShadingSettings& settings, const StreamMode& mode,
                            const Variables& variables) {
  if (const Lens lens = present_lens(mode, variables); lens != lens_) {
    lens_ = lens;
    stale_rows_ = kMeshRows;
  }
  if (stale_rows_ == 0) return;
  fit_shading(settings, mode.width, mode.height, lens_, mode.reversal, next_row_, 1);
  next_row_ = (next_row_ + 1) % kMeshRows;
  --stale_rows_;
}

}  // namespace ifp::firmware
