// One RTL block, verilated alone, behind the ports that all stream blocks share.
#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <string_view>

#include "tb/harness/stream.h"

namespace ifp::tb {

struct BlockInputs {
  bool reset = false;
  uint32_t settings = 0;  // a word_write_t
  Beat stream;
  uint64_t table = 0;  // a table_write_t
  // What the port tells the warp.
  bool room = true;
  bool port_busy = false;
};

class BlockModel {
 public:
  virtual ~BlockModel() = default;

  // Runs one clock and returns the outputs after its edge. A failed assertion throws RtlError.
  virtual Beat clock(const BlockInputs& inputs) = 0;

  int overruns = 0;      // of the warp
  bool tracing = false;  // if there is a waveform
};

// The module ifp_<name>. Its registers and RAMs start with random contents, drawn from `seed`.
std::unique_ptr<BlockModel> make_block_model(std::string_view name, uint32_t seed,
                                             const std::filesystem::path& wave = {});

}  // namespace ifp::tb
