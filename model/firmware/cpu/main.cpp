#include "model/firmware/cpu/cpu_hardware.h"
#include "model/firmware/firmware.h"

// All state lives on this function's stack, so a reset needs no start-up code to restore any.
extern "C" [[noreturn, gnu::used]] void ifp_main() {
  ifp::firmware::CpuHardware hardware;
  ifp::firmware::Firmware firmware(hardware);
  firmware.boot();
  for (;;) {
    firmware.service();
    ifp::firmware::CpuHardware::sleep();
  }
}
