// The ways into the firmware. tp holds the address of the one Firmware, and nothing else uses it.

// PicoRV32's own instructions.
#define RETIRQ .insn r 0x0B, 0, 2, x0, x0, x0
#define MASKIRQ(old, new) .insn r 0x0B, 6, 3, old, new, x0

// What a C++ function may overwrite.
.macro each_temporary operation
  .set slot, 0
  .irp register, ra, t0, t1, t2, t3, t4, t5, t6, a0, a1, a2, a3, a4, a5, a6, a7
    \operation \register, slot(sp)
    .set slot, slot + 4
  .endr
.endm

.option norelax
.section .text.start
.global _start
_start:
  la sp, ifp_stack_top
  j ifp_main

.org 0x10
  addi sp, sp, -64
  each_temporary sw
  mv a0, tp
  jal ifp_interrupt
  each_temporary lw
  addi sp, sp, 64
  RETIRQ

.global ifp_set_firmware
ifp_set_firmware:
  mv tp, a0
  ret

.global ifp_allow_interrupts
ifp_allow_interrupts:
  addi a0, a0, -1
  MASKIRQ(a0, a0)
  andi a0, a0, 8
  seqz a0, a0
  ret

#ifdef IFP_WITHOUT_AS0260
.global ifp_call_patch
ifp_call_patch:
  mv t0, a1
  la a1, serve_patch
  jr t0

serve_patch:
  mv a4, tp
  j ifp_serve_patch
#endif
