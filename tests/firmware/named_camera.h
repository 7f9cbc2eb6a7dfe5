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

// NAME, NAME_3 for one element, or NAME.FIELD.
struct NamedBits {
  explicit NamedBits(const std::string& name) {
    const size_t dot = name.find('.');
    const std::optional<cli::Target> target = cli::find_target(name.substr(0, dot));
    if (!target) throw std::invalid_argument("no variable is called " + name);
    variable = &*std::ranges::find(described_variables(), target->variable->name,
                                   &DescribedVariable::name);
    address = target->address();
    is_signed = target->variable->is_signed;
    if (dot != std::string::npos) mask = variable->fields.at(name.substr(dot + 1));
    listed_as = variable->name + (dot != std::string::npos ? name.substr(dot) : "");
  }

  const DescribedVariable* variable;
  std::string listed_as;  // without the element
  uint16_t address;
  bool is_signed;
  uint32_t mask = UINT32_MAX;
};

// Each field of the variables that act so, or the variable itself if it has none.
inline std::set<std::string> names_that_act(const std::set<std::string>& ways) {
  std::set<std::string> names;
  for (const DescribedVariable& variable : described_variables()) {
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
      : ModelCamera(tiled_scene(kWidth, height), {}, memory, id) {}

  int64_t read(const std::string& name) {
    const NamedBits bits(name);
    const int size = bits.variable->size;
    const int64_t value =
        (host.read(bits.address, size) & bits.mask) >> std::countr_zero(bits.mask);
    return bits.is_signed && value >> (8 * size - 1) ? value - (int64_t{1} << 8 * size) : value;
  }

  // Takes "NAME: 1, NAME: [2, 3]". The bits outside `changed` are written as they were.
  void write(const std::string& settings, uint32_t changed = UINT32_MAX) {
    for (const auto& entry : YAML::Load("{" + settings + "}")) {
      const NamedBits bits(entry.first.Scalar());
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

}  // namespace ifp::test
