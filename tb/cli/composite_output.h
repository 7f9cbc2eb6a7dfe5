// The --composite file of `ifp run`: the DAC's codes for a .bin, and otherwise the last frame,
// decoded.
#pragma once

#include <optional>

#include "tb/cli/outputs.h"
#include "tb/harness/host.h"

namespace ifp::cli {

class CompositeOutput {
 public:
  CompositeOutput(Outputs& outputs, const std::filesystem::path& path);

  // From the next first field on. Throws InputError unless the DAC is running.
  void start(tb::Host& host);
  void add(const tb::CompositeField& field);
  void finish();

 private:
  tb::OutputFile& file_;
  bool is_picture_;
  bool started_ = false;
  bool set_up_ = true;
  std::optional<tb::CompositeField> first_field_;
  std::vector<uint16_t> frame_;
};

}  // namespace ifp::cli
