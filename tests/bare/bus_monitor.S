# Runs in the firmware's place, and makes the bus accesses that a test asks for in a mailbox.

	.equ MAILBOX, 0xE000
	.equ REQUEST, 0		# as BareChip::Access; cleared when it is done
	.equ ADDRESS, 4
	.equ DATA, 8

	.globl _start
_start:	li	s0, MAILBOX
	li	s1, 2
wait:	lw	a0, REQUEST(s0)
	beqz	a0, wait
	lw	a1, ADDRESS(s0)
	lw	a2, DATA(s0)
	bltu	a0, s1, load
	beq	a0, s1, store
	sb	a2, 0(a1)
	j	done
store:	sw	a2, 0(a1)
	j	done
load:	lw	a2, 0(a1)
	sw	a2, DATA(s0)
done:	sw	zero, REQUEST(s0)
	j	wait
