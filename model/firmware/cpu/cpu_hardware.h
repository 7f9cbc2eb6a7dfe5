// The hardware as the soft CPU reaches it, through memory. hardware.h describes the members.
#pragma once

#include <span>

#include "model/firmware/extension_maker.h"
#include "model/firmware/patch_interface.h"
#include "model/firmware/variables.h"
#include "regs/control.h"
#include "regs/settings.h"
#include "regs/statistics.h"

extern "C" {
// link.ld places these at their devices' addresses.
extern ifp::firmware::VariableRam ifp_variable_ram;
extern uint8_t ifp_patch_ram[];
extern const uint8_t ifp_program_end[], ifp_stack_floor[];
extern volatile uint32_t ifp_settings_ram[];
extern const volatile uint32_t ifp_statistics_ram[];
extern volatile uint32_t ifp_registers[];
extern const volatile ifp::firmware::ExtensionMaker ifp_extension_rom;
extern volatile uint32_t ifp_tables[];

// In start.S. They are calls so that the compiler keeps no memory in registers across them.
bool ifp_allow_interrupts(bool allowed);
uint32_t ifp_call_patch(uint32_t reason, uint32_t address);
}

namespace ifp::firmware {

class CpuHardware {
 public:
  static uint32_t read(Control address) { return ifp_registers[static_cast<int>(address)]; }
  static void write(Control address, uint32_t value) {
    ifp_registers[static_cast<int>(address)] = value;
  }

  static VariableRam& variable_ram() { return ifp_variable_ram; }
  static std::span<uint8_t> patch_ram() { return {ifp_patch_ram, patch::kRamBytes}; }
  static std::span<const uint8_t> built_in_image() { return {ifp_program_end, ifp_stack_floor}; }

  static void write_settings(const Settings& settings) {
    copy<sizeof(Settings)>(reinterpret_cast<const Word*>(&settings), ifp_settings_ram);
  }
  static void read_statistics(Statistics& statistics) {
    copy<sizeof(Statistics)>(ifp_statistics_ram, reinterpret_cast<Word*>(&statistics));
  }

  static ExtensionMaker extension_maker() { return ifp_extension_rom; }
  static void write_table(int index, uint32_t word) { ifp_tables[index] = word; }
  static bool allow_interrupts(bool allowed) { return ifp_allow_interrupts(allowed); }
  static uint32_t call_patch(uint32_t address, uint32_t reason) {
    return ifp_call_patch(reason, address);
  }

 private:
  // Settings and statistics are copied as whole words, whatever their members are.
  using Word [[gnu::may_alias]] = uint32_t;

  template <size_t Bytes>
  static void copy(const volatile Word* from, volatile Word* to) {
    const volatile Word* const end = from + Bytes / 4;
    for (size_t n = 0; n < Bytes / 4 % 4; ++n) *to++ = *from++;
    for (; from != end; from += 4, to += 4) {
      to[0] = from[0];
      to[1] = from[1];
      to[2] = from[2];
      to[3] = from[3];
    }
  }
};

}  // namespace ifp::firmware
