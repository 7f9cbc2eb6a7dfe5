// What a failed comparison leaves behind, in a folder of the test's own under build/failures.
#pragma once

#include <filesystem>
#include <string>

#include "tb/harness/scoreboard.h"

namespace ifp::test {

// Repeats the test that is running.
std::string repeat_command();

class Evidence {
 public:
  // Empties the folder, and writes the waveform's layout and any difference picture.
  explicit Evidence(const tb::Scoreboard& scoreboard, std::string_view stage = {});

  static std::filesystem::path folder();
  // For a second run to write.
  std::filesystem::path wave() const { return folder_ / "wave.fst"; }

  // Says how to look at it.
  std::string directions() const;

 private:
  std::filesystem::path folder_ = folder();
};

}  // namespace ifp::test
