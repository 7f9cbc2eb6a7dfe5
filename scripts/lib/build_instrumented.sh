#!/usr/bin/env bash
# Builds the flavour with sanitizers and coverage.
# shellcheck source=scripts/lib/common.sh
source "$(dirname "$0")/common.sh"

configure_signoff
build all
