#!/usr/bin/env bash
# The file list and the FuseSoC core each give another project all that the core needs.
set -euo pipefail
root=$(realpath "$(dirname "$0")/../..")
elsewhere=$(mktemp -d)
trap 'rm -rf "$elsewhere"' EXIT
cd "$elsewhere"

for top in ifp_top ifp_axis; do
  "$root/build/verilator" --lint-only -Wall --quiet --timescale 1ns/1ps --top "$top" \
    "$root/rtl/lint.vlt" -F "$root/rtl/openifp.f"
done

PATH=$root/build:$PATH XDG_CACHE_HOME=$elsewhere XDG_DATA_HOME=$elsewhere \
  "$root/build/venv/bin/fusesoc" --cores-root "$root" run --target lint openifp:isp:openifp
sources() { grep -o '[a-z0-9_]*\.s\?v\b' "$1" | sort; }
diff <(sources "$root/rtl/openifp.f") <(sources "$root/openifp.core")
