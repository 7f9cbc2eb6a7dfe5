/* A patch is one block, its zeroed variables included, as the loader does nothing but copy it. */
ENTRY(ifp_patch_entry)

SECTIONS {
  . = ifp_patch_base;
  .patch : {
    KEEP(*(.header)) KEEP(*(.entry))
    *(.text*) *(.rodata*) *(.srodata*) *(.data*) *(.sdata*) *(.bss*) *(.sbss*) *(COMMON)
    . = ALIGN(4);
  }
  .init_array : { KEEP(*(.init_array*)) }
  /DISCARD/ : { *(.eh_frame*) }
}

ASSERT(SIZEOF(.init_array) == 0, "nothing runs a patch's constructors: set globals up on kApplied")
ASSERT(SIZEOF(.patch) <= 4K, "the patch is too big for the 4096 bytes of patch RAM")
