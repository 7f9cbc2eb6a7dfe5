// GTKWave save files, which open a waveform with the signals that matter on show.
#pragma once

#include <filesystem>
#include <ostream>
#include <string_view>

namespace ifp::tb {

// `stage` is the one that was simulated alone, or empty for the whole chip.
void write_wave_layout(std::ostream& layout, const std::filesystem::path& wave,
                       std::string_view stage);

}  // namespace ifp::tb
