// Something that takes untrusted bytes, with the checks that must hold whatever they are.
#pragma once

#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace ifp::fuzz {

enum class Outcome {
  kAccepted,
  kRefused,
  kAbandoned,  // it asked for more than is worth simulating, or its own patch went wrong
};

struct Target {
  std::string_view name;
  // Each is accepted.
  std::vector<std::string> (*seeds)();
  // Any exception is a finding.
  Outcome (*run)(std::string_view input);
  // How many inputs take about a second in the plain build.
  int quick_runs;
};

extern const Target kCommands, kFlashImage, kIni, kRadiance, kRaw, kTrace;

inline constexpr const Target* kTargets[] = {&kCommands, &kFlashImage, &kIni,
                                             &kRadiance, &kRaw,        &kTrace};

inline void require(bool holds, std::string_view otherwise) {
  if (!holds) throw std::logic_error(std::string(otherwise));
}

}  // namespace ifp::fuzz
