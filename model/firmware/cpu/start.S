// The CPU starts here, at address 0.
.section .text.start
.global _start
_start:
  la sp, ifp_stack_top
  j ifp_main
