// The words by which users choose a chip, an engine and a sensor.
#pragma once

#include <utility>

#include "model/firmware/host_protocol.h"
#include "tb/devices/ar0132_parts.h"
#include "tb/io/input_error.h"

namespace ifp::cli {

enum class Engine { kBoth, kRtl, kModel };

inline constexpr std::pair<const char*, ChipId> kChipNames[] = {
    {"ap0101", ChipId::kAp0101}, {"ap0100", ChipId::kAp0100}, {"as0260", ChipId::kAs0260}};

inline constexpr std::pair<const char*, Engine> kEngineNames[] = {
    {"both", Engine::kBoth}, {"rtl", Engine::kRtl}, {"model", Engine::kModel}};

inline constexpr std::pair<const char*, tb::SensorPart> kSensorNames[] = {
    {"ar0132", tb::SensorPart::kAr0132},
    {"mt9m034", tb::SensorPart::kAr0132},
    {"ar0130", tb::SensorPart::kAr0130},
    {"ar0140", tb::SensorPart::kAr0140},
    {"full-hd", tb::SensorPart::kFullHd}};

constexpr tb::SensorPart usual_sensor(ChipId chip) {
  return chip == ChipId::kAs0260 ? tb::SensorPart::kFullHd : tb::SensorPart::kAr0132;
}

inline void require_known_sensor(ChipId chip, tb::SensorPart sensor) {
  if (sensor == tb::SensorPart::kFullHd && chip != ChipId::kAs0260)
    throw tb::InputError("--sensor full-hd", "only the AS0260 knows this sensor",
                         "use --chip as0260");
}

}  // namespace ifp::cli
