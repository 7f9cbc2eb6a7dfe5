/* The CPU's memory, as rtl/control/ifp_control_pkg.sv lays it out. */
ENTRY(_start)
MEMORY {
  ram : ORIGIN = 0, LENGTH = 60K
  rom : ORIGIN = 0x50000, LENGTH = 16K
}
ifp_patch_ram = 0xF000;
ifp_variable_ram = 0x10000;
ifp_settings_ram = 0x20000;
ifp_statistics_ram = 0x30000;
ifp_registers = 0x40000;
ifp_extension_rom = ORIGIN(rom);
ifp_tables = 0x60000;

SECTIONS {
  .extension : {
    KEEP(*(.extension_maker)) *ap0100.o(.text* .rodata* .srodata*)
    ifp_ap0100_end = .;
    /* The AS0260's firmware is one whole, of which this much does not fit in the RAM. */
    *as0260_hot.o(.text* .rodata* .srodata*) *(.rodata.*as0260*) . = ALIGN(4);
  } > rom
  .text : { KEEP(*(.text.start)) *(.text*) *(.rodata*) *(.srodata*) . = ALIGN(4); } > ram
  ifp_program_end = .;
  .data : { *(.data*) *(.sdata*) *(.bss*) *(.sbss*) *(.init_array*) } > ram
  /DISCARD/ : { *(.eh_frame*) }
}

ifp_stack_top = LENGTH(ram);
ifp_stack_floor = ifp_stack_top - 12K;
ASSERT(SIZEOF(.data) == 0, "a reset would not restore static variables: keep state in Firmware")
ASSERT(ifp_program_end <= ifp_stack_floor, "less than 12 KiB is left for the stack")
ASSERT(ifp_ap0100_end <= ORIGIN(rom) + 8K, "the AP0100's ROM has only 8 KiB")
