#!/usr/bin/env bash
# Usage: verilate.sh BUILD_FOLDER CLASS TOP [VERILATOR_OPTION...]
# Verilates TOP into BUILD_FOLDER/verilated/CLASS, joined into hot.cpp and cold.cpp.
# A model that comes out the same keeps its dates, so an edit recompiles only those it reaches.
set -euo pipefail
build=$1 class=$2 top=$3
shift 3
folder=$build/verilated/$class
fresh=$folder.new

rm -rf "$fresh"
mkdir -p "$folder" "$fresh"
# Little logic hangs on the inputs: running it costs less than asking whether they have changed.
"$build/verilator" -f "$build/verilator.f" --cc -O3 --x-assign fast --x-initial unique \
  -fno-ico-change-detect --prefix "$class" --Mdir "$fresh" --top "$top" "$top.sv" "$@"

cd "$fresh"
for part in "$class"*.cpp; do
  if [[ $part == *__Slow.cpp ]]; then cat "$part" >>cold.cpp; else cat "$part" >>hot.cpp; fi
done
# All or nothing: the build watches only some of these files, and constants live in the others.
for file in hot.cpp cold.cpp ./*.h; do
  if ! cmp -s "$file" "$folder/$file"; then
    cp hot.cpp cold.cpp ./*.h "$folder/"
    break
  fi
done
cd ..
rm -rf "$fresh"
touch "$folder.stamp"
