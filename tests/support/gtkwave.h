// Opens a save file in GTKWave itself, on a virtual screen.
#pragma once

#include <gtest/gtest.h>

#include <fstream>
#include <set>

#include "tests/support/files.h"

namespace ifp::test {

inline std::set<std::string> signals_in(const std::filesystem::path& path) {
  std::set<std::string> signals;
  std::ifstream file(path);
  for (std::string line; std::getline(file, line);) {
    if (line.starts_with("TOP.")) signals.insert(line);
  }
  return signals;
}

// GTKWave drops a name that the waveform does not have.
inline void expect_gtkwave_shows_every_signal(const std::filesystem::path& layout) {
  const ScratchFolder folder;
  std::ofstream(folder / "list.tcl") << R"(
    if {[gtkwave::getMaxTime] > [gtkwave::getMinTime]} {puts [join [gtkwave::getDisplayedSignals] "\n"]}
    gtkwave::/File/Quit
  )";
  const std::string command = "timeout 120 xvfb-run -a gtkwave -S '" +
                              (folder / "list.tcl").string() + "' '" + layout.string() + "' >'" +
                              (folder / "shown").string() + "'";
  ASSERT_EQ(std::system(command.c_str()), 0) << command;
  EXPECT_FALSE(signals_in(layout).empty());
  EXPECT_EQ(signals_in(folder / "shown"), signals_in(layout));
}

}  // namespace ifp::test
