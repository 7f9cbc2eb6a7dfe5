// What start.S calls.

#include "model/firmware/cpu/cpu_hardware.h"

#ifdef IFP_WITHOUT_AS0260
#include "model/firmware/firmware.h"
using ifp::firmware::Firmware;
#else
#include "model/firmware/as0260/firmware.h"
using Firmware = ifp::firmware::As0260Firmware;
#endif

extern "C" {

void ifp_set_firmware(Firmware* firmware);

[[gnu::used]] void ifp_interrupt(Firmware* firmware) { firmware->interrupt(); }

#ifdef IFP_WITHOUT_AS0260
[[gnu::used]] uint32_t ifp_serve_patch(ifp::patch::Service service, uint32_t a, uint32_t b,
                                       uint32_t c, Firmware* firmware) {
  return firmware->serve_patch(service, a, b, c);
}
#endif

#ifdef __riscv
// All state lives on this function's stack, so a reset needs no start-up code to restore any.
[[noreturn, gnu::used]] void ifp_main() {
  ifp::firmware::CpuHardware hardware;
  Firmware firmware(hardware);
  ifp_set_firmware(&firmware);
  firmware.run();
}
#endif
}
