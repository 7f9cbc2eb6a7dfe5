#include "model/firmware/as0260/uvc.h"

#include <algorithm>
#include "regs/as0260.h"

namespace ifp::firmware {
namespace {

using namespace as0260;
using enum Result;

// Changes that come together are taken in this order, so a mode comes before what it allows.
enum Control {
  kAeMode,
  kWhiteAuto,
  kManualConfig,
  kFlickerConfig,
  kPowerLine,
  kAePriority,
  kInterval,
  kTime,
  kGain,
  kBacklight,
  kBrightness,
  kKelvin,
  kContrast,
  kHue,
  kSaturation,
  kSharpness,
  kGamma
};

struct Entry {
  template <typename T>
  constexpr Entry(Variable<T, 1> variable, int32_t lowest = 0, int32_t highest = INT32_MAX)
      : offset(variable.offset), bytes(sizeof(T)), lowest(lowest), highest(highest) {}

  uint16_t offset;
  uint16_t bytes;
  int32_t lowest;  // a value beyond these is refused
  int32_t highest;
};

constexpr std::array<Entry, Uvc::kControls> kEntries = {
    {{kUvcAeModeControl},
     {kUvcWhiteBalanceTemperatureAutoControl, 0, 1},
     {kUvcManualExposureConfig, 0, 3},
     {kUvcFlickerAvoidanceConfig, 0, 1},
     {kUvcPowerLineFrequencyControl, 0, 2},
     {kUvcAePriorityControl, 0, 1},
     {kUvcFrameIntervalControl},
     {kUvcExposureTimeAbsoluteControl},
     {kUvcGainControl},
     {kUvcBacklightCompensationControl, 0, 4},
     {kUvcBrightnessControl, 0, 255},
     {kUvcWhiteBalanceTemperatureControl},
     {kUvcContrastControl, 16, 64},
     {kUvcHueControl, -2200, 2200},
     {kUvcSaturationControl, 0, 256},
     {kUvcSharpnessControl, -7, 7},
     {kUvcGammaControl, 100, 280}}};

constexpr int32_t kManualModes = 0b0101, kManualMode = 1, kAutoMode = 2;
constexpr int32_t kLongestInterval = 5'000'000, kLongestTime = 5000, kUnitGain = 32;
// Steps of the frame interval in one of the exposure time, and those in a second.
constexpr int32_t kIntervalSteps = 1000, kTimeSteps = 10'000;

// For each level of backlight compensation.
constexpr uint8_t kAlgorithms[] = {0, 1, 3, 3, 1};

int32_t backlight_level(const Variables& variables) {
  if (variables.get(kIfpAeMiddleOnly)) return 4;
  const int algorithm = variables.get(kAeRuleAlgo) & 3;
  if (algorithm == 3) return variables.get(kAeRuleAeAdaptiveStrength) < 75 ? 2 : 3;
  return algorithm != 0;
}

void set_bit(Variables& variables, Variable<uint8_t, 1> variable, uint8_t bit, bool level) {
  variables.set(variable, level ? variables.get(variable) | bit : variables.get(variable) & ~bit);
}

}  // namespace

int32_t Uvc::read(int control) const {
  const Entry& entry = kEntries[control];
  const uint32_t value = variables_.load(entry.offset, entry.bytes);
  return entry.lowest < 0 ? static_cast<int16_t>(value)
                          : static_cast<int32_t>(std::min<uint32_t>(value, INT32_MAX));
}

// A change that the host has made meanwhile stays, to be taken in its turn.
void Uvc::accept(int control, int32_t value) {
  if (read(control) == accepted_[control]) {
    if (value != accepted_[control])
      variables_.store(kEntries[control].offset, kEntries[control].bytes, value);
    seen_[control] = value;
  }
  accepted_[control] = value;
}

void Uvc::start() {
  for (int control = 0; control < kControls; ++control)
    accepted_[control] = seen_[control] = read(control);
  follow_camera();
}

bool Uvc::fit_mode(const UvcLimits& limits) {
  const int32_t shortest = limits.shortest_interval;
  if (!exposes_by_hand() || accepted_[kInterval] >= shortest) return false;
  accept(kInterval, shortest);
  fit_exposure_time();
  return true;
}

void Uvc::follow_camera() {
  pinned_rate_ = variables_.get(kCamAetMinFrameRate) == pinned_rate_ && pinned_rate_ != 0
                     ? variables_.get(kCamAetMaxFrameRate)
                     : 0;
  if (pinned_rate_ != 0) variables_.set(kCamAetMinFrameRate, pinned_rate_);
  const uint16_t lowest = variables_.get(kCamAetMinFrameRate);
  const bool varies = lowest != 0 && lowest < variables_.get(kCamAetMaxFrameRate);
  // Equal rates may be this page's own doing.
  if (varies || accepted_[kAePriority] != 0) lowest_rate_ = varies ? lowest : 0;
  accept(kAePriority, varies);
  for (int n = 0; n < 2; ++n) gradients_[n] = variables_.get(kCamLlStartContrastGradient, n);

  accept(kWhiteAuto, (variables_.get(kCamAwbAwbmode) & kCamAwbAwbmodeAuto) != 0);
  accept(kKelvin, variables_.get(kCamAwbColorTemperature));
  accept(kFlickerConfig, !(variables_.get(kCamAetAemode) & kCamAetAemodeIndoor));
  if (const int hz = variables_.get(kCamAetFlickerFreqHz)) accept(kPowerLine, hz == 50 ? 1 : 2);
  accept(kBacklight, backlight_level(variables_));
  accept(kBrightness, variables_.get(kCamAetTargetAverageLuma));
  accept(kContrast, gradients_[0]);
  accept(kHue, 100 * variables_.get(kCamHueAngle));
  accept(kGamma, variables_.get(kCamLlGamma));
}

bool Uvc::look(const UvcLimits& limits) {
  bool refreshes = false;
  bool changed = false;
  unsettled_ = false;
  for (int control = 0; control < kControls; ++control) {
    const int32_t value = read(control);
    unsettled_ |= value != seen_[control];
    changed |= value != accepted_[control];
    seen_[control] = value;
  }
  for (int control = 0; changed && !unsettled_ && control < kControls; ++control) {
    const int32_t value = seen_[control];
    if (value == accepted_[control]) continue;
    // Put back first: what is accepted may be another value, or none.
    variables_.store(kEntries[control].offset, kEntries[control].bytes, accepted_[control]);
    seen_[control] = accepted_[control];
    variables_.set(kUvcResultStatus, static_cast<uint8_t>(change(control, value, limits)));
    refreshes |= control <= kGain;
  }
  return refreshes;
}

Result Uvc::change(int control, int32_t value, const UvcLimits& limits) {
  const bool by_hand = exposes_by_hand();
  const bool needs_auto = control == kAePriority || control == kBacklight || control == kBrightness;
  if (needs_auto && by_hand) return kDenied;
  if (control >= kInterval && control <= kGain && !by_hand) return kBusy;
  if (control == kKelvin && accepted_[kWhiteAuto]) return kBusy;
  if ((control == kContrast || control == kGamma) && (variables_.get(kCamLlLlmode) & 3) == 0)
    return kDenied;
  if (value < kEntries[control].lowest || value > kEntries[control].highest)
    return control <= kAePriority ? kInvalid : kOutOfRange;
  return control == kWhiteAuto || control > kGain ? change_picture(control, value)
                                                  : change_exposure(control, value, limits);
}

Result Uvc::change_exposure(int control, int32_t value, const UvcLimits& limits) {
  int32_t taken = value;
  switch (control) {
    case kAeMode:
      if (value != kManualMode && value != kAutoMode && value != 4 && value != 8) return kInvalid;
      if ((value & kManualModes) && !exposes_by_hand()) {
        const int32_t time =
            std::max((variables_.get(var::kIfpFrameExposureTimeMs) * 10 + 64) / 128, 1);
        accept(kTime, time);
        accept(kGain, std::max<int32_t>((variables_.get(var::kIfpFrameGain) + 2) / 4, kUnitGain));
        accept(kInterval, std::max(limits.shortest_interval, limits.present_interval));
      }
      break;
    case kFlickerConfig:
      set_bit(variables_, kCamAetAemode, kCamAetAemodeIndoor, value == 0);
      break;
    case kPowerLine:
      if (value == 0) return kOk;
      variables_.set(kCamAetFlickerFreqHz, value == 1 ? 50 : 60);
      break;
    case kAePriority:
      if (value != 0 && lowest_rate_ == 0) return kNotSupported;
      pinned_rate_ = value != 0 ? 0 : variables_.get(kCamAetMaxFrameRate);
      variables_.set(kCamAetMinFrameRate, value != 0 ? lowest_rate_ : pinned_rate_);
      break;
    case kInterval:
      taken = std::max<int32_t>(std::min(value, kLongestInterval), limits.shortest_interval);
      break;
    case kTime:
      taken = std::clamp(value, 1, kLongestTime);
      break;
    case kGain:
      taken = std::clamp<int32_t>(value, kUnitGain, limits.most_gain);
      break;
    default:
      break;
  }
  accept(control, taken);
  // What automatic exposure left needs no rounding.
  if (exposes_by_hand() && control != kAeMode && control != kGain) fit_exposure_time();
  return taken == value ? kOk : kOutOfRange;
}

void Uvc::fit_exposure_time() {
  int32_t time = accepted_[kTime];
  const int32_t config = accepted_[kManualConfig];
  const bool is_fixed =
      !(config & kUvcManualExposureConfigDisableFixedFrameRate) && accepted_[kInterval] != 0;
  const int32_t longest =
      is_fixed ? std::max(accepted_[kInterval] / kIntervalSteps, 1) : kLongestTime;
  time = std::min(time, longest);
  if (config & kUvcManualExposureConfigEnableFlickerAvoidance) {
    const int32_t flashes = accepted_[kPowerLine] == 1 ? 100 : 120;
    // A period at 60 Hz is 83.3 steps, and 83 counts as one.
    const int32_t periods = std::max((2 * time + 1) * flashes / (2 * kTimeSteps), 1);
    const int32_t whole = (periods * kTimeSteps + flashes / 2) / flashes;
    if (whole <= longest + 1) time = whole;
  }
  accept(kTime, time);
}

Result Uvc::change_picture(int control, int32_t value) {
  int32_t taken = value;
  switch (control) {
    case kWhiteAuto:
      set_bit(variables_, kCamAwbAwbmode, kCamAwbAwbmodeAuto, value != 0);
      accept(kKelvin, variables_.get(kCamAwbColorTemperature));
      break;
    case kKelvin:
      taken =
          std::min<int32_t>(std::max<int32_t>(value, variables_.get(kCamAwbColorTemperatureMin)),
                            variables_.get(kCamAwbColorTemperatureMax));
      variables_.set(kCamAwbColorTemperature, taken);
      break;
    case kBacklight:
      variables_.set(kAeRuleAlgo, kAlgorithms[value]);
      variables_.set(kAeRuleAeAdaptiveStrength, value == 2 ? 50 : 100);
      variables_.set(kIfpAeMiddleOnly, value == 4);
      break;
    case kBrightness:
      variables_.set(kCamAetTargetAverageLuma, value);
      break;
    case kContrast:
      variables_.set(kCamLlStartContrastGradient, value);
      variables_.set(kCamLlStopContrastGradient,
                     std::min(value * gradients_[1] / std::max<int32_t>(gradients_[0], 1), 255));
      break;
    case kHue:
      variables_.set(kCamHueAngle, (value + (value < 0 ? -50 : 50)) / 100);
      taken = value = 100 * variables_.get(kCamHueAngle);
      break;
    case kGamma:
      variables_.set(kCamLlGamma, value);
      break;
    default:
      break;
  }
  accept(control, taken);
  return taken == value ? kOk : kOutOfRange;
}

bool Uvc::exposes_by_hand() const { return (accepted_[kAeMode] & kManualModes) != 0; }

int32_t Uvc::saturation() const { return accepted_[kSaturation]; }

int32_t Uvc::sharpness() const { return accepted_[kSharpness]; }

std::optional<ManualExposure> Uvc::manual_exposure() const {
  if (!exposes_by_hand()) return std::nullopt;
  const uint32_t time = accepted_[kTime];
  uint32_t interval = accepted_[kInterval];
  // The frame needs a few rows more than the exposure.
  if (time * kIntervalSteps > interval) interval = (time + 2) * kIntervalSteps;
  return ManualExposure{static_cast<uint16_t>((time * 128 + 5) / 10),
                        static_cast<uint16_t>(4 * accepted_[kGain]),
                        static_cast<uint16_t>(std::min<uint32_t>(
                            (2'560'000'000U + interval / 2) / interval, 0xFFFF))};
}

}  // namespace ifp::firmware
