// The first bytes of every patch: link.ld puts the entry point straight after the header.
#include "model/firmware/patches/kit.h"

namespace ifp::patch {

[[gnu::used, gnu::section(".header")]] const uint32_t kHeader[] = {kMagic, kVersion};
static_assert(sizeof(kHeader) == kEntryOffset);

extern "C" [[gnu::section(".entry")]] uint32_t ifp_patch_entry(uint32_t reason, Call call) {
  return static_cast<uint32_t>(run(reason, Services(call)));
}

}  // namespace ifp::patch
