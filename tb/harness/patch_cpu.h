// An RV32IM interpreter, with which the model runs the same patches as the soft CPU.
#pragma once

#include <cstdint>
#include <functional>
#include <span>

#include "model/firmware/patch_interface.h"

namespace ifp::tb {

inline constexpr uint32_t kPatchStackBytes = 1024;
inline constexpr int kMostPatchSteps = 1'000'000;

// Calls a patch::Entry and returns its result. The patch sees `patch_ram` at patch::kRamAddress, a
// stack of its own and nothing else. Throws RtlError if it strays or does not return.
uint32_t run_patch(
    std::span<uint8_t> patch_ram, uint32_t entry_address, uint32_t reason,
    const std::function<uint32_t(patch::Service, uint32_t, uint32_t, uint32_t)>& call);

}  // namespace ifp::tb
