// Links the soft CPU's programs into the simulator; the RTL's wrapper asks for a word at a time.

#include "tb/harness/firmware_image.h"

#include <algorithm>
#include <span>

#include "model/firmware/host_protocol.h"

// Gives the words of build/NAME.bin as NAME_words().
#define IFP_LINK_IN(name)                                                                       \
  asm(".section .rodata\n.balign 4\nifp_" #name "_begin: .incbin \"" IFP_BUILD_FOLDER "/" #name \
      ".bin\"\nifp_" #name "_end:\n.previous");                                                 \
  extern "C" const int32_t ifp_##name##_begin[], ifp_##name##_end[];                            \
  static std::span<const int32_t> name##_words() { return {ifp_##name##_begin, ifp_##name##_end}; }

IFP_LINK_IN(firmware)
IFP_LINK_IN(extension)
IFP_LINK_IN(as0260)
IFP_LINK_IN(as0260_extension)

namespace {

std::vector<int32_t> built_in_image;

bool is_as0260(int chip) { return chip == static_cast<int>(ifp::ChipId::kAs0260); }

int32_t word_or_zero(std::span<const int32_t> words, size_t index) {
  return index < words.size() ? words[index] : 0;
}

}  // namespace

void ifp::tb::set_built_in_image(const std::vector<uint8_t>& image) {
  built_in_image.assign((image.size() + 3) / 4, 0);
  std::copy(image.begin(), image.end(), reinterpret_cast<uint8_t*>(built_in_image.data()));
}

extern "C" int ifp_extension_word(int chip, int index) {
  return word_or_zero(is_as0260(chip) ? as0260_extension_words() : extension_words(), index);
}

extern "C" int ifp_firmware_word(int chip, int index) {
  const std::span<const int32_t> program = is_as0260(chip) ? as0260_words() : firmware_words();
  if (index < std::ssize(program)) return program[index];
  return word_or_zero(built_in_image, index - program.size());
}
