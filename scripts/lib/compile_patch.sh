#!/usr/bin/env bash
# Usage: compile_patch.sh FLAGS_FILE SOURCE.cpp PATCH.bin
# The part of scripts/build-patch that the build can call too, as it starts no build itself.
set -euo pipefail

flags=$1 source=$2 output=$3
kit=$(dirname "$0")/../../model/firmware/patches
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

refuse() {
  echo "$source: $*" >&2
  exit 2
}

gcc() { riscv64-unknown-elf-gcc "@$flags" "$@"; }

gcc -c "$kit/start.cpp" -o "$work/start.o"
gcc -x c++ -c "$source" -o "$work/patch.o" || refuse "does not compile; see the errors above"

# The bases differ in both parts of an address, as instructions hold it in 20 and 12 bits.
for base in 0x10000 0x25A40; do
  gcc -nostdlib -Wl,--defsym=ifp_patch_base=$base,--gc-sections,--no-warn-rwx-segments \
    -T "$kit/link.ld" "$work/start.o" "$work/patch.o" -lc -lgcc -o "$work/$base.elf" ||
    refuse "does not link; see the errors above"
  riscv64-unknown-elf-objcopy -O binary "$work/$base.elf" "$work/$base.bin"
done
cmp -s "$work/0x10000.bin" "$work/0x25A40.bin" ||
  refuse "is not position-independent, as its data holds an address;" \
    "use no virtual functions, and set pointers when the patch runs"

cat "$work/0x10000.bin" >"$output" || exit 2
