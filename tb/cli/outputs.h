// The files that a run writes. All are claimed at the start, so that a bad path fails at once, and
// none replaces an existing file before the run has succeeded.
#pragma once

#include <list>
#include <string>
#include <utility>

#include "model/common/image.h"
#include "tb/cli/options.h"
#include "tb/io/output_file.h"

namespace ifp::cli {

class Outputs {
 public:
  // Refuses an output that would replace a file that these options read.
  explicit Outputs(const Options& options);

  tb::OutputFile& add(const std::filesystem::path& path);

  // For a .png or a .pgm.
  tb::OutputFile& add_picture(const std::filesystem::path& path);

  // Also writes the GTKWave save file, for the chip or a `stage`. Returns where the waveform goes.
  std::filesystem::path add_waveform(const std::filesystem::path& path,
                                     std::string_view stage = {});

  void commit();

 private:
  std::vector<std::filesystem::path> inputs_;
  std::list<tb::OutputFile> files_;
};

// A stage's output at 16 bits a sample. Y, Cb and Cr take the places of R, G and B, and a .pgm of
// them holds Y.
void write_stage_picture(tb::OutputFile& file, std::string_view stage, const Picture& picture);

}  // namespace ifp::cli
