// GTKWave save files, which open a waveform with the signals that matter on show.
#pragma once

#include <filesystem>
#include <ostream>

namespace ifp::tb {

enum class Traced { kStage, kChip };

void write_wave_layout(std::ostream& layout, const std::filesystem::path& wave, Traced traced);

}  // namespace ifp::tb
