#!/usr/bin/env bash
# Usage: package_test.sh BUILD VERILATOR_ROOT
# The .deb works from wherever it is unpacked, and gives an outside project all that it needs.
set -euo pipefail
root=$(realpath "$(dirname "$0")/../..")
build=$1
elsewhere=$(mktemp -d)
trap 'rm -rf "$elsewhere"' EXIT
cd "$elsewhere"

cpack --config "$build/CPackConfig.cmake" -B made -D CPACK_DEBIAN_COMPRESSION_TYPE=none
dpkg-deb --field made/openifp_*.deb Depends | grep -q libopenexr
dpkg-deb --extract made/openifp_*.deb unpacked
prefix=$PWD/unpacked/usr
if grep -rlF --include='*.cmake' --include='*.f' --include='*.h' --include='*.sv' "$root" "$prefix" ||
  readelf -d "$prefix/bin/ifp" | grep -F "$root"; then
  echo "those still name the checkout" >&2
  exit 1
fi

"$prefix/bin/ifp" run pattern:bars --size 64x48 --frames 1 -o bars.png | grep ' 0 mismatches'
[[ $(PATH=$PATH:/usr/sbin "$prefix/bin/ifp" exec -- i2ctransfer -y 0 w2@0x48 0 0 r2) == '0x01 0x60' ]]
cmp "$build/as0260_extension.hex" "$prefix/share/openifp/build/as0260_extension.hex"

cp -r "$root/tests/package/outside" .
VERILATOR_ROOT=$2 cmake -S outside -B outside/build -G Ninja -DCMAKE_PREFIX_PATH="$prefix" --log-level=WARNING
cmake --build outside/build -j 1
outside/build/scoreboard
if outside/build/scoreboard wrong; then
  echo "the scoreboard missed a wrong matrix" >&2
  exit 1
fi
[[ $(outside/build/first_frame) == 1280x720 ]]
