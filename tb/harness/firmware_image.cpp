// Links the soft CPU's program into the simulator; ifp_chip_dut.sv asks for it a word at a time.

#include <cstdint>

asm(".section .rodata\n"
    ".balign 4\n"
    "ifp_firmware_begin: .incbin \"" IFP_FIRMWARE_BINARY
    "\"\n"
    ".balign 4\n"
    "ifp_firmware_end:\n"
    ".previous");

extern "C" {

extern const int32_t ifp_firmware_begin[], ifp_firmware_end[];

int ifp_firmware_word(int index) {
  return index < ifp_firmware_end - ifp_firmware_begin ? ifp_firmware_begin[index] : 0;
}
}
