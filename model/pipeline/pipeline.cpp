#include "model/pipeline/pipeline.h"

#include "model/common/pixel_map.h"
#include "model/jpeg/encoder.h"
#include "model/output/bars.h"
#include "model/output/byte_formats.h"
#include "model/output/crop.h"
#include "model/output/effects.h"
#include "model/output/formatter.h"
#include "model/output/overlay.h"
#include "model/output/perspective.h"
#include "model/output/scale.h"
#include "model/output/warp.h"
#include "model/pipeline/adacd.h"
#include "model/pipeline/altm.h"
#include "model/pipeline/aperture.h"
#include "model/pipeline/black_gain.h"
#include "model/pipeline/ccm.h"
#include "model/pipeline/color_kill.h"
#include "model/pipeline/csc.h"
#include "model/pipeline/decompand.h"
#include "model/pipeline/defect.h"
#include "model/pipeline/demosaic.h"
#include "model/pipeline/gamma.h"
#include "model/pipeline/pattern.h"
#include "model/pipeline/shading.h"
#include "model/pipeline/yuv_filter.h"
#include "model/stats/statistics.h"

namespace ifp::model {
namespace {

constexpr Format kCodes = {Format::kBayer, 12};
constexpr Format kRaw = {Format::kBayer, 20};
constexpr Format kTones = {Format::kBayer, 12};
constexpr Format kLinearRgb = {Format::kRgb, 12};
constexpr Format kGammaRgb = {Format::kRgb, 10};
constexpr Format kYcbcr = {Format::kYcbcr, 10};

template <typename Input, typename Output, typename StageSettings>
Picture call(Output (*function)(const Input&, const StageSettings&), const Picture& input,
             const StageSettings& settings) {
  return function(std::get<Input>(input), settings);
}

template <auto Function, auto Member>
Picture stateless(const Picture& input, const Settings& settings, PipelineState& /*state*/) {
  return call(Function, input, settings.*Member);
}

Picture run_altm(const Picture& input, const Settings& settings, PipelineState& state) {
  return altm(std::get<BayerImage>(input), settings.altm, state.tone_grid);
}

constexpr Stage kStages[] = {
    {"pattern", kCodes, kRaw, stateless<pattern, &Settings::pattern>},
    {"decompand", kCodes, kRaw, stateless<decompand, &Settings::decompand>},
    {"defect", kRaw, kRaw, stateless<defect, &Settings::defect>},
    {"adacd", kRaw, kRaw, stateless<adacd, &Settings::adacd>},
    {"black_gain", kRaw, kRaw, stateless<black_gain, &Settings::black_gain>},
    {"shading", kRaw, kRaw, stateless<shading, &Settings::shading>},
    {"altm", kRaw, kTones, run_altm},
    {"demosaic", kTones, kLinearRgb, stateless<demosaic, &Settings::demosaic>},
    {"ccm", kLinearRgb, kLinearRgb, stateless<ccm, &Settings::ccm>},
    {"aperture", kLinearRgb, kLinearRgb, stateless<aperture, &Settings::aperture>},
    {"gamma", kLinearRgb, kGammaRgb, stateless<gamma, &Settings::gamma>},
    {"csc", kGammaRgb, kYcbcr, stateless<csc, &Settings::csc>},
    {"color_kill", kYcbcr, kYcbcr, stateless<color_kill, &Settings::color_kill>},
    {"yuv_filter", kYcbcr, kYcbcr, stateless<yuv_filter, &Settings::yuv_filter>},
    {"crop", kYcbcr, kYcbcr, stateless<crop, &Settings::crop>},
    {"scale", kYcbcr, kYcbcr, stateless<scale, &Settings::scale>},
};

template <auto Function, auto Member>
Picture with_tables(const Picture& input, const Settings& settings, PipelineState& state) {
  static const Tables kZeros{};
  return Function(std::get<ColorImage>(input), settings.*Member,
                  state.tables != nullptr ? *state.tables : kZeros);
}

constexpr Stage kViewStages[] = {
    {"bars", kYcbcr, kYcbcr, stateless<bars, &Settings::bars>},
    {"warp", kYcbcr, kYcbcr, with_tables<warp, &Settings::warp>},
    {"overlay", kYcbcr, kYcbcr, with_tables<overlay, &Settings::overlay>},
};

constexpr Stage kAs0260Stages[] = {
    {"effects", kYcbcr, kYcbcr, stateless<effects, &Settings::effects>},
    {"perspective", kYcbcr, kYcbcr, stateless<perspective, &Settings::perspective>},
};

ColorImage run_stages(std::span<const Stage> list, ColorImage video, const Settings& settings,
                      PipelineState state, const StageObserver& observe) {
  Picture picture = std::move(video);
  for (const Stage& stage : list) {
    picture = stage.run(picture, settings, state);
    if (observe) observe(stage, picture);
  }
  return std::get<ColorImage>(std::move(picture));
}

constexpr std::string_view kStatisticsTap = "shading", kToneTap = "altm";

}  // namespace

Picture Format::empty() const {
  if (kind == kBayer) return BayerImage(0, 0, bits);
  return ColorImage(0, 0, bits);
}

std::span<const Stage> stages() { return kStages; }

std::span<const Stage> view_stages() { return kViewStages; }

std::span<const Stage> as0260_stages() { return kAs0260Stages; }

const Stage* find_stage(std::string_view name) {
  for (const std::span<const Stage> list : {stages(), view_stages(), as0260_stages()}) {
    for (const Stage& stage : list) {
      if (stage.name == name) return &stage;
    }
  }
  return nullptr;
}

PipelineResult pipeline(const BayerImage& codes, const Settings& settings, PipelineState& state,
                        const StageObserver& observe) {
  PipelineResult result;
  Picture picture = copy_of(codes);
  for (const Stage& stage : kStages) {
    picture = stage.run(picture, settings, state);
    if (observe) observe(stage, picture);
    if (stage.name == kStatisticsTap)
      result.statistics = statistics(std::get<BayerImage>(picture), settings.statistics);
    if (stage.name == kToneTap && settings.formatter.pixels == kToneBayerPixels)
      result.tones = std::get<BayerImage>(picture);
  }
  result.video = std::get<ColorImage>(std::move(picture));
  return result;
}

ColorImage view(ColorImage video, const Settings& settings, const Tables& tables,
                const StageObserver& observe) {
  return run_stages(kViewStages, std::move(video), settings, {.tables = &tables}, observe);
}

void finish_as0260(PipelineResult& result, const Settings& settings, const StageObserver& observe) {
  result.video = run_stages(kAs0260Stages, std::move(result.video), settings, {}, observe);
  if (settings.formatter.compressed && settings.formatter.enable)
    result.jpeg = jpeg_frame(encode_jpeg(result.video, settings.jpeg), settings.jpeg);
}

PortFrame port_frame(const BayerImage& raw, const PipelineResult& result,
                     const FormatterSettings& settings, int field) {
  if (settings.compressed) {
    PortFrame frame = jpeg_on_port(result.jpeg);
    if (settings.walking_ones) walk_ones(frame, settings);
    return frame;
  }
  if (settings.pixels == kRawBayerPixels) return formatter(raw, settings, field);
  if (settings.pixels == kToneBayerPixels) return formatter(result.tones, settings, field);
  return formatter(copy_of(result.video), settings, field);
}

Statistics measure(const BayerImage& codes, const Settings& settings, PipelineState& state) {
  Picture picture = copy_of(codes);
  for (const Stage& stage : kStages) {
    picture = stage.run(picture, settings, state);
    if (stage.name == kStatisticsTap) break;
  }
  // The tone mapper comes next, and is the one stage with a memory.
  run_altm(picture, settings, state);
  return statistics(std::get<BayerImage>(picture), settings.statistics);
}

}  // namespace ifp::model
