#include "tb/harness/rtl_chip.h"

#include "Vchip/Vchip.h"
#include "Vtraced_chip/Vtraced_chip.h"
#include "tb/harness/verilated_chip.h"

namespace ifp::tb {

std::unique_ptr<RtlChip> make_rtl_chip(const BoardOptions& board, const RtlOptions& options) {
  if (options.wave.empty()) return std::make_unique<VerilatedChip<Vchip>>(board, options);
  return std::make_unique<VerilatedChip<Vtraced_chip>>(board, options);
}

}  // namespace ifp::tb
