// A model camera whose variables are reached by their names in the manual.
#pragma once

#include <algorithm>
#include <bit>
#include <set>
#include <stdexcept>

#include "tb/config/variable_lookup.h"
#include "tests/firmware/model_camera.h"
#include "tests/support/scenes.h"
#include "tests/support/variable_table.h"

namespace ifp::test {

inline const std::vector<DescribedVariable>& variables_of(ChipId id) {
  return id == ChipId::kAs0260 ? as0260_variables() : described_variables();
}

// NAME, NAME_3 for one element, or NAME.FIELD.
struct NamedBits {
  explicit NamedBits(const std::string& name, ChipId id = ChipId::kAp0101) {
    const size_t dot = name.find('.');
    const std::optional<cli::Target> target = cli::find_target(name.substr(0, dot), id);
    if (!target) throw std::invalid_argument("no variable is called " + name);
    for (const ChipId owner : {ChipId::kAp0101, id}) {
      const auto& all = variables_of(owner);
      const auto found = std::ranges::find(all, target->variable->name, &DescribedVariable::name);
      if (found != all.end()) variable = &*found;
    }
    address = target->address();
    is_signed = target->variable->is_signed;
    if (dot != std::string::npos) mask = variable->fields.at(name.substr(dot + 1));
    listed_as = variable->name + (dot != std::string::npos ? name.substr(dot) : "");
  }

  const DescribedVariable* variable = nullptr;
  std::string listed_as;  // without the element
  uint16_t address;
  bool is_signed;
  uint32_t mask = UINT32_MAX;
};

// Each field of the variables that act so, or the variable itself if it has none.
inline std::set<std::string> names_that_act(const std::set<std::string>& ways,
                                            ChipId id = ChipId::kAp0101) {
  std::set<std::string> names;
  for (const DescribedVariable& variable : variables_of(id)) {
    if (!ways.contains(variable.acts)) continue;
    if (variable.fields.empty()) names.insert(variable.name);
    for (const auto& [field, mask] : variable.fields) names.insert(variable.name + "." + field);
  }
  return names;
}

struct NamedCamera : ModelCamera {
  static constexpr int kWidth = 64, kHeight = 48;
  static constexpr uint64_t kFramePeriod = tb::kSecond / 60;

  explicit NamedCamera(int height = kHeight, tb::SpiMemory* memory = nullptr,
                       ChipId id = ChipId::kAp0101)
      : ModelCamera(
            tiled_scene(kWidth, height),
            {.part = id == ChipId::kAs0260 ? tb::SensorPart::kFullHd : tb::SensorPart::kAr0132},
            memory, id) {
    if (id != ChipId::kAs0260) return;
    write(
        "CAM_SENSOR_CFG_FRAME_LENGTH_LINES: 625, CAM_AET_MAX_FRAME_RATE: 15360, "
        "CAM_AET_MIN_FRAME_RATE: 15360, CAM_OUTPUT_FORMAT: 0");
  }

  int64_t read(const std::string& name) {
    const NamedBits bits(name, host.id());
    const int size = bits.variable->size;
    const int64_t value =
        (host.read(bits.address, size) & bits.mask) >> std::countr_zero(bits.mask);
    return bits.is_signed && value >> (8 * size - 1) ? value - (int64_t{1} << 8 * size) : value;
  }

  // Takes "NAME: 1, NAME: [2, 3]". The bits outside `changed` are written as they were.
  void write(const std::string& settings, uint32_t changed = UINT32_MAX) {
    for (const auto& entry : YAML::Load("{" + settings + "}")) {
      const NamedBits bits(entry.first.Scalar(), host.id());
      const int size = bits.variable->size;
      const uint32_t mask = bits.mask & changed;
      uint16_t address = bits.address;
      for (const int value : entry.second.IsSequence() ? entry.second.as<std::vector<int>>()
                                                       : std::vector{entry.second.as<int>()}) {
        const uint32_t others = host.read(address, size) & ~mask;
        host.write(address, size, others | (value << std::countr_zero(bits.mask) & mask));
        address += size;
      }
    }
  }

  // By time, as some settings stop the frames.
  void run(int frames) { chip->wait(frames * kFramePeriod); }
};

struct As0260Camera : NamedCamera {
  // Streaming, and settled.
  explicit As0260Camera(const std::string& settings = "")
      : NamedCamera(kHeight, nullptr, ChipId::kAs0260) {
    write(settings);
    start();
    run(10);
  }
};

}  // namespace ifp::test
