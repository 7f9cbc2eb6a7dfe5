#!/usr/bin/env bash
# Fills build/venv, for a CMake that was started with no script before it.
cd "$(dirname "$0")/.." || exit
# shellcheck source=scripts/lib/common.sh
source lib/common.sh

install_python build
install_verilator
