#!/usr/bin/env bash
# Debian's ABC for SymbiYosys, which expects Yosys's fork of it. That has one more logging option for
# `pdr`, and ends the last step of a counterexample with a new line.
set -euo pipefail
berkeley-abc "${@/ -v -l/ -v}"
find . -name trace.aiw -exec sed -i 's/\(.\)# DONE/\1\n# DONE/' {} +
