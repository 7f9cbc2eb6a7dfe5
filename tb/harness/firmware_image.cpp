// Links the soft CPU's program into the simulator; the RTL's wrapper asks for it a word at a time.

#include "tb/harness/firmware_image.h"

#include <algorithm>

#include "model/firmware/host_protocol.h"

asm(".section .rodata\n"
    ".balign 4\n"
    "ifp_firmware_begin: .incbin \"" IFP_BUILD_FOLDER
    "/firmware.bin\"\n"
    ".balign 4\n"
    "ifp_firmware_end:\n"
    "ifp_extension_begin: .incbin \"" IFP_BUILD_FOLDER
    "/extension.bin\"\n"
    "ifp_extension_end:\n"
    ".balign 4\n"
    "ifp_as0260_begin: .incbin \"" IFP_BUILD_FOLDER
    "/as0260.bin\"\n"
    "ifp_as0260_end:\n"
    ".previous");

namespace {
std::vector<int32_t> built_in_image;
}

void ifp::tb::set_built_in_image(const std::vector<uint8_t>& image) {
  built_in_image.assign((image.size() + 3) / 4, 0);
  std::copy(image.begin(), image.end(), reinterpret_cast<uint8_t*>(built_in_image.data()));
}

extern "C" {

extern const int32_t ifp_firmware_begin[], ifp_firmware_end[];
extern const int32_t ifp_extension_begin[], ifp_extension_end[];
extern const int32_t ifp_as0260_begin[], ifp_as0260_end[];

int ifp_extension_word(int index) {
  return index < ifp_extension_end - ifp_extension_begin ? ifp_extension_begin[index] : 0;
}

int ifp_firmware_word(int chip, int index) {
  const bool is_as0260 = chip == static_cast<int>(ifp::ChipId::kAs0260);
  const int32_t* begin = is_as0260 ? ifp_as0260_begin : ifp_firmware_begin;
  const auto beyond = index - ((is_as0260 ? ifp_as0260_end : ifp_firmware_end) - begin);
  if (beyond < 0) return begin[index];
  return beyond < std::ssize(built_in_image) ? built_in_image[beyond] : 0;
}
}
