#include "tb/harness/rtl_chip.h"

#include "Vap0100/Vap0100.h"
#include "Vas0260/Vas0260.h"
#include "Vchip/Vchip.h"
#include "Vtraced_ap0100/Vtraced_ap0100.h"
#include "Vtraced_as0260/Vtraced_as0260.h"
#include "Vtraced_chip/Vtraced_chip.h"
#include "tb/harness/verilated_chip.h"

namespace ifp::tb {
namespace {

template <typename Plain, typename Traced>
std::unique_ptr<RtlChip> make(const BoardOptions& board, const RtlOptions& options) {
  if (options.wave.empty()) return std::make_unique<VerilatedChip<Plain>>(board, options);
  return std::make_unique<VerilatedChip<Traced>>(board, options);
}

}  // namespace

std::unique_ptr<RtlChip> make_rtl_chip(const BoardOptions& board, const RtlOptions& options) {
  if (board.id == ChipId::kAs0260) return make<Vas0260, Vtraced_as0260>(board, options);
  return board.id == ChipId::kAp0100 ? make<Vap0100, Vtraced_ap0100>(board, options)
                                     : make<Vchip, Vtraced_chip>(board, options);
}

}  // namespace ifp::tb
