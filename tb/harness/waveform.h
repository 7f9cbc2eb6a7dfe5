// An FST waveform of a verilated model.
#pragma once

#include <verilated_fst_c.h>

#include <filesystem>

namespace ifp::tb {

class Waveform {
 public:
  template <typename Module>
  Waveform(Module& module, const std::filesystem::path& path) {
    module.contextp()->traceEverOn(true);
    module.contextp()->trace(&file_, 99);
    file_.open(path.c_str());
  }

  // Of several calls for one instant, the first counts.
  void dump(uint64_t picoseconds) {
    if (picoseconds < next_) return;
    file_.dump(picoseconds);
    next_ = picoseconds + 1;
  }

 private:
  VerilatedFstC file_;
  uint64_t next_ = 0;
};

}  // namespace ifp::tb
